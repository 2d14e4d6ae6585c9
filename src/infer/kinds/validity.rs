//! Where a `forall` or a context may stand in a type whose kinds are right.

use super::{Elaborated, Reported};
use crate::base::{Extension, Span};
use crate::infer::driver::Driver;
use crate::infer::{Fault, Misplaced};
use crate::syntax::ast::Passed;
use crate::types::{Has, Memo, Pred, Scheme, Shape, Type};

impl Driver<'_> {
    pub(super) fn allows_impredicativity(&self) -> bool {
        self.has(Extension::ImpredicativeTypes) || self.kinds.is_trusted
    }

    /// Checks the type of a value. Returns it, or the error type.
    pub(in crate::infer) fn check_value_type(
        &mut self,
        ty: Type,
        outermost: bool,
        span: Span,
    ) -> Type {
        let is_visible = |it: Scheme| it.binders().iter().any(|it| it.passed == Passed::Required);
        if self.checks_form() && schemes_in(ty).any(is_visible) {
            self.refuse(span, Misplaced::VisibleForall);
            return Type::error();
        }
        self.check_rank(ty, outermost, span).unwrap_or_else(|_| Type::error())
    }

    /// A kind may have equalities for its context, but no classes.
    pub(in crate::infer) fn check_kind_form(&mut self, kind: Type, span: Span) -> Elaborated {
        if !kind.has(Has::FORALL) {
            return Ok(kind);
        }
        if schemes_in(kind).flat_map(Scheme::context).any(|pred| !Pred::is_equality(*pred)) {
            return Err(self.refuse(span, Misplaced::ConstraintInKind));
        }
        self.check_rank(kind, true, span)
    }

    /// A scheme may be outermost if `outermost` says so, and under arrows with RankNTypes.
    pub(in crate::infer) fn check_rank(
        &mut self,
        ty: Type,
        outermost: bool,
        span: Span,
    ) -> Elaborated {
        let body = match ty.as_scheme() {
            Some(scheme) if outermost && self.is_haskell98() => scheme.body(),
            _ if outermost => {
                let bodies = std::iter::successors(Some(ty), |ty| ty.as_scheme().map(Scheme::body));
                bodies.last().unwrap_or(ty)
            }
            _ => ty,
        };
        if !body.has(Has::FORALL) || !self.checks_form() {
            return Ok(ty);
        }
        if is_impredicative(body, self.allows_impredicativity()) {
            self.report(span, Fault::Impredicative);
            return Err(Reported);
        }
        if !self.has(Extension::RankNTypes) {
            let feature = "a `forall` or a context inside a type";
            self.report(span, Fault::NeedsExtension { extension: Extension::RankNTypes, feature });
        }
        Ok(ty)
    }
}

/// The schemes in a type, but not those in the kinds of its parts.
fn schemes_in(ty: Type) -> impl Iterator<Item = Scheme> {
    let (mut pending, mut seen) =
        (Vec::from_iter(ty.has(Has::FORALL).then_some(ty)), Memo::default());
    std::iter::from_fn(move || {
        while let Some(part) = pending.pop() {
            match part.shape() {
                _ if !part.has(Has::FORALL) || seen.repeats(part) => {}
                Shape::Forall(scheme) => {
                    pending.extend(scheme.parts());
                    return Some(scheme);
                }
                _ => part.push_children(&mut pending),
            }
        }
        None
    })
}

/// Whether a scheme stands in an argument of a type constructor other than `->`. Even
/// ImpredicativeTypes allows none in that of a family.
fn is_impredicative(ty: Type, only_families: bool) -> bool {
    let (mut pending, mut seen) = (vec![ty], Memo::default());
    while let Some(part) = pending.pop() {
        if !part.has(Has::FORALL) || seen.repeats(part) {
            continue;
        }
        match (part.as_scheme(), part.as_function()) {
            (Some(scheme), _) => pending.push(scheme.body()),
            (_, Some((argument, result))) => pending.extend([argument, result]),
            _ if only_families && part.as_family().is_none() => part.push_children(&mut pending),
            _ => return true,
        }
    }
    false
}
