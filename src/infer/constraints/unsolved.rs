//! Errors about predicates that were not solved, and about holes.

use super::Wanted;
use super::wanted::standing;
use crate::base::{Extension, Limit};
use crate::classes::Stuck;
use crate::infer::driver::Driver;
use crate::infer::{Cause, Event, Fault, Unsolved};
use crate::types::{Has, Pred, Type};

impl Driver<'_> {
    /// Reports a fault of a predicate, unless something said already covers it.
    pub(super) fn report_wanted(&mut self, wanted: &Wanted, fault: Fault) {
        if self.claim_wanted(wanted) {
            self.push_wanted_error(wanted, fault);
        }
    }

    fn claim_wanted(&mut self, wanted: &Wanted) -> bool {
        let (origin, pred) = (&wanted.origin, wanted.pred);
        self.record(origin.span, || Event::Failed(pred));
        self.blame.claim(origin.site) && self.blame.is_new(origin.site, [pred.0; 2])
    }

    fn push_wanted_error(&mut self, wanted: &Wanted, fault: Fault) {
        let origin = &wanted.origin;
        let mut error = self.error_at(origin.site, origin.span, fault);
        let variables = origin.raised.0.variables(Has::META);
        let causes =
            variables.into_iter().filter_map(|it| self.state.subst.resolve_with_cause(it).1);
        let suspects: Vec<_> = causes.chain([origin.span]).collect();
        error.decided_at = suspects.first().copied().filter(|span| *span != origin.span);
        error.restriction = self.restriction_behind(suspects, origin.span, &[]);
        self.explain_equalities(&mut error, wanted);
        self.blame.errors.push(error);
    }

    /// Reports a predicate that is residue, and cannot be passed any further outwards.
    pub(super) fn report_left_over(&mut self, wanted: &Wanted, inferable_with: Option<Extension>) {
        match wanted.pred.as_equality() {
            Some(sides) => self.report_undecided(wanted, sides.into()),
            None => self.report_residue(wanted, standing(wanted).stuck, inferable_with),
        }
    }

    /// Of the searches with too many subgoals, a module reports the first.
    pub(super) fn is_later_overrun(&mut self, limit: Limit) -> bool {
        limit == Limit::Subgoals && !self.blame.on_trial && !self.solver.is_first_overrun()
    }

    pub(super) fn report_residue(
        &mut self,
        wanted: &Wanted,
        stuck: Stuck,
        inferable_with: Option<Extension>,
    ) {
        if matches!(stuck, Stuck::Limit(limit) if self.is_later_overrun(limit)) {
            return self.blame.fail(wanted.origin.site);
        }
        if !self.claim_wanted(wanted) {
            return;
        }
        let (givens, raised) = (self.givens_of(wanted), self.apply_pred(wanted.origin.raised));
        let is_shown = self.blame.errors.len() < self.limits.errors && !self.blame.on_trial;
        let is_direct = raised.0.expand() == wanted.pred.0.expand();
        let is_overrun = matches!(stuck, Stuck::Limit(Limit::Subgoals));
        let mut chain = if is_shown && !is_direct && !is_overrun {
            self.solver.chain(&givens, raised, wanted.pred)
        } else {
            Vec::new()
        };
        if chain.len() < 2 {
            chain = if is_direct { vec![raised] } else { vec![raised, wanted.pred] };
        }
        // The first link keeps the user's synonyms.
        chain.splice(..1, [raised]);
        let failed = if is_direct { raised } else { wanted.pred };
        let goal = Unsolved { chain, failed, cause: wanted.origin.cause, givens };
        let fault = match stuck {
            Stuck::Overlap(instances) => Fault::Overlap { goal, instances },
            Stuck::Limit(limit) => Fault::Diverges { goal, limit },
            Stuck::Unsound(rule) => Fault::Unsound { goal, rule },
            Stuck::Impossible(Some((code, message))) => Fault::Refused { goal, code, message },
            _ => {
                // Inferring `Num [a]` for a literal would only hide the mistake.
                let is_syntax = !matches!(goal.cause, Cause::Use(_));
                let is_standard = failed.class().is_some_and(|class| class.module.is_library());
                let hides = is_syntax || (is_standard && failed.arguments().len() == 1);
                Fault::MissingInstance { goal, inferable_with: inferable_with.filter(|_| !hides) }
            }
        };
        self.push_wanted_error(wanted, fault);
    }

    /// Tells the holes which of these predicates are about their types.
    pub(super) fn note_hole_constraints(&mut self, residue: &[Wanted]) {
        let mut holes = std::mem::take(&mut self.blame.holes);
        for hole in holes.iter_mut().take(self.limits.errors) {
            let Fault::Hole { ty, constraints, .. } = &mut *hole.fault else { continue };
            let variables = self.apply(*ty).variables(Has::META);
            let is_about =
                |pred: &Pred| pred.0.variables(Has::META).iter().any(|it| variables.contains(it));
            constraints.extend(residue.iter().map(|wanted| wanted.pred).filter(is_about));
        }
        self.blame.holes = holes;
    }

    /// Reports the holes of a declaration, now that their types are known.
    pub(in crate::infer) fn report_holes(&mut self) {
        for hole in std::mem::take(&mut self.blame.holes) {
            let Fault::Hole { name, ty, constraints, givens } = *hole.fault else { continue };
            let ty: Type = self.apply(ty);
            let mut apply =
                |preds: Vec<Pred>| Vec::from_iter(preds.into_iter().map(|it| self.apply_pred(it)));
            let (mut constraints, givens) = (apply(constraints), apply(givens));
            constraints.retain(|pred| pred.0.has(Has::META));
            let constraints = self.solver.simplify(&constraints);
            let site = crate::infer::blame::Site { binding: hole.binding, ..self.blame.site };
            let error =
                self.error_at(site, hole.span, Fault::Hole { name, ty, constraints, givens });
            self.blame.errors.push(error);
        }
    }
}
