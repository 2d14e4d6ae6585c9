//! Data as types (DataKinds), and the unboxed types, whose kinds are made of such data.

use super::{Elaborated, Kinded, Needs};
use crate::base::{Extension, Global, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, Unpromotable};
use crate::syntax::ast::{Name, TypeExpr, TypeLiteral};
use crate::types::{Kind, Pred, Scheme, Type, wired_kind};

/// A kind as a constructor carries it. Its equalities are checked where the constructor is used.
pub(in crate::infer) fn without_context(kind: Type) -> Type {
    let Some(scheme) = kind.as_scheme() else { return kind };
    grow(|| match scheme.binders() {
        [] => without_context(scheme.body().instantiate(&[])),
        binders => Scheme::new(binders, &[], without_context(scheme.body())).to_type(),
    })
}

impl Driver<'_> {
    pub(super) fn require_in_kind(&mut self, feature: &'static str, span: Span) {
        if self.kinds.reading.is_kind {
            self.require(Extension::DataKinds, feature, span);
        }
    }

    pub(super) fn promoted_constructor(&mut self, name: &Name) -> Elaborated<Kinded> {
        let Some(global) = name.global() else { return Ok(self.unknown_type()) };
        let of_type_data = self.environment.type_constructor(global.promoted());
        if let Some(ty) = wired_kind(global.promoted()).or(of_type_data) {
            return Ok(Kinded::of(ty));
        }
        self.promote(global).map_err(|why| {
            self.refuse(name.span, DeclarationFault::Unpromotable { name: *name, why })
        })
    }

    fn promote(&self, name: Global) -> Result<Kinded, Unpromotable> {
        let info = self.environment.constructor(name).ok_or(Unpromotable::NotDeclared)?;
        let parent = info.result.constructor().ok_or(Unpromotable::NotDeclared)?;
        if self.kinds.declaring.contains(&parent) && !self.kinds.is_trusted {
            return Err(Unpromotable::SameGroup);
        }
        if self.environment.family(parent).is_some() {
            return Err(Unpromotable::Instance);
        }
        let context = info.signature.as_scheme().map_or(&[][..], Scheme::context);
        let own = context.get(info.datatype_predicates..).unwrap_or_default();
        if let Some(class) = own.iter().find(|pred| !pred.is_equality()) {
            return Err(Unpromotable::Context(Pred::class(*class)));
        }
        let plain = without_context(info.signature);
        let kind = if info.datatype_predicates == 0 { info.signature } else { plain };
        Ok(Kinded { ty: Type::con(name.promoted(), Kind(plain)), kind })
    }

    pub(super) fn literal_type(&mut self, literal: TypeLiteral) -> Kinded {
        Kinded::of(match literal {
            TypeLiteral::Number(digits) => {
                Type::number(digits.as_str().parse::<num_bigint::BigUint>().unwrap_or_default())
            }
            TypeLiteral::Text(text) => Type::text(text.as_str()),
            TypeLiteral::Character(character) => Type::character(character),
        })
    }

    pub(super) fn promoted_list(
        &mut self,
        written: &[TypeExpr],
        span: Span,
        needs: Needs,
    ) -> Elaborated {
        let element = self.unknown_kind();
        self.expect_kind(span, Type::list(element), needs)?;
        let item = |it: &TypeExpr| self.elaborate(it, Needs::kind(Kind(element)));
        let items = written.iter().map(item).collect::<Elaborated<Vec<Type>>>()?;
        Ok(Type::promoted_list(self.apply(element), &items))
    }

    pub(super) fn promoted_tuple(&mut self, written: &[TypeExpr]) -> Elaborated<Kinded> {
        let Ok(constructor) = self.promote(Global::tuple(written.len())) else {
            return Ok(self.unknown_type());
        };
        self.applied_to_parts(constructor.ty, written)
    }

    pub(super) fn unboxed_type(
        &mut self,
        written: &[TypeExpr],
        is_sum: bool,
    ) -> Elaborated<Kinded> {
        self.applied_to_parts(Type::unboxed_constructor(written.len(), is_sum), written)
    }

    /// A constructor that takes a kind argument for each part, and then the parts.
    fn applied_to_parts(&mut self, constructor: Type, written: &[TypeExpr]) -> Elaborated<Kinded> {
        let mut ty = self.with_kind_arguments(constructor);
        for (part, kind) in written.iter().zip(ty.kind().arguments()) {
            ty = ty.app(self.elaborate(part, Needs::kind(kind))?);
        }
        Ok(Kinded::of(ty))
    }

    fn with_kind_arguments(&mut self, constructor: Type) -> Type {
        let scheme = constructor.kind().0.as_scheme();
        constructor
            .apps(scheme.map(|it| it.open(|binder| self.meta(binder.kind))).unwrap_or_default())
    }

    /// An unboxed tuple or sum over new variables, and those.
    pub(in crate::infer) fn unboxed(&mut self, size: usize, is_sum: bool) -> (Type, Vec<Type>) {
        let constructor = self.with_kind_arguments(Type::unboxed_constructor(size, is_sum));
        let parts =
            Vec::from_iter(constructor.kind().arguments().into_iter().map(|it| self.meta(it)));
        (constructor.apps(parts.iter().copied()), parts)
    }
}
