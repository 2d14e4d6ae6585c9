//! Small functions that guess at edits. None has to be right: each guess is tried.

mod annotations;
mod arguments;
mod brackets;
mod conversions;
mod declarations;
mod deriving;
mod holes;
mod imports;
mod operators;
mod pragmas;
mod punctuation;
mod siblings;
mod spelling;
mod untouchables;

pub(super) use holes::note_on_hole;

use super::budget::Budget;
use super::site::Site;
use super::trial::Bench;
use crate::infer;
use crate::program::Fault;
use crate::report::Message;
use crate::resolve::ScopeError;

/// The guesses that follow from what the error says. It takes those that its wording made.
pub(super) fn for_error(
    site: &mut Site,
    message: &mut Message,
    bench: &Bench,
    budget: &mut Budget,
) {
    for proposal in std::mem::take(&mut message.fixes) {
        punctuation::repeated_slip(site, &proposal, bench, budget);
        site.propose(0, proposal.message, proposal.edits);
    }
    punctuation::wrong_token(site);
    spelling::foreign_operator(site);
    spelling::misspelt_name(site);
    spelling::small_type_names(site);
    imports::missing_import(site, bench, budget);
    imports::ambiguous_name(site);
    declarations::missing_constraint(site, bench, budget);
    deriving::missing_deriving(site);
    pragmas::missing_pragma(site, message.code, bench, budget);
    untouchables::missing_signature(site, bench, budget);
    declarations::signature(site);
    annotations::missing_annotation(site);
    siblings::quotes_for_backticks(site);
    operators::missing_conjunction(site);
    holes::fitting_names(site);
}

/// The guesses at an everyday slip somewhere in the suspect, whatever error it led to.
pub(super) fn for_slips(site: &mut Site) {
    let is_grammar = matches!(site.fault, Fault::Syntax(_) | Fault::Class(_))
        || matches!(site.fault, Fault::Scope(error) if may_come_of_grouping(error));
    // Nothing clashes in these, so a rewritten expression that checks is just another program.
    let is_open = |it: &infer::Fault| {
        matches!(
            it,
            infer::Fault::Hole { .. }
                | infer::Fault::Ambiguous { why: infer::NoDefault::Refused(_), .. }
        )
    };
    let is_typing = site.type_fault().is_some_and(|it| !is_open(it));
    if is_grammar || is_typing {
        brackets::missing_parentheses(site);
    }
    if !is_typing && !matches!(site.fault, Fault::Scope(ScopeError::FixityConflict { .. })) {
        return;
    }
    siblings::characters_or_strings(site);
    for (part, distance) in site.nearest_parts() {
        siblings::sibling(site, part, distance);
        siblings::character_or_string(site, part, distance);
        siblings::binding_statement(site, part, distance);
        arguments::swapped(site, part, distance);
        arguments::extra(site, part, distance);
        arguments::missing(site, part, distance);
        arguments::tupled(site, part, distance);
        operators::missing_operator(site, part, distance);
        operators::missing_backticks(site, part, distance);
        operators::index(site, part, distance);
        brackets::wrong_brackets(site, part, distance);
        conversions::missing_conversion(site, part, distance);
        spelling::other_variable(site, part, distance);
    }
}

/// Without its parentheses, `(x:xs)` in an equation defines `:`, and `(Just x)` binds too much.
fn may_come_of_grouping(error: &ScopeError) -> bool {
    use ScopeError::*;
    matches!(
        error,
        FixityConflict { .. }
            | Section { .. }
            | InfixDefinition { .. }
            | IllegalBinder(_)
            | SignatureWithoutBinding(_)
            | Duplicate { .. }
            | NotAMethod { .. }
    )
}
