//! Single runs of the two programs, in one module's setting.

use super::derivation::Derivation;
use super::lookup::Findings;
use super::vocabulary::{DeclarationFacts, GoalFacts, Lookup, Reason, Tally};
use super::{ClassEnv, RuleSet, plain};
use crate::base::{Extension, Language, Limits};
use crate::types::Pred;
use rustc_hash::FxHashSet;
use std::cell::Cell;
use std::sync::Arc;

/// The rules, and all that they are run on besides a question.
#[derive(Clone)]
pub struct Engine {
    pub rules: RuleSet,
    pub classes: ClassEnv,
    pub language: Arc<Language>,
    pub limits: Limits,
    /// Whether the rules are the shipped ones, and the module switches no extension.
    is_plain: bool,
    pub(super) findings: Findings,
    pub(super) facts_derived: Cell<u64>,
    /// How many predicates have had too many subgoals.
    overruns: Cell<u32>,
}

/// Values as the rows of a relation with one column.
pub(super) fn rows<T: Copy>(values: &[T]) -> Vec<(T,)> {
    values.iter().map(|value| (*value,)).collect()
}

pub(super) fn without(context: &[Pred], positions: &FxHashSet<usize>) -> Vec<Pred> {
    let kept = context.iter().enumerate().filter(|(position, _)| !positions.contains(position));
    kept.map(|(_, pred)| *pred).collect()
}

impl Engine {
    pub fn new(rules: RuleSet, classes: ClassEnv, language: &Language, limits: &Limits) -> Engine {
        let is_plain = rules.is_shipped && plain::is_plain_language(language);
        let (language, limits) = (Arc::new(language.clone()), *limits);
        let (findings, facts_derived, overruns) = Default::default();
        Engine { rules, classes, language, limits, is_plain, findings, facts_derived, overruns }
    }

    /// The subgoals that one predicate may have. The module is refused after the first overrun,
    /// so later searches get less, and many endless ones cost little more than one.
    pub(super) fn subgoals_allowed(&self) -> usize {
        const FEWEST: usize = 1_000;
        let reduced = self.limits.subgoals.checked_shr(2 * self.overruns.get()).unwrap_or(0);
        reduced.max(self.limits.subgoals.min(FEWEST))
    }

    pub fn lookup(&self, wanted: &[Pred]) -> Lookup<'_> {
        Lookup::new(self, wanted)
    }

    fn enabled(&self) -> Vec<(Extension,)> {
        rows(self.language.extensions())
    }

    fn count(&self, tally: &Tally) {
        self.facts_derived.set(self.facts_derived.get() + tally.facts);
    }

    pub(super) fn run_declarations<'a>(
        &self,
        lookup: &'a Lookup<'a>,
        mut facts: DeclarationFacts<'a>,
    ) -> DeclarationFacts<'a> {
        facts.environment.push((lookup,));
        facts.dialect.push((self.language.dialect,));
        facts.enabled = self.enabled();
        (self.rules.declarations)(&mut facts);
        self.count(&facts.tally);
        facts
    }

    /// Runs the goal rules on the facts that `ask` adds to `wanted`, and gives them to `read`.
    pub(super) fn run_goals<R>(
        &self,
        wanted: &[Pred],
        ask: impl FnOnce(&mut GoalFacts<'_>),
        read: impl FnOnce(GoalFacts<'_>) -> R,
    ) -> R {
        let lookup = self.lookup(wanted);
        let mut facts = self.goal_facts(&lookup, wanted);
        ask(&mut facts);
        read(self.complete(facts))
    }

    fn goal_facts<'a>(&self, lookup: &'a Lookup<'a>, wanted: &[Pred]) -> GoalFacts<'a> {
        GoalFacts {
            environment: vec![(lookup,)],
            dialect: vec![(self.language.dialect,)],
            enabled: self.enabled(),
            wanted: rows(wanted),
            ..GoalFacts::default()
        }
    }

    fn complete<'a>(&self, mut facts: GoalFacts<'a>) -> GoalFacts<'a> {
        if self.is_plain && self.classes.is_plain() && plain::is_plain_question(&facts) {
            plain::run(&mut facts);
        } else {
            (self.rules.goals)(&mut facts);
        }
        self.count(&facts.tally);
        facts
    }

    pub(super) fn futile<'a>(&self, lookup: &'a Lookup<'a>, goal: Pred) -> Vec<Reason> {
        let facts = self.complete(self.goal_facts(lookup, &[goal]));
        facts.futile.into_iter().map(|(_, reason)| reason).collect()
    }

    /// What the rules make of `wanted` under `givens`. Neither may hold synonyms.
    pub fn derive(&self, givens: &[Pred], wanted: &[Pred]) -> Derivation {
        self.run_goals(wanted, |facts| facts.given = rows(givens), Derivation::new)
    }

    /// Gives `read` a derivation for each of `wanted`. They share a run, unless together they
    /// have more subgoals than one predicate may.
    pub fn derive_each(
        &self,
        givens: &[Pred],
        wanted: &[Pred],
        read: &mut impl FnMut(&[Pred], &Derivation),
    ) {
        if wanted.is_empty() {
            return;
        }
        let derivation = self.derive(givens, wanted);
        let ran_out = derivation.ran_out_of_goals();
        if wanted.len() == 1 || !ran_out {
            self.overruns.set((self.overruns.get() + u32::from(ran_out)).min(u32::BITS));
            return read(wanted, &derivation);
        }
        drop(derivation);
        let (first, second) = wanted.split_at(wanted.len() / 2);
        self.derive_each(givens, first, read);
        self.derive_each(givens, second, read);
    }

    /// The positions of the members of a context that the others entail.
    pub(super) fn redundant(&self, context: &[Pred]) -> FxHashSet<usize> {
        self.run_goals(
            &[],
            |facts| facts.member = context.iter().copied().enumerate().collect(),
            |facts| facts.redundant.into_iter().map(|(position,)| position).collect(),
        )
    }

    /// The paper's `simplify`, for a context without synonyms.
    pub fn simplify(&self, context: &[Pred]) -> Vec<Pred> {
        without(context, &self.redundant(context))
    }
}
