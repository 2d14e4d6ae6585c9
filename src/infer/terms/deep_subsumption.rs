//! DeepSubsumption (Peyton Jones et al. 2007): a `forall` or a context may move across an arrow.

use super::Expected;
use crate::base::{Extension, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{Cause, RigidOrigin, Subject};
use crate::types::{Has, Shape, Type};

impl Driver<'_> {
    fn is_deep(&self, ty: Type) -> bool {
        ty.has(Has::FORALL) && self.has(Extension::DeepSubsumption)
    }

    /// Whether there is a scheme to enter before checking against this type.
    #[inline]
    pub(super) fn is_polymorphic(&self, ty: Type) -> bool {
        ty.as_scheme().is_some() || self.is_deep(ty)
    }

    /// Enters the schemes to the right of the arrows of a type.
    pub(super) fn skolemise_results(&mut self, ty: Type, origin: RigidOrigin) -> Type {
        self.open_results(ty, |driver, result| driver.skolemise_type(result, origin, false))
    }

    fn open_results(&mut self, mut ty: Type, open: impl Fn(&mut Self, Type) -> Type) -> Type {
        let mut parameters = Vec::new();
        while let Some((parameter, result)) = ty.as_function().filter(|_| self.is_deep(ty)) {
            parameters.push(parameter);
            ty = open(self, result);
        }
        Type::functions(&parameters, ty)
    }

    /// As [`Driver::expect_before`], for a type whose outermost scheme has been instantiated.
    #[inline]
    pub(super) fn expect_instance(
        &mut self,
        (span, subject): (Span, Subject),
        cause: Cause,
        mut actual: Type,
        expected: Expected,
        rest: impl FnOnce(&mut Self),
    ) {
        if self.has(Extension::DeepSubsumption) {
            actual = self.open_results(actual, |driver, it| driver.instantiate(it, span, cause));
            actual = self.adapted(actual, expected, span, cause);
        }
        self.expect_before(span, subject, actual, expected, rest);
    }

    /// `actual`, with each polymorphic parameter replaced by the expected one, which must be at
    /// least as general.
    fn adapted(&mut self, actual: Type, expected: Expected, span: Span, cause: Cause) -> Type {
        let (actual, wanted) = (self.expose(actual), self.expose(expected.ty));
        let is_inferred = matches!(wanted.shape(), Shape::Meta(meta) if meta.higher_rank);
        if is_inferred || !(self.is_deep(actual) || self.is_deep(wanted)) {
            return actual;
        }
        let (Some((takes, gives)), Some((given, needs))) =
            (self.split_function(actual, span), self.split_function(wanted, span))
        else {
            return actual;
        };
        grow(|| {
            self.subsume(given, expected.with(takes), span, cause);
            Type::function(given, self.adapted(gives, expected.with(needs), span, cause))
        })
    }
}
