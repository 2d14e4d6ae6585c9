//! Single runs of the two programs, in one module's setting.

use super::derivation::Derivation;
use super::lookup::Findings;
use super::table::Table;
use super::vocabulary::{DeclarationFacts, GoalFacts, Lookup, Tally};
use super::{ClassEnv, RuleSet};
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
    pub(super) findings: Findings,
    pub(super) facts_derived: Cell<u64>,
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
        let (language, limits) = (Arc::new(language.clone()), *limits);
        let (findings, facts_derived) = Default::default();
        Engine { rules, classes, language, limits, findings, facts_derived }
    }

    pub fn lookup(&self, wanted: &[Pred]) -> Lookup<'_> {
        Lookup::new(&self.classes, &self.findings, &self.limits, wanted)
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
        let mut facts = GoalFacts {
            environment: vec![(&lookup,)],
            dialect: vec![(self.language.dialect,)],
            enabled: self.enabled(),
            wanted: rows(wanted),
            ..GoalFacts::default()
        };
        ask(&mut facts);
        (self.rules.goals)(&mut facts);
        self.count(&facts.tally);
        read(facts)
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
        if wanted.len() == 1 || !derivation.ran_out_of_goals() {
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

    /// Every relation of the declarations program, run on the whole environment.
    pub fn declaration_tables(&self) -> Vec<Table> {
        let lookup = self.lookup(&[]);
        let class: Vec<_> = self.classes.classes().map(|class| (class,)).collect();
        let instances = class.iter().flat_map(|(class,)| self.classes.instances(class.name()));
        let instance: Vec<_> = instances.map(|instance| (instance,)).collect();
        let written = instance.iter().filter(|(instance,)| !instance.declared().derived);
        let facts = DeclarationFacts {
            tally: Tally { facts: 0, tables: Some(Vec::new()) },
            written_instance: written.copied().collect(),
            traced: class.clone(),
            class,
            instance,
            ..DeclarationFacts::default()
        };
        self.run_declarations(&lookup, facts).tally.tables.unwrap_or_default()
    }

    /// Every relation of the goals program, run on one question.
    pub fn goal_tables(&self, givens: &[Pred], wanted: &[Pred]) -> Vec<Table> {
        let ask = |facts: &mut GoalFacts<'_>| {
            facts.given = rows(givens);
            facts.member = wanted.iter().copied().enumerate().collect();
            facts.tally.tables = Some(Vec::new());
        };
        self.run_goals(wanted, ask, |facts| facts.tally.tables.unwrap_or_default())
    }
}
