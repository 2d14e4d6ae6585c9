//! Each form of written type, checked against a kind.

use super::{Elaborated, Kinded, Needs};
use crate::base::{Extension, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{KindReason, Misplaced};
use crate::syntax::ast::{TypeExpr, TypeKind, Word};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Shape, Type};

impl Driver<'_> {
    /// A whole type of the kind that its place needs, or else the error type.
    pub(in crate::infer) fn written_type(&mut self, written: &TypeExpr, needs: Needs) -> Type {
        let elaborated = self.once(written.span, |driver| driver.elaborate(written, needs));
        elaborated.unwrap_or_else(|_| Type::error())
    }

    /// Reads a kind annotation. A faulty one agrees with any kind.
    pub(in crate::infer) fn written_kind(&mut self, written: &TypeExpr) -> Type {
        let kind = self.annotation(written).ok();
        kind.filter(|it| !it.has(Has::ERROR)).unwrap_or_else(Type::error)
    }

    pub(super) fn annotation(&mut self, written: &TypeExpr) -> Elaborated {
        self.once(written.span, |driver| {
            let needs = Needs::of(PRIMITIVE.star, KindReason::IsKind);
            let kind = driver.elaborate_kind(written, needs)?;
            driver.check_kind_form(kind, written.span)
        })
    }

    pub(super) fn elaborate_kind(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated {
        self.reading(|it| it.is_kind = true, |driver| driver.elaborate(written, needs))
    }

    pub(in crate::infer) fn elaborate(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated {
        grow(|| {
            let span = written.span;
            let ty = match &written.kind {
                TypeKind::Paren(inner) => return self.elaborate(inner, needs),
                TypeKind::Forall(..) | TypeKind::Qualified(..) => {
                    return self.inner_scheme(written, needs);
                }
                TypeKind::Tuple(components) => return self.tuple_type(components, span, needs),
                TypeKind::Con(name) if name.text.as_str() == "()" => {
                    return self.tuple_type(&[], span, needs);
                }
                TypeKind::PromotedList(items) => return self.promoted_list(items, span, needs),
                TypeKind::Wildcard => return self.wildcard(span, needs),
                TypeKind::Function(sides) => {
                    Type::function(self.side_of_arrow(&sides[0])?, self.side_of_arrow(&sides[1])?)
                }
                TypeKind::List(element) => {
                    self.require_in_kind("a list in a kind", span);
                    Type::list(self.elaborate(element, Needs::lifted())?)
                }
                TypeKind::ImplicitParameter(name, ty) => {
                    Pred::implicit_parameter(name.text, self.elaborate(ty, Needs::lifted())?).0
                }
                TypeKind::Row(fields, rest) => self.row_type(fields, rest.as_deref())?,
                TypeKind::Lacks(row, label) => {
                    let row = self.elaborate(row, Needs::kind(Kind::row()))?;
                    Pred::lacks(row, Type::text(label.text.as_str())).0
                }
                TypeKind::KindArgument(_) => return Err(self.refuse(span, Misplaced::KindArgument)),
                _ => {
                    let found = self.application(written)?;
                    return self.fit(span, found, needs);
                }
            };
            self.expect_kind(span, ty.kind().0, needs).map(|()| ty)
        })
    }

    /// `->` joins types of any representation, but only lifted kinds.
    pub(super) fn side_of_arrow(&mut self, written: &TypeExpr) -> Elaborated {
        let needs = if self.kinds.reading.is_kind { Needs::lifted() } else { Needs::value() };
        self.elaborate(written, needs)
    }

    /// A type with its kind, which may start with a `forall`.
    pub(in crate::infer) fn infer_kind(&mut self, written: &TypeExpr) -> Elaborated<Kinded> {
        use TypeKind::{Apply, Con, Promoted, Var};
        if let Var(_) | Con(_) | Promoted(_) | Apply(..) | TypeKind::Kinded(_) =
            written.without_parens().kind
        {
            return self.application(written);
        }
        let kind = self.unknown_kind();
        Ok(Kinded { ty: self.elaborate(written, Needs::kind(Kind(kind)))?, kind })
    }

    /// A tuple of types, of constraints or, if it is empty, a row: its place or its parts say which.
    fn tuple_type(&mut self, written: &[TypeExpr], span: Span, needs: Needs) -> Elaborated {
        let expected = self.expose_kind(needs.kind);
        if written.is_empty() && self.has(Extension::ExtensibleRecords) && expected == Kind::row().0
        {
            return Ok(Type::empty_row());
        }
        let is_open = matches!(expected.shape(), Shape::Meta(_)) && !written.is_empty();
        let kind = match expected == PRIMITIVE.constraint {
            true => expected,
            false if is_open && self.may_abstract_constraints() => self.unknown_kind(),
            false => PRIMITIVE.star,
        };
        let component = |it: &TypeExpr| self.elaborate(it, Needs::kind(Kind(kind)));
        let components = written.iter().map(component).collect::<Elaborated<Vec<Type>>>()?;
        let ty = if self.expose(kind) == PRIMITIVE.constraint {
            Pred::conjunction(&Vec::from_iter(components.into_iter().map(Pred))).0
        } else {
            let first = written.first().map_or(span, |it| it.span);
            self.expect_kind(first, kind, Needs::lifted())?;
            self.require_in_kind("a tuple in a kind", span);
            Type::tuple(&components)
        };
        self.expect_kind(span, ty.kind().0, needs).map(|()| ty)
    }

    fn may_abstract_constraints(&self) -> bool {
        !self.is_haskell98() || self.has(Extension::ConstraintKinds)
    }

    fn row_type(&mut self, fields: &[(Word, TypeExpr)], rest: Option<&TypeExpr>) -> Elaborated {
        let mut built = Vec::new();
        for (label, ty) in fields {
            built.push((Type::text(label.text.as_str()), self.elaborate(ty, Needs::lifted())?));
        }
        let end = rest.map(|rest| self.elaborate(rest, Needs::kind(Kind::row()))).transpose()?;
        Ok(Type::row_of(&built, end.unwrap_or_else(Type::empty_row)))
    }

    fn wildcard(&mut self, span: Span, needs: Needs) -> Elaborated {
        if !self.kinds.reading.allows_wildcards {
            return Err(self.refuse(span, Misplaced::Wildcard));
        }
        let kind = if needs.any_representation { self.unknown_value_kind() } else { needs.kind };
        let variable = self.meta(Kind(kind));
        self.kinds.wildcards.push((span, variable));
        Ok(variable)
    }
}
