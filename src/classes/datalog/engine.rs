//! Single runs of the programs, in one module's setting.

use super::deepest_for;
use super::short_cuts::Lineage;
use crate::base::{Extension, Global, Language, Limit, Limits, Span};
use crate::classes::{
    ClassEnv, Data, Derivation, Findings, Lookup, Mark, Reason, Role, RuleSet, Tally,
};
use crate::rules::{DeclarationFacts, EqualityFacts, GoalFacts, RoleFacts, SWITCHES};
use crate::types::Pred;
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cell::{Cell, RefCell};
use std::sync::Arc;

/// The rules, and all that they are run on besides a question.
#[derive(Clone)]
pub struct Engine {
    pub rules: RuleSet,
    pub classes: ClassEnv,
    pub language: Arc<Language>,
    pub limits: Limits,
    pub(crate) findings: Findings,
    /// The unknown pragmas of the module being declared, by the place of what they mark.
    pub(crate) marks: FxHashMap<Span, Vec<Mark>>,
    pub(crate) lineages: RefCell<FxHashMap<Global, Lineage>>,
    pub(crate) facts_derived: Cell<u64>,
    /// In a module, how many searches have passed the limit on subgoals. A query counts none.
    pub(crate) overruns: Option<u32>,
}

/// Values as the rows of a relation with one column.
pub(crate) fn rows<T: Copy>(values: &[T]) -> Vec<(T,)> {
    values.iter().map(|value| (*value,)).collect()
}

pub(crate) fn without(context: &[Pred], positions: &FxHashSet<usize>) -> Vec<Pred> {
    let kept = context.iter().enumerate().filter(|(position, _)| !positions.contains(position));
    kept.map(|(_, pred)| *pred).collect()
}

/// How many goals share a run at most.
const LARGEST_BATCH: usize = 1024;
/// A run that has more subgoals than this for each goal is made again, pruned and allowed more.
const FIRST_SUBGOALS: usize = 256;
/// How often that is done once all the subgoals are allowed.
const MOST_PRUNINGS: usize = 3;

impl Engine {
    pub fn new(rules: RuleSet, classes: ClassEnv, language: &Language, limits: &Limits) -> Engine {
        let (language, limits) = (Arc::new(language.clone()), *limits);
        let (findings, marks, lineages, facts_derived) = Default::default();
        Engine {
            rules,
            classes,
            language,
            limits,
            findings,
            marks,
            lineages,
            facts_derived,
            overruns: None,
        }
    }

