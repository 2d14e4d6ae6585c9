//! Equalities that the unifier cannot decide: those on families, and those under a match that
//! has made something known (OutsideIn(X), Vytiniotis et al. 2011).

use super::wanted::{Origin, standing};
use super::{Comparison, Wanted};
use crate::base::{Span, Symbol};
use crate::classes::{Provider, Theory};
use crate::infer::driver::Driver;
use crate::infer::terms::Expected;
use crate::infer::{Cause, Fault, Mismatch, Partner, Subject, TypeError};
use crate::types::{Binder, Clash, ClashKind, Deferral, Has, Pred, Shape, Type};
use std::rc::Rc;

impl Driver<'_> {
    /// Makes two types equal. What depends on a family or on given equalities is left for the
    /// rules, as a wanted equality.
    pub(in crate::infer) fn unify(
        &mut self,
        expected: Type,
        actual: Type,
        span: Span,
    ) -> Result<(), Clash> {
        self.compare(
            Comparison {
                subject: Subject::Expression,
                actual,
                expected: Expected::plain(expected),
            },
            span,
        )
    }

    pub(in crate::infer) fn compare(
        &mut self,
        comparison: Comparison,
        span: Span,
    ) -> Result<(), Clash> {
        let mut deferral =
            Deferral { touchable_from: self.scope.givens.touchable_from(), equations: Vec::new() };
        self.state.subst.unify_or_defer(
            [comparison.expected.ty, comparison.actual],
            span,
            Some(&mut deferral),
        )?;
        let comparison = (!deferral.equations.is_empty()).then(|| Rc::new(comparison));
        for [left, right] in deferral.equations {
            let (raised, site) = (Pred::equality(left, right), self.blame.site);
            self.raise(Origin {
                raised,
                span,
                cause: Cause::Syntax("type"),
                site,
                comparison: comparison.clone(),
            });
        }
        Ok(())
    }

    /// Adds to the givens of the scope, whose level must be new. `span` is what provides them.
    pub(in crate::infer) fn assume_givens(&mut self, givens: &[Pred], span: Span) {
        if !givens.is_empty() {
            let givens = Vec::from_iter(givens.iter().map(|given| self.apply_pred(*given)));
            let provider = Provider {
                level: self.scope.level,
                span,
                may_equate: self.solver.may_equate(&givens),
            };
            self.scope.givens = self.scope.givens.and(&givens, provider);
        }
    }

    /// The type with all that is known put in, and with its families reduced as far as they go.
    pub(in crate::infer) fn normalise(&mut self, ty: Type) -> Type {
        let ty = self.apply(ty);
        match ty.has_families() {
            true => {
                self.solver.normal_form(&Theory::default(), ty).map_or(ty, |(normal, _)| normal)
            }
            false => ty,
        }
    }

    /// As [`Driver::normalise`], also by the equalities that are given here.
    pub(in crate::infer) fn normalise_here(&mut self, ty: Type) -> Type {
        let (ty, theory) =
            (self.apply(ty), self.solver.theory(&self.scope.givens, &mut self.state.subst));
        self.solver.normal_form(&theory, ty).map_or(ty, |(normal, _)| normal)
    }

    /// Solves the equalities raised since `self.wanted` had this length, and reports those that fail.
    pub(in crate::infer) fn solve_kind_equalities(&mut self, first_wanted: usize) {
        let raised = self.wanted.split_off(first_wanted.min(self.wanted.len()));
        for wanted in self.solve(raised) {
            self.report_left_over(&wanted, None);
        }
    }

    /// Whether a match inside the group that is being generalised gives an equality to `wanted`.
    /// What is needed there says nothing of what the group needs.
    pub(super) fn is_under_equality(&self, wanted: &Wanted) -> bool {
        standing(wanted).touchable_from.is_some_and(|level| level > self.scope.level)
    }

    /// A variable that equalities tie to one from outside the group is not the group's own either.
    pub(super) fn tie_to_outside(&mut self, residue: &[Wanted]) {
        let equalities = residue.iter().map(|it| it.pred).filter(|it| it.as_equality().is_some());
        let has_row = |pred: &Pred| pred.arguments().iter().any(|side| side.as_row().is_some());
        let mut ties = Vec::from_iter(equalities.filter(|it| !has_row(it)).map(Pred::variables));
        let level = self.scope.level;
        while let Some(position) =
            ties.iter().position(|tie| tie.iter().any(|it| self.level_of(*it) <= level))
        {
            for variable in ties.swap_remove(position) {
                if let Shape::Meta(meta) = variable.shape() {
                    self.state.subst.lower(meta, level);
                }
            }
        }
    }

    /// Passes outwards what a group has left under its matches. Its variables are now rigid, and
    /// its context is given.
    pub(super) fn defer_implications(
        &mut self,
        mut implications: Vec<Wanted>,
        variables: &[Type],
        context: &[Pred],
    ) {
        let level = self.scope.level + 1;
        // An untouchable variable is the reason that the rest is left.
        implications.sort_by_key(|wanted| wanted.pred.as_equality().is_none());
        let is_outer = |driver: &Self, it: &Type| driver.level_of(*it) < level;
        implications.retain(|wanted| {
            let preds = self.givens_of(wanted).into_iter().chain([wanted.pred]);
            let waits =
                preds.flat_map(|pred| pred.0.variables(Has::META)).any(|it| is_outer(self, &it));
            let is_needed =
                wanted.pred.0.variables(Has::META).iter().any(|it| variables.contains(it));
            let fails =
                !waits && is_needed && (context.is_empty() || wanted.pred.as_equality().is_some());
            if fails {
                self.report_left_over(wanted, None);
            }
            !fails
        });
        if implications.is_empty() {
            return;
        }
        let span = self.blame.site.unit;
        self.scoped(|driver| {
            driver.scope.level = level;
            for variable in variables {
                let kind = driver.apply(*variable).kind();
                if let Shape::Meta(meta) = driver.expose(*variable).shape() {
                    let rigid = driver.rigid_for(Binder::new(Some(Symbol::new("t")), kind), false);
                    driver.state.subst.bind(meta, rigid, span);
                }
            }
        });
        let provider = Provider { level, span, may_equate: self.solver.may_equate(context) };
        for wanted in implications {
            self.wanted.push(Wanted { givens: wanted.givens.and(context, provider), ..wanted });
        }
    }

    /// Reports an equality that is left.
    pub(super) fn report_undecided(&mut self, wanted: &Wanted, sides: [Type; 2]) {
        let is_infinite = |[variable, other]: [Type; 2]| {
            variable.is_variable() && other.mentions(variable) && other.as_family().is_none()
        };
        let kind = if is_infinite(sides) || is_infinite([sides[1], sides[0]]) {
            ClashKind::Infinite
        } else {
            ClashKind::Different
        };
        self.report_unequal(wanted, Clash { kind, parts: sides, causes: [None; 2] });
    }

    pub(super) fn report_unequal(&mut self, wanted: &Wanted, clash: Clash) {
        let clash = Clash { parts: clash.parts.map(|part| self.apply(part)), ..clash };
        let fault = match wanted.origin.comparison.as_deref() {
            Some(&Comparison { subject, actual, expected }) => {
                let (because, expected, actual) =
                    (expected.because, self.apply(expected.ty), self.apply(actual));
                Fault::Mismatch(Mismatch { subject, expected, actual, because, clash })
            }
            None => {
                let (goal, [left, right]) = (self.apply_pred(wanted.origin.raised), clash.parts);
                Fault::Dependency {
                    goal,
                    cause: wanted.origin.cause,
                    with: Partner::Equality,
                    left,
                    right,
                }
            }
        };
        self.report_wanted(wanted, fault);
    }

    /// Tells an error what the matches around it made known, and why its types stay as they are.
    pub(super) fn explain_equalities(&mut self, error: &mut TypeError, wanted: &Wanted) {
        for (given, provider) in
            wanted.givens.provided().filter(|(given, _)| given.as_equality().is_some())
        {
            error.made_known.push((provider.span, self.apply_pred(given)));
        }
        let pred = self.apply_pred(wanted.pred);
        error.stuck_calls = self.solver.stuck_calls(pred.0);
        for call in self.apply(wanted.origin.raised.0).expand().calls().into_iter().take(2) {
            let normal = self.normalise(call);
            let is_news =
                normal != call && call.as_row().is_none() && normal.custom_error().is_none();
            error.reduced_calls.extend(is_news.then_some([call, normal]));
        }
        let touchable_from =
            self.solver.theory(&wanted.givens, &mut self.state.subst).touchable_from;
        let is_untouchable = |side: &Type| {
            side.is_one_of(Has::META)
                && touchable_from.is_some_and(|level| self.level_of(*side) < level)
        };
        error.untouchable = pred
            .as_equality()
            .and_then(|sides| <[Type; 2]>::from(sides).into_iter().find(is_untouchable));
    }
}
