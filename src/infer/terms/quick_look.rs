//! ImpredicativeTypes, by Quick Look (Serrano et al. 2020). Before the arguments of a call are
//! checked, a glance at them and at the expected type may give its variables polymorphic types.

use super::Expected;
use super::application::{Call, spine, without_parens};
use crate::base::{Extension, Span, grow};
use crate::infer::driver::Driver;
use crate::syntax::ast::{Expr, ExprKind, Passed};
use crate::types::{Has, Shape, Type};

/// The variables that instantiate a call are those with ids past this one.
type First = u32;

/// How many calls deep a glance goes, which keeps the checking of nested calls linear.
const DEPTH: usize = 16;

impl Driver<'_> {
    /// Puts in the polymorphic types that Quick Look has found, so that they show at the top.
    #[inline]
    pub(super) fn with_known_polytypes(&mut self, expected: Expected) -> Expected {
        match self.has(Extension::ImpredicativeTypes) {
            true => expected.with(self.state.subst.resolve(expected.ty)),
            false => expected,
        }
    }

    /// Looks at the arguments from number `seen` on.
    #[inline]
    pub(super) fn quick_look_at_arguments(
        &mut self,
        call: &mut Call,
        seen: &mut usize,
        first: First,
    ) {
        if self.has(Extension::ImpredicativeTypes) {
            for &(argument, parameter) in &call.arguments[*seen..] {
                self.glance_at_argument(argument, parameter, first, DEPTH);
            }
            (*seen, call.result) = (call.arguments.len(), self.state.subst.resolve(call.result));
        }
    }

    #[inline]
    pub(super) fn quick_look_at_result(&mut self, call: &mut Call, expected: Type, first: First) {
        if self.has(Extension::ImpredicativeTypes) {
            self.learn([call.result, expected], first, Span::default());
        }
    }

    fn glance_at_argument(&mut self, argument: &Expr, parameter: Type, first: First, depth: usize) {
        let parameter = self.expose(parameter);
        let is_guarded = !matches!(parameter.shape(), Shape::Meta(_) | Shape::Family(_));
        if depth == 0 || parameter.as_scheme().is_some() {
            return;
        }
        let own = self.state.supply;
        let Some(ty) = self.glance(without_parens(argument), first, depth - 1) else { return };
        let is_open = |it: &Type| matches!(it.shape(), Shape::Meta(meta) if meta.id > own);
        if is_guarded || !self.apply(ty).variables(Has::META).iter().any(is_open) {
            self.learn([parameter, ty], first, argument.span);
        }
    }

    /// The type of a call of a variable, with no predicate raised and no fault reported.
    fn glance(&mut self, expr: &Expr, first: First, depth: usize) -> Option<Type> {
        let (head, arguments) = spine(expr);
        let mut ty = match &head.kind {
            ExprKind::Var(name) | ExprKind::Con(name) => self.find(name)?,
            ExprKind::Annotated(_, written) if !self.is_partial(written) => {
                self.quietly(|driver| driver.signature_type(written))
            }
            _ => return None,
        };
        let mut arguments = arguments.into_iter().peekable();
        loop {
            ty = self.expose(ty);
            if let Some(scheme) = ty.as_scheme() {
                let types = scheme.open(|binder| match arguments.peek().map(|it| &it.kind) {
                    Some(ExprKind::TypeArgument(written)) if binder.passed == Passed::Specified => {
                        arguments.next();
                        self.quietly(|driver| driver.monotype(written, Some(binder.kind)))
                    }
                    _ => self.meta(binder.kind),
                });
                ty = scheme.body().instantiate(&types);
                continue;
            }
            let Some(argument) = arguments.next() else { return Some(ty) };
            let (parameter, result) = ty.as_function()?;
            self.glance_at_argument(argument, parameter, first, depth);
            ty = result;
        }
    }

    /// Binds the call's variables where the two types agree, and ignores any disagreement.
    fn learn(&mut self, pair: [Type; 2], first: First, span: Span) {
        let [one, other] = pair.map(|side| self.expose(side));
        let is_own = |ty: Type| matches!(ty.shape(), Shape::Meta(meta) if meta.id > first);
        match (one.shape(), other.shape()) {
            _ if one == other => {}
            _ if is_own(one) => self.instantiate_with(one, other, span),
            _ if is_own(other) => self.instantiate_with(other, one, span),
            (Shape::App(f, x), Shape::App(g, y)) => grow(|| {
                self.learn([f, g], first, span);
                self.learn([x, y], first, span);
            }),
            _ => {}
        }
    }

    fn instantiate_with(&mut self, variable: Type, value: Type, span: Span) {
        let (Shape::Meta(meta), value) = (variable.shape(), self.apply(value)) else { return };
        let is_inferred = matches!(value.shape(), Shape::Meta(other) if other.higher_rank);
        if !is_inferred
            && !value.mentions(variable)
            && self.state.subst.unify(variable.kind().0, value.kind().0, span).is_ok()
        {
            self.state.subst.bind(meta, value, span);
        }
    }
}
