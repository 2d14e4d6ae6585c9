//! Puts wanted predicates to the solver, and reports what can never hold.

use super::Wanted;
use crate::classes::{Failure, Fixpoint, Note, Outcome};
use crate::infer::driver::Driver;
use crate::infer::{Event, Fault, RigidOrigin};
use crate::types::{Has, Pred};

impl Driver<'_> {
    /// Reduces predicates as far as they go (the paper's `toHnfs`, after the givens). What can
    /// never hold is reported, and the rest is returned fully substituted.
    pub(in crate::infer) fn solve(&mut self, mut pending: Vec<Wanted>) -> Vec<Wanted> {
        if pending.is_empty() {
            return pending;
        }
        pending.iter_mut().for_each(|wanted| self.prepare(wanted));
        self.solver.keep_steps(self.trace.is_some());
        let Outcome { mut residue, failures, notes, opened, .. } =
            Fixpoint::new(&mut self.solver, &mut self.state.subst, &mut self.state.supply)
                .run(pending);
        let origins = opened.into_iter().map(|(first, span)| (first, RigidOrigin::Expected(span)));
        self.state.rigid_origins.extend(origins);
        notes.into_iter().for_each(|(wanted, note)| self.record_note(&wanted, note));
        failures.into_iter().for_each(|(wanted, failure)| self.report_failure(&wanted, failure));
        residue.retain(|wanted| {
            let is_open = wanted.pred.0.has(Has::META)
                || self.givens_of(wanted).iter().any(|it| it.0.has(Has::META));
            let may_wait =
                is_open || wanted.standing.as_ref().is_some_and(|it| it.is_always_inferred);
            if !may_wait {
                self.report_left_over(wanted, None);
            }
            may_wait
        });
        self.note_hole_constraints(&residue);
        residue
    }

    /// One declaration needs each predicate once, but `explain` tells of each use.
    fn prepare(&mut self, wanted: &mut Wanted) {
        let origin = &wanted.origin;
        if self.trace.is_none() {
            // A unit that has failed reports nothing more, so it cannot stand for another.
            wanted.owner = Some(
                origin.site.declaration.start << 1 | u32::from(self.blame.has_failed(origin.site)),
            );
        } else if wanted.standing.is_none() {
            let pred = self.apply_pred(wanted.pred);
            self.record(origin.span, || Event::Raised { pred, cause: origin.cause });
        }
    }

    fn record_note(&mut self, wanted: &Wanted, note: Note) {
        let (pred, givens) = (wanted.pred, self.givens_of(wanted));
        self.record(wanted.span, || match note {
            Note::Rewritten(normal, _) => Event::Reduced { pred, givens, residue: vec![normal] },
            Note::Reduced(_, residue, _) => Event::Reduced { pred, givens, residue },
            Note::Improved(it) => Event::Improved { pred: it.goal, left: it.left, right: it.right },
            Note::Opened(_, conclusion) => {
                Event::Raised { pred: conclusion, cause: wanted.origin.cause }
            }
        });
    }

    fn report_failure(&mut self, wanted: &Wanted, failure: Failure) {
        match failure {
            Failure::Stuck(stuck) => self.report_residue(wanted, stuck, None),
            Failure::Mismatch(clash) => self.report_unequal(wanted, clash),
            Failure::Clash(it) => {
                // An equality on the way is nothing that the user wrote.
                let raised = self.apply_pred(wanted.origin.raised);
                let goal = if it.goal.as_equality().is_some() { raised } else { it.goal };
                let cause = wanted.origin.cause;
                self.report_wanted(
                    wanted,
                    Fault::Dependency {
                        goal,
                        cause,
                        with: it.with,
                        left: it.left,
                        right: it.right,
                    },
                );
            }
        }
    }

    /// Whether the givens entail a predicate.
    pub(in crate::infer) fn holds(&mut self, givens: &[Pred], pred: Pred) -> bool {
        self.solver.entails(givens, &[pred]) == Ok(true)
    }

    pub(super) fn givens_of(&mut self, wanted: &Wanted) -> Vec<Pred> {
        wanted.givens.preds().iter().map(|given| self.apply_pred(*given)).collect()
    }
}
