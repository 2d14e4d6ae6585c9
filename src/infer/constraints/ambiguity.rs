//! Ambiguous types: those whose context has a variable that no use of the type can fix.

use crate::base::{Extension, Span};
use crate::classes::{Stuck, Theory};
use crate::infer::blame::Blame;
use crate::infer::driver::Driver;
use crate::infer::terms::Expected;
use crate::infer::{Cause, Fault, Unsolved};
use crate::types::{Binder, Has, Pred, Scheme, Shape, Type};
use rustc_hash::FxHashSet;

impl Driver<'_> {
    /// Checks a written type, and returns it or the error type. As in GHC 9.0, a scheme under an
    /// arrow is not checked.
    pub(in crate::infer) fn check_unambiguous(&mut self, ty: Type, span: Span) -> Type {
        if let Some(fault) = self.refusal_in(ty) {
            self.report(span, fault);
            return Type::error();
        }
        let ambiguous = ty.as_scheme().and_then(|scheme| self.ambiguous_variable(scheme));
        let Some(binder) = ambiguous else { return ty };
        let ty = self.apply(ty);
        self.report(span, Fault::AmbiguousType { ty, variable: binder.name, inferred_for: None });
        Type::error()
    }

    /// A reduction in the type that does not end, or a `TypeError` that the type is or has in its
    /// outermost context.
    fn refusal_in(&mut self, ty: Type) -> Option<Fault> {
        let written = Some(ty).filter(|ty| ty.has_families()).map(|ty| self.apply(ty))?;
        let ty = match self.solver.normal_form(&Theory::default(), written) {
            Ok((normal, _)) => normal,
            Err(Stuck::Limit(limit)) if !self.has(Extension::AllowAmbiguousTypes) => {
                if self.is_later_overrun(limit) {
                    return None;
                }
                let failed = Pred(*written.calls().first()?);
                let (chain, givens) = (vec![failed], Vec::new());
                let goal = Unsolved { chain, failed, cause: Cause::Annotation, givens };
                return Some(Fault::Diverges { goal, limit });
            }
            Err(_) => return None,
        };
        let scheme = ty.as_scheme().unwrap_or_else(|| Scheme::new(&[], &[], ty));
        let is_error = |part: &Type| part.head().is_call_of("GHC.TypeLits", "TypeError");
        let parts = scheme.parts().flat_map(|part| part.arguments().into_iter().chain([part]));
        parts.filter(is_error).find_map(Type::custom_error).map(Fault::RefusedType)
    }

    /// A variable of the context that neither the body nor a dependency determines.
    pub(super) fn ambiguous_variable(&mut self, scheme: Scheme) -> Option<Binder> {
        let is_nested = scheme.body().as_scheme().is_some();
        let hides = scheme.body().has_families();
        if (!is_nested && !hides && (scheme.context().is_empty() || scheme.shows_all_binders()))
            || self.has(Extension::AllowAmbiguousTypes)
        {
            return None;
        }
        let (mut binders, mut context, mut body) = (Vec::new(), Vec::new(), scheme.to_type());
        while let Some(scheme) = body.as_scheme() {
            let variables = self.rigids_for(scheme.binders());
            let (preds, inner) = scheme.instantiate(&variables);
            binders.extend(variables.into_iter().zip(scheme.binders()));
            context.extend(preds);
            body = inner;
        }
        let variables_of = |ty: Type| ty.variables(Has::RIGID | Has::META);
        let mut open: FxHashSet<Type> =
            context.iter().map(|pred| pred.0).chain([body]).flat_map(variables_of).collect();
        let mut known = self.solver.injective_variables(body);
        for variable in &known {
            open.remove(variable);
        }
        binders.retain(|(variable, _)| open.remove(variable));
        if binders.is_empty() || body.has(Has::ERROR) {
            return None;
        }
        known.extend(
            context.iter().flat_map(|pred| variables_of(pred.0)).filter(|it| open.contains(it)),
        );
        let determined = if hides { Vec::new() } else { self.solver.determined(&context, &known) };
        let (_, binder) =
            binders.into_iter().find(|(variable, _)| !determined.contains(variable))?;
        (self.is_haskell98() || !self.subsumes_itself(scheme)).then_some(*binder)
    }

    /// GHC's test: a type is unambiguous if a binding of that type could be defined as another.
    fn subsumes_itself(&mut self, scheme: Scheme) -> bool {
        let (state, trial) = (self.state.clone(), Blame::for_trial(self.blame.site));
        let blame = std::mem::replace(&mut self.blame, trial);
        let (wanted, trace) = (std::mem::take(&mut self.wanted), self.trace.take());

        let ty = scheme.to_type();
        self.subsume(ty, Expected::plain(ty), Span::default(), Cause::Annotation);
        let raised = std::mem::take(&mut self.wanted);
        let is_open = |wanted: &super::Wanted| {
            let is_new =
                |it: &Type| matches!(it.shape(), Shape::Meta(meta) if meta.id > state.supply);
            wanted.pred.0.variables(Has::META).iter().any(is_new)
        };
        let mut residue = self.solve(raised);
        if self.default_kinds(&Vec::from_iter(residue.iter().map(|it| it.pred.0)), |_| true, false)
        {
            residue = self.solve(residue);
        }
        let holds = !residue.iter().any(is_open) && self.blame.faults == 0;

        self.restore(state);
        (self.blame, self.wanted, self.trace) = (blame, wanted, trace);
        holds
    }
}
