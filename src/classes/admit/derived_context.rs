//! The contexts of derived instances, as a least fixed point (Report 10).
//!
//! Each starts empty. The rules reduce what an instance needs, and say which of the residue may
//! stand in its context. When a context grows, the instances that relied on it are asked again.

use super::judge::Needs;
use crate::classes::Derivation;
use crate::classes::Engine;
use crate::classes::Inst;
use crate::types::Pred;
use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

type Ordered<T> = IndexSet<T, FxBuildHasher>;

/// What the rules made of one needed predicate.
#[derive(Default)]
struct Outcome {
    context: Vec<Pred>,
    is_unmet: bool,
    /// The instances on the way whose contexts may still grow.
    relies_on: Vec<Inst>,
}

impl Outcome {
    fn read(derivation: &Derivation, goal: Pred, open: &Needs) -> Outcome {
        let mut outcome = Outcome::default();
        for (goal, node, _) in derivation.walk(goal, |node| !node.is_residue) {
            let used = node.chosen.as_ref().and_then(|(reason, _)| reason.instance());
            outcome.relies_on.extend(used.filter(|instance| open.contains_key(instance)));
            let is_own = || goal.variables().iter().all(|variable| !variable.is_unknown());
            match node.is_residue {
                true if node.is_derivable && is_own() => outcome.context.push(goal),
                true => outcome.is_unmet = true,
                false => {}
            }
        }
        outcome
    }
}

impl Engine {
    /// Gives the instances of `open` whose contexts are not empty, each with its context. What no
    /// context can supply is added to `unmet`.
    pub(crate) fn infer_contexts(
        &mut self,
        open: &Needs,
        unmet: &mut Needs,
    ) -> FxHashMap<Inst, Inst> {
        let mut contexts = IndexMap::<Inst, Ordered<Pred>, FxBuildHasher>::default();
        let mut users = FxHashMap::<Inst, Ordered<Inst>>::default();
        let mut failing = FxHashSet::default();
        let mut pending: Ordered<Inst> = open.keys().copied().collect();
        // This stops because a context holds only classes applied to the instance's variables.
        while !pending.is_empty() {
            let needs = |instance: &Inst| open.get(instance).into_iter().flatten();
            let goals = pending.iter().flat_map(needs).map(|(pred, _)| pred.expand());
            let mut outcomes = self.outcomes(goals.collect(), open);
            for (goal, outcome) in outcomes.iter_mut().filter(|(_, outcome)| outcome.is_unmet) {
                self.look_further(*goal, outcome, open);
            }
            let mut grown = Vec::new();
            for instance in std::mem::take(&mut pending) {
                let context = contexts.entry(instance).or_default();
                let size = context.len();
                for outcome in needs(&instance).filter_map(|(pred, _)| outcomes.get(&pred.expand()))
                {
                    context.extend(&outcome.context);
                    failing.extend(outcome.is_unmet.then_some(instance));
                    for used in &outcome.relies_on {
                        users.entry(*used).or_default().insert(instance);
                    }
                }
                if context.len() > size {
                    let context: Vec<Pred> = context.iter().copied().collect();
                    self.findings.contexts.insert(instance, instance.close(&context));
                    grown.push(instance);
                }
            }
            pending.extend(grown.iter().filter_map(|instance| users.get(instance)).flatten());
        }
        self.findings.contexts.clear();

        let mut simplified = FxHashMap::<Vec<Pred>, Vec<Pred>>::default();
        let mut completed = FxHashMap::default();
        for (instance, context) in contexts.into_iter().filter(|(_, context)| !context.is_empty()) {
            let context = simplified.entry(context.into_iter().collect());
            let context = context.or_insert_with_key(|context| self.simplify(context));
            completed.insert(instance, instance.with_context(instance.close(context)));
        }
        for (instance, needs) in open.iter().filter(|(instance, _)| failing.contains(*instance)) {
            unmet.insert(*completed.get(instance).unwrap_or(instance), needs.clone());
        }
        completed
    }

    /// One run does not get past a family or an unknown, so the whole loop takes the goal on. The
    /// goal stays unmet, for the driver to check under the final context.
    fn look_further(&self, goal: Pred, outcome: &mut Outcome, open: &Needs) {
        let own = goal.variables();
        if own.is_empty() {
            return;
        }
        let is_own = |pred: &Pred| pred.variables().iter().all(|it| own.contains(it));
        let left = self.residue_of(goal).into_iter().filter(is_own);
        let left: Ordered<Pred> = left.collect();
        let outcomes = self.outcomes(left.clone(), open);
        outcome
            .context
            .extend(left.iter().filter_map(|it| outcomes.get(it)).flat_map(|it| &it.context));
        outcome.relies_on = open.keys().filter(|it| !it.variables().is_empty()).copied().collect();
    }

    fn outcomes(&self, goals: Ordered<Pred>, open: &Needs) -> FxHashMap<Pred, Outcome> {
        let goals: Vec<Pred> = goals.into_iter().collect();
        let mut outcomes = FxHashMap::default();
        self.derive_each(&[], &goals, &mut |roots, derivation| {
            outcomes
                .extend(roots.iter().map(|root| (*root, Outcome::read(derivation, *root, open))));
        });
        outcomes
    }
}
