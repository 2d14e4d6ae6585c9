//! `prove`: a verdict, with the proof or the reasons.

use super::names::Names;
use super::{Assignment, Proof, Question, Solutions, Verdict, expanded};
use crate::base::{Global, Span, Symbol};
use crate::classes::{Found, Outline, Settled};
use crate::types::{Has, Kind, Pred, Printer, Shape, Subst, Type};

impl Question<'_> {
    /// Proves the goals. With unknowns, it lists up to `limit` answers.
    pub fn prove(&self, limit: usize) -> Proof {
        let givens = expanded(self.givens);
        let mut settled = self.engine.settle(&givens, &expanded(self.goals));
        if self.unknowns.is_empty() {
            return self.read(&settled);
        }
        // Improvement may have decided the unknowns already, or shown that nothing fits.
        let found = self.search(&mut settled, limit.saturating_add(1), false);
        let is_decided = settled.holds() && settled.apply(self.pattern()).is_ground();
        let mut answers: Vec<_> =
            found.answers.iter().map(|it| (it.size(), self.assignments(*it), *it)).collect();
        answers.sort_by(|one, other| (one.0, &one.1).cmp(&(other.0, &other.1)));
        answers.dedup_by(|one, other| one.1 == other.1);
        let mut proof = match answers.first() {
            Some((_, _, first)) if !settled.holds() => self.read(&self.settle_for(*first)),
            _ => self.read(&settled),
        };
        let is_unsound =
            |failure: &super::Failure| matches!(failure.kind, super::FailureKind::Unsound { .. });
        proof.answer = match found.stopped_by {
            _ if proof.failures.iter().any(is_unsound) => Verdict::Unknown,
            _ if !answers.is_empty() => Verdict::Yes,
            Some(_) => Verdict::Unknown,
            None if found.is_partial && settled.clash.is_none() => Verdict::Unknown,
            None => Verdict::No,
        };
        if proof.answer == Verdict::Yes {
            proof.failures.clear();
        }
        proof.solutions = Some(Solutions {
            partial: found.is_partial && answers.len() <= limit && !is_decided,
            complete: (is_decided || found.is_complete) && answers.len() <= limit,
            stopped_by: found.stopped_by.filter(|_| answers.len() <= limit),
            values: answers.iter().take(limit).map(|answer| answer.2.arguments()).collect(),
            answers: answers.into_iter().take(limit).map(|answer| answer.1).collect(),
        });
        proof
    }

    /// The unknowns as one type, so that an answer is one type too.
    fn pattern(&self) -> Type {
        let unknowns = self.unknowns.iter().map(|(_, unknown)| *unknown);
        let kind = Kind::function(unknowns.clone().map(Type::kind), Kind::star());
        Type::con(Global::builtin("Answer"), kind).apps(unknowns)
    }

    pub(super) fn search(&self, settled: &mut Settled, count: usize, is_listed: bool) -> Found {
        let answer = settled.apply(self.pattern());
        self.engine.search(
            &settled.givens,
            (answer, &settled.roots),
            self.is_visible,
            (count, is_listed),
        )
    }

    fn assignments(&self, answer: Type) -> Vec<Assignment> {
        let written = self.givens.iter().chain(self.goals).map(|pred| pred.0);
        let mut printer = Printer::new(written);
        let assign = |((name, _), value): (&(Symbol, Type), Type)| Assignment {
            unknown: name.to_string(),
            value: printer.show(self.engine.normal_form(value).unwrap_or(value)),
        };
        self.unknowns.iter().zip(answer.arguments()).map(assign).collect()
    }

    /// The query with an answer put in for its unknowns.
    fn settle_for(&self, answer: Type) -> Settled {
        let mut subst = Subst::default();
        for (unknown, value) in self.pattern().arguments().into_iter().zip(answer.arguments()) {
            if let Shape::Meta(meta) = unknown.shape() {
                subst.bind(meta, value.replace(Has::META, Type::any_for), Span::default());
            }
        }
        let mut applied = |preds: &[Pred]| {
            Vec::from_iter(preds.iter().map(|it| Pred(subst.apply(it.0.expand()))))
        };
        self.engine.settle(&applied(self.givens), &applied(self.goals))
    }

    pub(super) fn read(&self, settled: &Settled) -> Proof {
        self.read_with(settled, &mut Names::new(self))
    }

    pub(super) fn read_with(&self, settled: &Settled, names: &mut Names<'_>) -> Proof {
        /// How many steps of a search that does not end are shown.
        const GROWING_STEPS: usize = 5;
        let growing = settled.limit().map(|_| GROWING_STEPS);
        let outline = Outline::new(&settled.derivation, &settled.givens, &settled.roots, growing);
        let steps = self.steps(settled, &outline, names);
        let roots: Vec<usize> = settled.roots.iter().filter_map(|root| outline.id(*root)).collect();
        let is_refuted = |goal: &Pred| {
            settled.derivation.node(*goal).is_some_and(|it| {
                it.cut_off.is_none() && it.chosen.is_none() && !goal.0.has(Has::META | Has::FRESH)
            })
        };
        let answer = match settled.limit() {
            // A name from an import that is missing stands for nothing.
            _ if settled.roots.iter().any(|root| root.has_error()) => Verdict::Unknown,
            _ if settled.holds() => Verdict::Yes,
            _ if settled.unsound.is_some() => Verdict::Unknown,
            Some(_) if !settled.residue().iter().any(is_refuted) => Verdict::Unknown,
            _ => Verdict::No,
        };
        let failures = self.failures(settled, (&steps, &roots), names);
        let may_mend =
            answer == Verdict::No && settled.limit().is_none() && settled.clash.is_none();
        let remedy = may_mend.then(|| self.remedy(settled, names)).flatten();
        let contradiction = |[left, right]: [Type; 2]| {
            format!(
                "the givens can never hold, as they make `{}` and `{}` equal",
                names.ty(left),
                names.ty(right)
            )
        };
        let notes = settled.inaccessible.map(contradiction).into_iter().collect();
        Proof { answer, roots, steps, failures, remedy, solutions: None, notes }
    }
}
