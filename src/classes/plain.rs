//! Entailment and reduction without the extensions' rules, for questions that none of them bears
//! on. A rule takes time even when it derives nothing, and they are half of the goals program.

use super::vocabulary::*;
use super::{ClassId, Inst};
use crate::base::{Language, ModuleId};
use crate::rules::extensions::equality;
use crate::rules::{entailment, reduction, selection, setting};

pub(super) fn run(facts: &mut GoalFacts<'_>) {
    let program = crate::rule_program!(@build GoalFacts
        [setting::setting, entailment::superclasses, entailment::entailment, selection::selection,
            reduction::reduction, equality::equality]
        [environment dialect enabled given wanted member has_super entails applies chosen excluded
            blocked stuck cut_off residue impossible inferable derivable futile hopeless improves
            redundant]
        [expands by_super assumed goal open by_inst candidate waits_for fails harmless unifies
            may_be_given unproved kept_whole implies]);
    program(facts);
}

/// Whether the question is only about entailment or simplification, of ordinary predicates.
pub(super) fn is_plain_question(facts: &GoalFacts<'_>) -> bool {
    let asked = facts.given.iter().chain(&facts.wanted).map(|row| row.0);
    facts.constrains.is_empty()
        && facts.supposes.is_empty()
        && facts.tally.tables.is_none()
        && asked.chain(facts.member.iter().map(|row| row.1)).all(is_unquantified)
}

fn is_unquantified(pred: Pred) -> bool {
    pred.class().is_some()
}

pub(super) fn is_plain_language(language: &Language) -> bool {
    *language == Language::new(language.dialect)
}

/// Whether one module's declarations use no extension. A shipped module has many switched on and
/// seldom uses them, so only its declarations count.
pub(super) fn are_plain(classes: &[ClassId], instances: &[Inst], language: &Language) -> bool {
    let has_no_switches = is_plain_language(language);
    let is_plain = |module: ModuleId, context: &[Pred]| {
        context.iter().copied().all(is_unquantified) && (module.is_library() || has_no_switches)
    };
    classes.iter().all(|class| {
        class.dependencies().next().is_none() && is_plain(class.module(), class.scheme().context())
    }) && instances.iter().all(|instance| {
        instance.declared().overlap.is_none()
            && is_plain(instance.module(), instance.scheme().context())
    })
}
