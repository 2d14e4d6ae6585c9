//! `reduce`: the paper's context reduction, on a context that the user writes.

use super::names::Names;
use super::{Assignment, Failure, FailureKind, Question, expanded};
use crate::types::{Has, Meta, Pred, Shape, Type};
use indexmap::IndexMap;
use serde::Serialize;

/// A context after reduction. It prints as `entail reduce` does.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Reduced {
    /// Whether every predicate can hold for some choice of the variables.
    pub ok: bool,
    /// The reduced context as text: `Ord a`, `(Eq a, Show b)` or `()`.
    pub context: String,
    /// Its predicates, one by one.
    pub predicates: Vec<String>,
    /// The same, in full and without synonyms.
    #[serde(skip)]
    pub preds: Vec<Pred>,
    /// The variables that functional dependencies decided.
    pub improved: Vec<Assignment>,
    /// The predicates that can never hold.
    pub failures: Vec<Failure>,
}

impl Question<'_> {
    /// Reduces the goals. Improvement may bind any variable that is not in a given.
    pub fn reduce(&self) -> Reduced {
        let (givens, mut names) = (expanded(self.givens), Names::new(self));
        let mut flexible = IndexMap::<Type, Type>::default();
        let mut loosen = |variable: Type| {
            if givens.iter().any(|given| given.0.mentions(variable)) {
                return variable;
            }
            let meta = Meta::new(u32::MAX / 2 + flexible.len() as u32, u32::MAX);
            *flexible
                .entry(variable)
                .or_insert_with(|| Type::new(Shape::Meta(meta), variable.kind()))
        };
        let loosened = |goal: &Pred| Pred(goal.0.expand().replace(Has::RIGID, &mut loosen));
        let goals: Vec<Pred> = self.goals.iter().map(loosened).collect();
        flexible.iter().for_each(|(variable, meta)| names.alias(*meta, *variable));

        let mut settled = self.engine.settle(&givens, &goals);
        let proof = self.read_with(&settled, &mut names);
        let is_hopeless = |failure: &Failure| {
            let step = failure.chain.first().and_then(|id| proof.steps.get(*id));
            let node = step.and_then(|step| settled.derivation.node(step.pred));
            matches!(
                failure.kind,
                FailureKind::Clash { .. } | FailureKind::Limit { .. } | FailureKind::Unsound { .. }
            ) || node.is_some_and(|node| node.is_hopeless)
        };
        let failures: Vec<Failure> =
            proof.failures.iter().filter(|it| is_hopeless(it)).cloned().collect();
        let residue = settled.residue();
        let can_hold =
            |goal: &Pred| settled.derivation.node(*goal).is_some_and(|it| !it.is_hopeless);
        let ok = failures.is_empty() && settled.clash.is_none() && residue.iter().all(can_hold);
        let preds = if settled.limit().is_some() { goals } else { self.engine.simplify(&residue) };

        let unknowns = self.unknowns.iter().map(|(_, unknown)| *unknown);
        let mut improved = Vec::new();
        for variable in flexible.values().copied().chain(unknowns) {
            let value = settled.apply(variable);
            if value != variable {
                improved.push(Assignment { unknown: names.ty(variable), value: names.ty(value) });
            }
        }
        let predicates = preds.iter().map(|pred| names.pred(*pred)).collect();
        let context = names.context(&preds);
        let tighten =
            |meta: Type| flexible.iter().find(|row| *row.1 == meta).map_or(meta, |row| *row.0);
        let preds = preds.iter().map(|pred| Pred(pred.0.replace(Has::META, tighten))).collect();
        Reduced { ok, context, predicates, preds, improved, failures }
    }
}
