//! Names in types.

use super::entity::{Namespace, Role};
use super::fixity::{Joinable, Piece, builtin_fixity};
use super::resolver::{Resolver, is_builtin};
use super::scope::Found;
use super::{Operator, Repeated, ScopeError};
use crate::base::{Extension, grow};
use crate::syntax::ast::{Home, Link, Name, Node, TypeBinder, TypeExpr, TypeKind};

impl Resolver<'_> {
    pub(super) fn type_expr(&mut self, ty: &mut TypeExpr) {
        grow(|| self.type_here(ty));
    }

    pub(super) fn type_exprs<'t>(&mut self, types: impl IntoIterator<Item = &'t mut TypeExpr>) {
        types.into_iter().for_each(|ty| self.type_expr(ty));
    }

    fn type_here(&mut self, ty: &mut TypeExpr) {
        use TypeKind::*;
        match &mut ty.kind {
            Invalid | Var(_) | Star | Wildcard | Literal(_) => {}
            Con(name) => {
                if self.type_name(name, false).is_promoted {
                    ty.kind = Promoted(*name);
                }
            }
            Promoted(name) => drop(self.type_name(name, true)),
            Apply(main, others) | Qualified(others, main) => {
                self.type_expr(main);
                self.type_exprs(others);
            }
            Function(parts) | Kinded(parts) => self.type_exprs(&mut **parts),
            List(inner) | Paren(inner) | KindArgument(inner) => self.type_expr(inner),
            ImplicitParameter(_, inner) | Lacks(inner, _) => self.type_expr(inner),
            Tuple(parts) | PromotedList(parts) | PromotedTuple(parts) => self.type_exprs(parts),
            UnboxedTuple(parts) | UnboxedSum(parts) => self.type_exprs(parts),
            Row(fields, rest) => {
                self.report_repeats(Repeated::Field, fields.iter().map(|field| field.0));
                self.type_exprs(fields.iter_mut().map(|field| &mut field.1));
                self.type_exprs(rest.as_deref_mut());
            }
            Chain(links) => {
                let pieces =
                    std::mem::take(links).into_iter().map(|it| self.type_piece(it)).collect();
                ty.kind = self.join(pieces).0;
            }
            Forall(binders, body) => {
                self.type_binders(binders);
                self.type_expr(body);
            }
        }
    }

    fn type_piece(&mut self, link: Link<TypeExpr>) -> Piece<TypeKind> {
        let is_ticked = matches!(link, Link::Promoted(_));
        match link {
            Link::Operator(mut name) | Link::Promoted(mut name) => {
                let operator = self.type_name(&mut name, is_ticked);
                if name.home == Home::Unknown {
                    Piece::Unknown(name)
                } else {
                    Piece::Operator(operator)
                }
            }
            operand => Piece::of(operand, self, Self::type_expr, |_, _| None),
        }
    }

    /// Resolves a type, a class or a promoted constructor, and says how it behaves as an operator.
    fn type_name(&mut self, name: &mut Name, is_ticked: bool) -> Operator {
        let is_value = is_ticked || self.is_only_a_constructor(name);
        let entity =
            if is_value { self.global(Namespace::Value, name) } else { self.type_entity(name) };
        if entity.as_ref().is_some_and(|entity| entity.is_of_synonym) {
            self.errors.push(ScopeError::PromotedSynonym(*name));
            name.home = Home::Unknown;
        }
        let is_promoted =
            is_value || entity.as_ref().is_some_and(|it| it.role == Role::TypeConstructor);
        let namespace = if is_promoted { Namespace::Value } else { Namespace::Type };
        self.types_used.extend(entity.as_ref().map(|entity| (namespace, entity.global)));
        let fixity = entity.map_or_else(|| builtin_fixity(name), |entity| entity.fixity);
        Operator { is_promoted, ..Operator::infix(*name, fixity) }
    }

    /// With DataKinds, a constructor needs no tick where no type has its name.
    fn is_only_a_constructor(&mut self, name: &Name) -> bool {
        if is_builtin(name) {
            return name.text.as_str() == ":";
        }
        self.language.has(Extension::DataKinds)
            && self.originals.is_none()
            && name.text.is_constructor()
            && matches!(self.find(Namespace::Type, name), Found::Nothing)
            && !matches!(self.find(Namespace::Value, name), Found::Nothing)
    }

    pub(super) fn type_binders(&mut self, binders: &mut [TypeBinder]) {
        self.report_repeats(Repeated::TypeVariable, binders.iter().map(|binder| binder.name));
        self.type_exprs(binders.iter_mut().flat_map(|binder| &mut binder.kind));
    }
}

impl Joinable for TypeKind {
    fn infix(left: TypeExpr, operator: Name, right: TypeExpr) -> Self {
        Self::ungrouped(operator, vec![left, right])
    }

    fn promoted(left: TypeExpr, operator: Name, right: TypeExpr) -> Self {
        let head = Node::new(TypeKind::Promoted(operator), operator.span);
        TypeKind::Apply(Box::new(head), vec![left, right])
    }

    fn ungrouped(unknown: Name, operands: Vec<TypeExpr>) -> Self {
        TypeKind::Apply(Box::new(Node::new(TypeKind::Con(unknown), unknown.span)), operands)
    }
}