    pub fn lookup(&self, wanted: &[Pred]) -> Lookup<'_> {
        Lookup::new(self, wanted, self.limits.subgoals)
    }

    /// Every row is indexed in every run, so those that no shipped rule reads are left out.
    fn enabled(&self, tally: &Tally) -> Vec<(Extension,)> {
        let needs_all = !self.rules.is_predictable() || tally.tables.is_some();
        let read =
            self.language.extensions().iter().filter(|it| needs_all || SWITCHES.contains(it));
        read.map(|extension| (*extension,)).collect()
    }

    fn count(&self, tally: &Tally) {
        self.facts_derived.set(self.facts_derived.get() + tally.facts);
    }

    pub(crate) fn run_declarations<'a>(
        &self,
        lookup: &'a Lookup<'a>,
        mut facts: DeclarationFacts<'a>,
    ) -> DeclarationFacts<'a> {
        facts.environment.push((lookup,));
        facts.dialect.push((self.language.dialect,));
        facts.enabled = rows(self.language.extensions());
        (self.rules.declarations)(&mut facts);
        self.count(&facts.tally);
        facts
    }

    /// Runs the rules for equalities on the facts that `ask` adds, and gives them to `read`.
    pub(crate) fn run_equalities<R>(
        &self,
        ask: impl FnOnce(&mut EqualityFacts<'_>),
        read: impl FnOnce(EqualityFacts<'_>) -> R,
    ) -> R {
        let (lookup, mut facts) = (self.lookup(&[]), EqualityFacts::default());
        ask(&mut facts);
        facts.environment.push((&lookup,));
        facts.dialect.push((self.language.dialect,));
        facts.enabled = self.enabled(&facts.tally);
        (self.rules.equalities)(&mut facts);
        self.count(&facts.tally);
        read(facts)
    }

    /// Infers the roles of these types, and of all that they hold, and leaves them with each.
    pub(crate) fn run_roles<'a>(
        &self,
        lookup: &'a Lookup<'a>,
        types: &[Data<'a>],
        tally: Tally,
    ) -> Tally {
        let (environment, needs_roles) = (vec![(lookup,)], rows(types));
        let mut facts = RoleFacts { tally, environment, needs_roles, ..RoleFacts::default() };
        super::shipped::roles(&mut facts);
        let found: FxHashMap<_, Role> =
            facts.role.iter().map(|&(data, at, role)| ((data.head(), at), role)).collect();
        for (data,) in facts.needs_roles {
            let positions = 0..data.parameters().len();
            data.known_roles().get_or_init(|| {
                positions.filter_map(|at| found.get(&(data.head(), at)).copied()).collect()
            });
        }
        facts.tally
    }

    /// Runs the goal rules on the facts that `ask` adds to `wanted`, and gives them to `read`.
    pub(crate) fn run_goals<R>(
        &self,
        wanted: &[Pred],
        ask: impl Fn(&mut GoalFacts<'_>),
        read: impl FnOnce(GoalFacts<'_>) -> R,
    ) -> R {
        self.run_goals_after(self.overruns.unwrap_or(0), wanted, ask, read)
    }

    fn run_goals_after<R>(
        &self,
        overruns: u32,
        wanted: &[Pred],
        ask: impl Fn(&mut GoalFacts<'_>),
        read: impl FnOnce(GoalFacts<'_>) -> R,
    ) -> R {
        let most = self.subgoals_after(overruns);
        // Pruning early is safe only where it is known that no exclusion depends on a premise's failing.
        let mut subgoals = if self.rules.is_predictable() {
            let parts = |pred: &Pred| deepest_for(*pred, &self.limits) - self.limits.depth;
            let large = wanted.iter().filter(|pred| pred.0.size() as usize > FIRST_SUBGOALS);
            most.min(FIRST_SUBGOALS * wanted.len().max(1) + large.map(parts).sum::<usize>())
        } else {
            most
        };
        let mut pruned = IndexSet::<(Pred, Reason)>::new();
        let (mut may_be_ordinary, mut prunings) = (true, 0);
        loop {
            let (lookup, mut facts) = (Lookup::new(self, wanted, subgoals), GoalFacts::default());
            facts.wanted = rows(wanted);
            ask(&mut facts);
            facts.environment.push((&lookup,));
            facts.dialect.push((self.language.dialect,));
            facts.enabled = self.enabled(&facts.tally);
            facts.pruned.extend(&pruned);
            let is_ordinary = may_be_ordinary && self.looks_ordinary(&facts);
            (if is_ordinary { super::shipped::goals } else { self.rules.goals })(&mut facts);
            self.count(&facts.tally);
            if is_ordinary && !self.stayed_ordinary(&facts) {
                may_be_ordinary = false;
                continue;
            }
            if !ran_out_of_goals(&facts) {
                return read(facts);
            }
            let known = pruned.len();
            pruned.extend(&facts.futile);
            let has_pruned = pruned.len() > known;
            // The goals that were cut off count too, and an instance may have many premises.
            let has_choices = !pruned.is_empty() || !facts.excluded.is_empty();
            let is_last = !has_pruned || prunings == MOST_PRUNINGS || wanted.len() > 1;
            if (subgoals == most && is_last) || (!has_choices && facts.goal.len() > most) {
                return read(facts);
            }
            prunings += usize::from(subgoals == most);
            let enough = most.div_ceil(facts.goal.len().max(1)).clamp(2, 20);
            subgoals = most.min(subgoals.saturating_mul(if has_pruned { 2 } else { enough }));
        }
    }

    /// A module with an endless search is refused, and only the first is reported. So each of the
    /// `overruns` leaves a quarter of the subgoals, and many such searches cost little more than one.
    pub(crate) fn subgoals_after(&self, overruns: u32) -> usize {
        const FEWEST: usize = 1_000;
        let reduced = self.limits.subgoals.checked_shr(overruns.saturating_mul(2)).unwrap_or(0);
        reduced.max(self.limits.subgoals.min(FEWEST))
    }

    /// What the rules make of `wanted` under `givens`, in one run. Neither may hold synonyms.
    pub fn derive(&self, givens: &[Pred], wanted: &[Pred]) -> Derivation {
        self.run_goals(wanted, |facts| facts.given = rows(givens), Derivation::new)
    }

    /// Gives `read` a derivation for each of `wanted`. They share a run where that cannot show.
    pub fn derive_each(
        &self,
        givens: &[Pred],
        wanted: &[Pred],
        read: &mut impl FnMut(&[Pred], &Derivation),
    ) {
        let largest = if self.rules.is_predictable() { LARGEST_BATCH } else { 1 };
        let mut pending: Vec<&[Pred]> = wanted.chunks(largest).rev().collect();
        let mut overruns = self.overruns.unwrap_or(0);
        while let Some(roots) = pending.pop() {
            let ask = |facts: &mut GoalFacts<'_>| facts.given = rows(givens);
            let outcome = self.run_goals_after(overruns, roots, ask, |facts| {
                let ran_out = ran_out_of_goals(&facts);
                (roots.len() == 1 || self.serves_each(&facts))
                    .then(|| (ran_out, Derivation::new(facts)))
            });
            match outcome {
                Some((ran_out, derivation)) => {
                    overruns += u32::from(ran_out && self.overruns.is_some());
                    read(roots, &derivation);
                }
                None => pending.extend(roots.chunks(roots.len().div_ceil(2)).rev()),
            }
        }
    }

    /// The positions of the members of a context that the others entail.
    pub(crate) fn redundant(&self, context: &[Pred]) -> FxHashSet<usize> {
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

fn ran_out_of_goals(facts: &GoalFacts<'_>) -> bool {
    facts.cut_off.iter().any(|(_, limit)| *limit == Limit::Subgoals)
}
