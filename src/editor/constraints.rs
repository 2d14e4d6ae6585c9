//! The constraints that one use raised, with the types that they had in the end.

use super::cursor::Cursor;
use crate::base::Span;
use crate::infer::{self, Event};
use crate::program::Fault;
use crate::query::{Proof, Step, Verdict};
use crate::report::Naming;
use crate::types::{Has, Pred};
use indexmap::IndexSet;

/// A predicate that a use raised.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Constraint {
    /// The predicate, with the variable names of its [`Hover`](super::Hover).
    pub predicate: String,
    /// Whether it holds, in words.
    pub message: String,
    /// Its proof, or the reason that it fails. There is none if its types are unknown. What the
    /// binding's inferred context provides is a step with the rule `inferred`.
    pub proof: Option<Proof>,
    pub(super) pred: Pred,
}

impl Cursor<'_> {
    pub(super) fn constraints(&self, naming: &mut Naming) -> Vec<Constraint> {
        let Some((around, _, givens)) = self.typed() else {
            return self.judged(self.raised_at(|_| true), &[], naming);
        };
        // A range raises `Enum` as a whole, but not at the name of one of its bounds.
        self.judged(self.raised_at(|span| around.contains(span)), givens, naming)
    }

    fn raised_at(&self, is_near: impl Fn(Span) -> bool) -> IndexSet<Pred> {
        let here =
            self.steps.iter().filter(|step| step.span.contains(self.token) && is_near(step.span));
        here.filter_map(|step| if let Event::Final(pred) = step.event { Some(pred) } else { None })
            .collect()
    }

    fn judged(
        &self,
        preds: IndexSet<Pred>,
        givens: &[Pred],
        naming: &mut Naming,
    ) -> Vec<Constraint> {
        let inferred = self.steps.iter().filter_map(|step| match step.event {
            Event::Assumed(pred) => Some(pred),
            _ => None,
        });
        let inferred: IndexSet<Pred> = inferred.collect();
        let judge = |pred: Pred| {
            let predicate = naming.pred(pred);
            let goal = naming.frozen(pred);
            let inferred = Vec::from_iter(inferred.iter().map(|&it| naming.frozen(it).expand()));
            let givens = givens.iter().map(|&given| naming.frozen(given)).chain(inferred.clone());
            let mut proof = self.session.proof_of(givens.collect(), goal);
            for step in proof.steps.iter_mut().filter(|step| inferred.contains(&step.pred)) {
                step.rule = "inferred";
            }
            // For the rules a variable is some other type, but this one is only not known.
            let is_open =
                |step: &Step| step.pred.arguments().iter().any(|it| it.head().is_variable());
            let mut leaves =
                proof.steps.iter().filter(|step| !step.holds && step.premises.is_empty());
            let is_unknown = pred.0.has(Has::META | Has::ERROR) && leaves.all(is_open);
            let (what, proof) = match proof.answer {
                Verdict::Yes => ("holds", Some(proof)),
                _ if is_unknown && self.has_ambiguity() => {
                    ("cannot be solved: nothing fixes its types", None)
                }
                _ if is_unknown => ("is left undecided, because of an error", None),
                Verdict::No => ("does not hold", Some(proof)),
                Verdict::Unknown => ("cannot be decided", Some(proof)),
            };
            Constraint { message: format!("`{predicate}` {what}"), predicate, proof, pred }
        };
        let is_settled =
            |pred: &Pred| pred.as_equality().is_some_and(|(left, right)| left == right);
        preds.into_iter().filter(|pred| !is_settled(pred)).map(judge).collect()
    }

    fn has_ambiguity(&self) -> bool {
        self.module.faults.iter().any(|fault| match fault {
            Fault::Type(error) if matches!(*error.fault, infer::Fault::Ambiguous { .. }) => {
                self.steps.iter().any(|step| step.span == error.span)
            }
            _ => false,
        })
    }
}
