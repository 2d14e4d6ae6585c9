//! Signatures: which of their variables are quantified, and which are in scope already.

use super::generalise::usual_type;
use super::{Elaborated, Mark, Needs, Open, in_dependency_order};
use crate::base::{Extension, Span};
use crate::infer::Fault;
use crate::infer::driver::Driver;
use crate::syntax::ast::{TypeExpr, TypeKind};
use crate::types::{Has, Kind, PRIMITIVE, Scheme, Shape, Type};

/// A type that the user declared for a binding or an expression.
#[derive(Clone, Copy)]
pub(in crate::infer) struct Declared {
    pub ty: Type,
    pub span: Span,
    /// Whether its outermost variables are in scope in the body (ScopedTypeVariables).
    pub scopes: bool,
}

impl Driver<'_> {
    /// Reads a type that quantifies its own variables. `read` is for what follows the implicit ones.
    pub(in crate::infer) fn quantified(
        &mut self,
        written: &TypeExpr,
        read: impl FnOnce(&mut Self) -> Elaborated<Open>,
    ) -> Elaborated<Scheme> {
        self.once(written.span, |driver| {
            driver.deeper(|driver, mark| {
                let mut implicit = driver.bind_rigid(&driver.implicit_binders(written));
                let mut open = read(driver)?;
                if driver.kinds.reading.is_draft {
                    return Ok(Scheme::new(&[], &[], Type::error()));
                }
                driver.settle_kinds(mark);
                driver.substitute_variables(&mut implicit);
                open.variables.splice(0..0, in_dependency_order(implicit));
                let open = driver.generalised(open, mark, written.span)?;
                driver.close_scheme(open, written.span)
            })
        })
    }

    /// A type of any kind, with its implicit `forall`.
    pub(in crate::infer) fn closed_type(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated {
        if let Some(scheme) = self.plain_scheme(written, needs) {
            return Ok(scheme.to_type());
        }
        self.quantified(written, |driver| driver.open_scheme(written, needs)).map(Scheme::to_type)
    }

    /// The type in the signature of a variable or a method.
    pub(in crate::infer) fn value_signature(&mut self, written: &TypeExpr, needs: Needs) -> Type {
        // A type with a part missing would cause further errors, such as ambiguities.
        match self.closed_type(written, needs) {
            Ok(ty) if !ty.has(Has::ERROR) => self.check_value_type(ty, true, written.span),
            _ => Type::error(),
        }
    }

    pub(in crate::infer) fn scopes_variables(&self, signature: &TypeExpr) -> bool {
        self.has(Extension::ScopedTypeVariables) && matches!(signature.kind, TypeKind::Forall(..))
    }

    /// The type that a signature or an annotation declares.
    pub(in crate::infer) fn declared(&mut self, written: &TypeExpr) -> Declared {
        let ty = self.signature_type(written);
        self.declared_as(written, ty)
    }

    /// The first half of [`Driver::declared`], which asks nothing about classes.
    pub(in crate::infer) fn signature_type(&mut self, written: &TypeExpr) -> Type {
        self.in_unit(written.span, |driver| driver.value_signature(written, Needs::value()))
    }

    /// The second half of [`Driver::declared`].
    pub(in crate::infer) fn declared_as(&mut self, written: &TypeExpr, mut ty: Type) -> Declared {
        if !self.kinds.is_trusted {
            ty = self.in_unit(written.span, |driver| driver.check_unambiguous(ty, written.span));
        }
        if ty.has(Has::ERROR) {
            self.blame.fail(self.blame.site);
        }
        Declared { ty, span: written.span, scopes: self.scopes_variables(written) }
    }

    /// The type in a pattern's annotation. Its new variables name whatever types they match.
    pub(in crate::infer) fn pattern_annotation(
        &mut self,
        written: &TypeExpr,
        may_bind: bool,
    ) -> Type {
        if may_bind {
            self.bind_flexible(&self.implicit_binders(written));
        }
        let listed = self.kinds.wildcards.len();
        let ty = self.type_in_term(written, Needs::value());
        for (span, variable) in self.kinds.wildcards.split_off(listed) {
            self.require(Extension::PartialTypeSignatures, "`_` in a signature", span);
            self.record_type(span, || variable);
        }
        self.check_value_type(ty, false, written.span)
    }

    /// The type after `@` in a pattern, which may bind variables as an annotation does.
    pub(in crate::infer) fn pattern_type_argument(
        &mut self,
        written: &TypeExpr,
        kind: Kind,
    ) -> Type {
        self.bind_flexible(&self.unbound_in([written]));
        self.monotype(written, Some(kind))
    }

    /// A type with no `forall` and no new variables, as after `@` or in a `default` declaration.
    pub(in crate::infer) fn monotype(&mut self, written: &TypeExpr, kind: Option<Kind>) -> Type {
        let kind = kind.unwrap_or_else(|| Kind(self.unknown_kind()));
        let listed = self.kinds.wildcards.len();
        let ty = self.type_in_term(written, Needs::kind(kind));
        self.kinds.wildcards.truncate(listed);
        if ty.has(Has::FORALL) && !self.allows_impredicativity() {
            self.report(written.span, Fault::Impredicative);
            return Type::error();
        }
        self.check_value_type(ty, false, written.span)
    }

    /// A type whose unknowns the terms around it go on to infer.
    pub(super) fn type_in_term(&mut self, written: &TypeExpr, needs: Needs) -> Type {
        let (mark, first) = (self.mark(), self.state.supply);
        let ty =
            self.reading(|it| it.allows_wildcards = true, |it| it.written_type(written, needs));
        self.default_representations(ty, first, mark, written.span)
    }

    /// As in a signature, a variable is lifted unless the type itself says otherwise.
    pub(super) fn default_representations(
        &mut self,
        ty: Type,
        first: u32,
        mark: Mark,
        span: Span,
    ) -> Type {
        if !self.has(Extension::MagicHash) && !self.has(Extension::PolyKinds) {
            for unknown in self.apply(ty).variables(Has::META) {
                if let Shape::Meta(meta) = unknown.shape()
                    && meta.id > first
                    && usual_type(unknown) == Some(PRIMITIVE.lifted)
                {
                    self.state.subst.bind(meta, PRIMITIVE.lifted, span);
                }
            }
        }
        self.substitute_contexts(mark);
        self.apply(ty)
    }
}
