//! Signatures: which of their variables are quantified, and which are in scope already.

use super::KindScope;
use crate::base::{Extension, Span, Symbol, grow};
use crate::infer::Fault;
use crate::infer::driver::Driver;
use crate::syntax::ast::{TypeBinder, TypeExpr, TypeKind, Word};
use crate::types::{Has, Kind, Scheme, Type};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// A type that the user declared for a binding or an expression.
#[derive(Clone, Copy)]
pub(in crate::infer) struct Declared {
    pub ty: Type,
    pub span: Span,
    /// Whether its outermost variables are in scope in the body (ScopedTypeVariables).
    pub scopes: bool,
}

#[derive(Default)]
struct FreeVariables {
    found: IndexMap<Symbol, Span, FxBuildHasher>,
    /// How many enclosing `forall`s bind each name.
    bound: FxHashMap<Symbol, usize>,
}

impl FreeVariables {
    fn visit_all<'t>(&mut self, types: impl IntoIterator<Item = &'t TypeExpr>) {
        types.into_iter().for_each(|ty| grow(|| self.visit(ty)));
    }

    fn visit(&mut self, ty: &TypeExpr) {
        match &ty.kind {
            TypeKind::Var(name) if self.bound.get(name).is_none_or(|count| *count == 0) => {
                self.found.entry(*name).or_insert(ty.span);
            }
            TypeKind::Apply(head, arguments) => {
                self.visit_all([&**head].into_iter().chain(arguments))
            }
            TypeKind::Function(sides) => self.visit_all(&sides[..]),
            TypeKind::Kinded(parts) => self.visit_all([&parts[0]]),
            TypeKind::List(inner) | TypeKind::Paren(inner) => self.visit_all([&**inner]),
            TypeKind::Tuple(components) => self.visit_all(components),
            TypeKind::Qualified(context, body) => self.visit_all(context.iter().chain([&**body])),
            TypeKind::Forall(binders, body) => {
                binders.iter().for_each(|it| *self.bound.entry(it.name.text).or_default() += 1);
                self.visit_all([&**body]);
                binders.iter().for_each(|it| *self.bound.entry(it.name.text).or_default() -= 1);
            }
            _ => {}
        }
    }
}

/// The free variables of a type for which `is_bound` fails, as binders, left to right.
pub(in crate::infer) fn free_variables(
    ty: &TypeExpr,
    is_bound: impl Fn(&Symbol) -> bool,
) -> Vec<TypeBinder> {
    let mut free = FreeVariables::default();
    free.visit(ty);
    let unbound = free.found.into_iter().filter(|(name, _)| !is_bound(name));
    unbound.map(|(text, span)| TypeBinder::new(Word { text, span }, None)).collect()
}

impl Driver<'_> {
    /// The variables that a signature quantifies without saying so: none, if it has a `forall`.
    pub(in crate::infer) fn implicit_binders(
        &self,
        ty: &TypeExpr,
        scope: &KindScope,
    ) -> Vec<TypeBinder> {
        if matches!(ty.kind, TypeKind::Forall(..)) {
            return Vec::new();
        }
        free_variables(ty, |name| {
            scope.contains_key(name) || self.scope.type_variables.contains_key(name)
        })
    }

    /// Infers the kinds in a signature, and returns its implicit binders.
    pub(in crate::infer) fn check_signature_kinds(
        &mut self,
        ty: &TypeExpr,
        expected: Type,
        scope: &KindScope,
    ) -> Vec<TypeBinder> {
        let (binders, mut scope) = (self.implicit_binders(ty, scope), scope.clone());
        self.bind_kinds(&binders, &mut scope);
        self.check_kind(ty, expected, &scope);
        binders
    }

    /// Builds a signature that has been through [`Driver::check_signature_kinds`].
    pub(in crate::infer) fn build_signature(
        &mut self,
        binders: &[TypeBinder],
        ty: &TypeExpr,
    ) -> Type {
        if self.kinds.faulty.contains(&ty.span) {
            return Type::error();
        }
        let built = if binders.is_empty() {
            self.build(ty)
        } else {
            self.build_scheme(binders, ty).to_type()
        };
        // A type with a part missing would cause further errors, such as ambiguities.
        if built.has(Has::ERROR) { Type::error() } else { self.check_rank(built, true, ty.span) }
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
        self.in_unit(written.span, |driver| {
            let binders =
                driver.check_signature_kinds(written, driver.kinds.star, &KindScope::default());
            driver.build_signature(&binders, written)
        })
    }

    /// The second half of [`Driver::declared`].
    pub(in crate::infer) fn declared_as(&mut self, written: &TypeExpr, ty: Type) -> Declared {
        let ty = self.in_unit(written.span, |driver| driver.check_unambiguous(ty, written.span));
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
        let mut scope = KindScope::default();
        let binders = if may_bind { self.implicit_binders(written, &scope) } else { Vec::new() };
        self.bind_kinds(&binders, &mut scope);
        self.check_kind(written, self.kinds.star, &scope);
        for binder in binders {
            let kind = self.kind_at(binder.name.span);
            let variable = self.meta(kind);
            self.scope.type_variables.insert(binder.name.text, variable);
        }
        let ty = self.build(written);
        self.check_rank(ty, false, written.span)
    }

    /// A type with no `forall` and no new variables, as after `@` or in a `default` declaration.
    pub(in crate::infer) fn monotype(&mut self, written: &TypeExpr, kind: Option<Kind>) -> Type {
        let expected = match kind {
            Some(kind) => self.kinds.term(kind),
            None => self.unknown_kind(),
        };
        self.check_kind(written, expected, &KindScope::default());
        let ty = self.build_with_wildcards(written);
        if ty.has(Has::FORALL) {
            self.report(written.span, Fault::Impredicative);
            return Type::error();
        }
        ty
    }

    /// The scheme `context => head` of an instance declaration, unless it is faulty.
    pub(in crate::infer) fn instance_scheme(&mut self, written: &TypeExpr) -> Option<Scheme> {
        let implicit =
            self.check_signature_kinds(written, self.kinds.constraint, &KindScope::default());
        if self.kinds.faulty.contains(&written.span) {
            return None;
        }
        self.scoped(|driver| {
            let (mut variables, mut context) = (driver.bind_rigid(&implicit), Vec::new());
            let mut head = written.without_parens();
            if let TypeKind::Forall(binders, body) = &head.kind {
                variables.extend(driver.bind_rigid(binders));
                head = body.without_parens();
            }
            if let TypeKind::Qualified(preds, body) = &head.kind {
                context.extend(driver.build_context(preds).into_iter().map(|(_, pred)| pred));
                head = body;
            }
            let pred = driver.build_pred(head);
            if pred.0.has(Has::ERROR) {
                return None;
            }
            if pred.class().is_none_or(|class| driver.environment.type_info(class).is_none()) {
                driver.report(head.span, Fault::NotAClass);
                return None;
            }
            context.retain(|pred| !pred.0.has(Has::ERROR));
            Some(Scheme::quantify(&variables, &context, pred.0))
        })
    }
}
