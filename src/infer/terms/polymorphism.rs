//! Opening schemes: with fresh variables at a use, and with rigid ones at a definition.

use super::Expected;
use crate::base::Span;
use crate::infer::driver::Driver;
use crate::infer::kinds::Declared;
use crate::infer::{Because, Cause, RigidOrigin, Subject};
use crate::types::{Binder, Pred, Scheme, Shape, Type};

/// Adds a type for each binder to those of the binders before them.
pub(super) fn opened(
    mut types: Vec<Type>,
    binders: &[Binder],
    mut make: impl FnMut(Binder) -> Type,
) -> Vec<Type> {
    types.reserve(binders.len());
    for binder in binders {
        types.push(make(binder.after(&types)));
    }
    types
}

fn span_of(origin: RigidOrigin) -> Span {
    use RigidOrigin::*;
    match origin {
        Signature(span) | Instance(span) | Class(span) | Method(span) => span,
        Existential(span) | Expected(span) => span,
    }
}

impl Driver<'_> {
    pub(in crate::infer) fn metas_for(&mut self, binders: &[Binder]) -> Vec<Type> {
        opened(Vec::new(), binders, |binder| self.meta(binder.kind))
    }

    pub(in crate::infer) fn rigids_for(&mut self, binders: &[Binder]) -> Vec<Type> {
        opened(Vec::new(), binders, |binder| self.rigid_for(binder, false))
    }

    pub(in crate::infer) fn want_all(
        &mut self,
        context: &[Pred],
        arguments: &[Type],
        span: Span,
        cause: Cause,
    ) {
        for pred in context {
            self.want(Pred(pred.0.instantiate(arguments)), span, cause);
        }
    }

    /// The paper's `freshInst`, which also raises the context.
    pub(in crate::infer) fn instantiate(&mut self, mut ty: Type, span: Span, cause: Cause) -> Type {
        while let Some(scheme) = ty.as_scheme() {
            let arguments = self.metas_for(scheme.binders());
            self.want_all(scheme.context(), &arguments, span, cause);
            ty = scheme.body().instantiate(&arguments);
        }
        ty
    }

    /// Enters a new level, in which `binders` are rigid variables.
    pub(in crate::infer) fn enter_rigid(
        &mut self,
        binders: &[Binder],
        origin: RigidOrigin,
    ) -> Vec<Type> {
        self.enter_rigid_after(Vec::new(), binders, origin)
    }

    /// As [`Driver::enter_rigid`], for the binders of a scheme that follow those that are `earlier`.
    pub(super) fn enter_rigid_after(
        &mut self,
        earlier: Vec<Type>,
        binders: &[Binder],
        origin: RigidOrigin,
    ) -> Vec<Type> {
        self.scope.level += 1;
        if !binders.is_empty() {
            self.state.rigid_origins.push_back((self.state.supply + 1, origin));
        }
        let is_opaque = matches!(origin, RigidOrigin::Instance(_) | RigidOrigin::Existential(_));
        opened(earlier, binders, |binder| self.rigid_for(binder, is_opaque))
    }

    /// Enters the scope of a scheme: its variables are rigid and its context is given.
    pub(in crate::infer) fn skolemise(
        &mut self,
        scheme: Scheme,
        origin: RigidOrigin,
        scopes: bool,
    ) -> (Vec<Type>, Type) {
        let variables = self.enter_rigid(scheme.binders(), origin);
        let (context, body) = scheme.instantiate(&variables);
        self.assume_givens(&context, span_of(origin));
        if scopes {
            let named = scheme.binders().iter().zip(&variables);
            self.scope
                .type_variables
                .extend(named.filter_map(|(binder, ty)| Some((binder.name?, *ty))));
        }
        (variables, body)
    }

    /// Enters the scope of all the schemes that a type starts with.
    pub(in crate::infer) fn skolemise_type(
        &mut self,
        mut ty: Type,
        origin: RigidOrigin,
        mut scopes: bool,
    ) -> Type {
        while let Some(scheme) = ty.as_scheme() {
            ty = self.skolemise(scheme, origin, std::mem::take(&mut scopes)).1;
        }
        ty
    }

    /// Enters the scope of a declared type, and returns what its body must have.
    pub(in crate::infer) fn enter_signature(&mut self, declared: Declared) -> Expected {
        let ty = self.skolemise_type(
            declared.ty,
            RigidOrigin::Signature(declared.span),
            declared.scopes,
        );
        Expected::new(ty, Because::Signature(declared.span))
    }

    /// Enters the scope of an expected type, if it is polymorphic.
    pub(super) fn enter_expected(&mut self, expected: Expected, span: Span) -> Expected {
        let origin = match expected.because {
            Because::Signature(signature) => RigidOrigin::Signature(signature),
            _ => RigidOrigin::Expected(span),
        };
        let ty = self.skolemise_type(expected.ty, origin, false);
        expected.with(self.skolemise_results(ty, origin))
    }

    /// Checks that `actual` is at least as general as what is expected (simple subsumption).
    pub(in crate::infer) fn subsume(
        &mut self,
        actual: Type,
        expected: Expected,
        span: Span,
        cause: Cause,
    ) {
        self.scoped(|driver| {
            let expected = driver.enter_expected(expected, span);
            let actual = driver.instantiate(actual, span, cause);
            driver.expect_instance((span, Subject::Declared), cause, actual, expected, |_| {});
        });
    }

    /// The argument and result of a type that is a function or can be made one.
    pub(super) fn split_function(&mut self, ty: Type, span: Span) -> Option<(Type, Type)> {
        let exposed = self.expose(ty);
        if let Some(sides) = exposed.as_function() {
            return Some(sides);
        }
        let sides = match exposed.shape() {
            Shape::Error => return Some((exposed, exposed)),
            Shape::Meta(meta) if meta.higher_rank => (self.fresh_value(), self.fresh_result()),
            _ => (self.fresh_value(), self.fresh_value()),
        };
        let function = Type::function(sides.0, sides.1);
        self.unify(exposed, function, span).is_ok().then_some(sides)
    }

    /// Expects `constructor` applied to `count` types, and checks the parts against those.
    pub(super) fn expect_application(
        &mut self,
        (span, subject): (Span, Subject),
        (constructor, count): (Type, usize),
        expected: Expected,
        parts: impl FnOnce(&mut Self, &[Type]),
    ) {
        let exposed = self.expose(expected.ty);
        if exposed.head() == constructor {
            return parts(self, &exposed.arguments());
        }
        let arguments: Vec<Type> = (0..count).map(|_| self.fresh()).collect();
        let actual = constructor.apps(arguments.iter().copied());
        self.expect_before(span, subject, actual, expected, |driver| parts(driver, &arguments));
    }
}
