//! Unboxed values, and the places where a value must be lifted or have a known representation.

use super::{Expected, TermFault};
use crate::base::{Extension, Global, Span, Symbol};
use crate::infer::Subject;
use crate::infer::driver::Driver;
use crate::syntax::ast::{Expr, Home, Name, Summand};
use crate::types::{Has, Kind, PRIMITIVE, Scheme, Type};

impl Driver<'_> {
    /// `Int#` or another type of a literal.
    pub(super) fn primitive_type(&mut self, name: &str, span: Span) -> Type {
        self.environment.type_constructor(Global::library("GHC.Prim", name)).unwrap_or_else(|| {
            let name = Name { qualifier: None, text: Symbol::new(name), span, home: Home::Unknown };
            self.report_first(span, TermFault::MissingName(name).into());
            Type::error()
        })
    }

    pub(super) fn check_unboxed_tuple(
        &mut self,
        parts: &[Option<Expr>],
        span: Span,
        expected: Expected,
    ) {
        let (tuple, types) = self.unboxed_like(parts.len(), false, expected);
        let typed = || parts.iter().zip(types.iter().copied());
        let missing = Vec::from_iter(typed().filter(|it| it.0.is_none()).map(|it| it.1));
        let actual = Type::functions(&missing, tuple);
        self.expect_before(span, Subject::Expression, actual, expected, |driver| {
            for (part, ty) in typed() {
                part.iter().for_each(|part| driver.check(part, expected.with(ty)));
                driver.check_representation(
                    "a component",
                    ty,
                    part.as_ref().map_or(span, |it| it.span),
                );
            }
        });
    }

    pub(super) fn check_unboxed_sum(
        &mut self,
        summand: &Summand<Expr>,
        span: Span,
        expected: Expected,
    ) {
        let (sum, types) = self.unboxed_like(summand.alternatives, true, expected);
        self.expect_before(span, Subject::Expression, sum, expected, |driver| {
            driver.check(&summand.value, expected.with(types[summand.position]));
        });
        self.check_representation("an unboxed sum", sum, span);
    }

    /// An unboxed tuple or sum and its parts: the expected one, if that has the right shape.
    pub(super) fn unboxed_like(
        &mut self,
        size: usize,
        is_sum: bool,
        expected: Expected,
    ) -> (Type, Vec<Type>) {
        let (fresh, exposed) = (self.unboxed(size, is_sum), self.expose(expected.ty));
        if exposed.head() == fresh.0.head() { (exposed, exposed.arguments()) } else { fresh }
    }

    /// What is expected, as a type that a class such as `Num` can be applied to.
    #[inline]
    pub(super) fn lifted(&mut self, expected: Expected, span: Span) -> Expected {
        if expected.ty.kind() == Kind::star() {
            return expected;
        }
        let ty = self.fresh();
        self.expect(span, Subject::Expression, ty, expected);
        expected.with(ty)
    }

    /// The representation of a type, unless it is the lifted one or may still become that.
    fn unusual_representation(&mut self, ty: Type) -> Option<Type> {
        use Extension::*;
        if ![KindSignatures, MagicHash, UnboxedTuples, UnboxedSums]
            .into_iter()
            .any(|it| self.has(it))
        {
            return None;
        }
        let mut ty = self.expose(ty);
        while let Some(scheme) = ty.as_scheme() {
            ty = Some(scheme).filter(|it| it.context().is_empty()).map(Scheme::body)?;
        }
        let kind = Some(self.state.subst.kind_of(ty)).filter(|kind| *kind != PRIMITIVE.star)?;
        let representation = self.normalise(kind).as_representation()?;
        let is_unknown = representation.is_variable() && !representation.has(Has::RIGID);
        (representation != PRIMITIVE.lifted && !is_unknown).then_some(representation)
    }

    /// Code cannot move a value without knowing its size.
    #[inline]
    pub(super) fn check_representation(&mut self, what: &'static str, ty: Type, span: Span) {
        if let Some(representation) = self.unusual_representation(ty)
            && representation.has(Has::RIGID)
        {
            let (ty, kind) = (self.apply(ty), PRIMITIVE.represented.app(representation));
            self.report_first(span, TermFault::OpenRepresentation { what, ty, kind }.into());
        }
    }

    /// Refuses an unlifted variable that is bound `how`.
    pub(super) fn check_lifted(&mut self, binder: &Name, ty: Type, how: &'static str) {
        if self.unusual_representation(ty).is_some() {
            let ty = self.apply(ty);
            self.report_first(binder.span, TermFault::UnliftedBinding { how, ty }.into());
        }
    }

    /// Checks the type that a binding has given to a variable.
    pub(super) fn check_bound(&mut self, binder: &Name, ty: Type, recursive: bool) {
        self.check_representation("a variable", ty, binder.span);
        if binder.global().is_some() {
            self.check_lifted(binder, ty, "at the top level");
        } else if recursive {
            self.check_lifted(binder, ty, "recursively");
        }
    }
}
