//! `prove`: a verdict, with the proof or the reasons.

use super::names::Names;
use super::steps::Outline;
use super::{Assignment, Proof, Question, Solutions, Verdict, expanded};
use crate::base::{Global, Span, Symbol};
use crate::classes::{Found, Settled};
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
        let found = self.search(&mut settled, limit.saturating_add(1));
        let mut answers: Vec<_> =
            found.answers.iter().map(|it| (it.size(), self.assignments(*it), *it)).collect();
        answers.sort_by(|one, other| (one.0, &one.1).cmp(&(other.0, &other.1)));
        answers.dedup_by(|one, other| one.1 == other.1);
        let mut proof = match answers.first() {
            Some((_, _, first)) if !settled.holds() => self.read(&self.settle_for(*first)),
            _ => self.read(&settled),
        };
        proof.answer = match found.stopped_by {
            _ if !answers.is_empty() => Verdict::Yes,
            Some(_) => Verdict::Unknown,
            None => Verdict::No,
        };
        if proof.answer == Verdict::Yes {
            proof.failures.clear();
        }
        proof.solutions = Some(Solutions {
            complete: found.is_complete && answers.len() <= limit,
            stopped_by: found.stopped_by.filter(|_| answers.len() <= limit),
            values: answers.iter().take(limit).map(|answer| answer.2.arguments()).collect(),
            answers: answers.into_iter().take(limit).map(|answer| answer.1).collect(),
        });
        proof
    }

    /// The unknowns as one type, so that an answer is one type too.
    fn pattern(&self) -> Type {
        let unknowns = self.unknowns.iter().map(|(_, unknown)| *unknown);
        Type::con(Global::builtin("Answer"), Kind::star()).apps(unknowns)
    }

    pub(super) fn search(&self, settled: &mut Settled, count: usize) -> Found {
        let answer = settled.apply(self.pattern());
        let givens: Vec<Pred> =
            self.givens.iter().map(|it| Pred(settled.apply(it.0.expand()))).collect();
        self.engine.search(&givens, (answer, &settled.roots), self.is_visible, count)
    }

    fn assignments(&self, answer: Type) -> Vec<Assignment> {
        let written = self.givens.iter().chain(self.goals).map(|pred| pred.0);
        let mut printer = Printer::new(written);
        let assign = |((name, _), value): (&(Symbol, Type), Type)| Assignment {
            unknown: name.to_string(),
            value: printer.show(value),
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
        let outline = Outline::new(settled, &expanded(self.givens));
        let steps = outline.steps(self, names);
        let roots: Vec<usize> = settled.roots.iter().filter_map(|root| outline.id(*root)).collect();
        let is_refuted = |goal: &Pred| {
            settled.derivation.node(*goal).is_some_and(|it| {
                it.cut_off.is_none() && it.chosen.is_none() && !goal.0.has(Has::META | Has::FRESH)
            })
        };
        let answer = match settled.limit() {
            _ if settled.holds() => Verdict::Yes,
            Some(_) if !settled.residue().iter().any(is_refuted) => Verdict::Unknown,
            _ => Verdict::No,
        };
        let failures = self.failures(settled, (&steps, &roots), names);
        let may_mend =
            answer == Verdict::No && settled.limit().is_none() && settled.clash.is_none();
        let remedy = may_mend.then(|| self.remedy(settled, names)).flatten();
        Proof { answer, roots, steps, failures, remedy, solutions: None, notes: Vec::new() }
    }
}
