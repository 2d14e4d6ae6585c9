//! The kind that a place needs, and what happens when a type meets it.

use super::{Elaborated, Kinded, Reported};
use crate::base::Span;
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, KindMismatch, KindReason};
use crate::syntax::ast::Passed;
use crate::types::{ClashKind, Has, Kind, PRIMITIVE, Rigid, Scheme, Shape, Type};

#[derive(Clone, Copy)]
pub(in crate::infer) struct Needs {
    pub kind: Type,
    /// Whether any `TYPE r` will do in the place of `*`.
    pub any_representation: bool,
    pub reason: KindReason,
}

impl Needs {
    pub fn of(kind: Type, reason: KindReason) -> Needs {
        Needs { kind, any_representation: false, reason }
    }

    pub fn kind(kind: Kind) -> Needs {
        Needs::of(kind.0, KindReason::Place)
    }

    pub fn lifted() -> Needs {
        Needs::kind(Kind::star())
    }

    /// The type of a value.
    pub fn value() -> Needs {
        Needs { any_representation: true, ..Needs::lifted() }
    }

    pub fn constraint() -> Needs {
        Needs::kind(Kind::constraint())
    }
}

/// How many arguments that are not written a type of this kind takes first.
pub(in crate::infer) fn invisible_binders(kind: Type) -> usize {
    let schemes = std::iter::successors(kind.as_scheme(), |scheme| scheme.body().as_scheme());
    schemes.flat_map(Scheme::binders).take_while(|it| it.passed != Passed::Required).count()
}

impl Driver<'_> {
    pub(in crate::infer) fn unknown_kind(&mut self) -> Type {
        self.meta(Kind::star())
    }

    /// `TYPE r`, for a new `r`.
    pub(in crate::infer) fn unknown_value_kind(&mut self) -> Type {
        if self.is_haskell98() {
            return PRIMITIVE.star;
        }
        PRIMITIVE.represented.app(self.meta(Kind(PRIMITIVE.runtime_rep)))
    }

    /// The outermost constructor of a kind, behind variables, synonyms and families.
    pub(in crate::infer) fn expose_kind(&mut self, kind: Type) -> Type {
        let exposed = self.expose(kind);
        if exposed.as_family().is_some() { self.normalise_here(exposed).unalias() } else { exposed }
    }

    /// Gives a type the kind arguments that it still lacks here, and checks its kind.
    pub(in crate::infer) fn fit(&mut self, span: Span, found: Kinded, needs: Needs) -> Elaborated {
        if found.kind == needs.kind {
            return Ok(found.ty);
        }
        let kept = invisible_binders(self.expose(needs.kind));
        let Kinded { ty, kind } = self.instantiate_kind(span, found, kept)?;
        self.expect_kind(span, kind, needs).map(|()| ty)
    }

    pub(in crate::infer) fn expect_kind(
        &mut self,
        span: Span,
        actual: Type,
        needs: Needs,
    ) -> Elaborated<()> {
        let mut expected = needs.kind;
        if needs.any_representation && actual != expected {
            let exposed = self.expose(actual);
            if exposed.as_representation().is_some() {
                return Ok(());
            }
            expected = self.unknown_value_kind();
        }
        let Err(clash) = self.unify(expected, actual, span) else { return Ok(()) };
        let [expected, actual] = [expected, actual].map(|kind| self.shown_kind(kind));
        if expected.has(Has::ERROR) || actual.has(Has::ERROR) {
            self.blame.fail(self.blame.site);
            return Err(Reported);
        }
        let [expected_at, actual_at] = clash.causes.map(|at| at.filter(|at| *at != span));
        let escapes = if let ClashKind::Escapes(it) = clash.kind { Some(it.name) } else { None };
        let mismatch = KindMismatch {
            expected,
            actual,
            reason: needs.reason,
            expected_at,
            actual_at,
            infinite: clash.kind == ClashKind::Infinite,
            escapes,
        };
        Err(self.refuse(span, DeclarationFault::KindMismatch(mismatch)))
    }

    /// A kind as a message shows it: variables have their names, and an open representation is
    /// the usual one.
    pub(in crate::infer) fn shown_kind(&mut self, kind: Type) -> Type {
        let kind = self.apply(kind);
        kind.replace(Has::META, |variable| {
            let Shape::Meta(meta) = variable.shape() else { return variable };
            match self.kinds.names.get(&meta.id) {
                Some(name) => {
                    Type::new(Shape::Rigid(Rigid::new(meta.id, meta.level, *name)), variable.kind())
                }
                None if variable.kind().0 == PRIMITIVE.runtime_rep => PRIMITIVE.lifted,
                None => variable,
            }
        })
    }
}
