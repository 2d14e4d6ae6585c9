//! Builds a type whose kinds have been inferred: synonyms are expanded and ranks are checked.

use crate::base::{Extension, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{Definition, Fault};
use crate::syntax::ast::{Name, TypeBinder, TypeExpr, TypeKind};
use crate::types::{Has, KNOWN, Memo, Pred, Scheme, Shape, Type};

impl Driver<'_> {
    /// Brings binders into scope as rigid variables.
    pub(in crate::infer) fn bind_rigid(&mut self, binders: &[TypeBinder]) -> Vec<Type> {
        let bind = |binder: &TypeBinder| {
            let kind = self.kind_at(binder.name.span);
            let variable = self.rigid(binder.name.text, kind);
            self.scope.type_variables.insert(binder.name.text, variable);
            variable
        };
        binders.iter().map(bind).collect()
    }

    /// Builds a whole type that has been through [`Driver::check_kind`].
    pub(in crate::infer) fn build(&mut self, ty: &TypeExpr) -> Type {
        if self.kinds.faulty.contains(&ty.span) {
            Type::error()
        } else {
            self.build_part(ty, false)
        }
    }

    /// As [`Driver::build`], with a fresh variable for each `_`.
    pub(super) fn build_with_wildcards(&mut self, ty: &TypeExpr) -> Type {
        if self.kinds.faulty.contains(&ty.span) { Type::error() } else { self.build_part(ty, true) }
    }

    /// Builds the predicates of a context, each with its span. A faulty one is an error type.
    pub(in crate::infer) fn build_context(&mut self, context: &[TypeExpr]) -> Vec<(Span, Pred)> {
        context.iter().map(|pred| (pred.span, self.build_pred(pred))).collect()
    }

    /// As [`Driver::build_context`], for a context whose form the rules have yet to check.
    pub(in crate::infer) fn build_written_context(&mut self, context: &[TypeExpr]) -> Vec<Pred> {
        let built = self.build_context(context);
        self.written_contexts.extend(built.iter().filter(|(_, pred)| !pred.0.has(Has::ERROR)));
        built.into_iter().map(|(_, pred)| pred).collect()
    }

    pub(in crate::infer) fn build_pred(&mut self, written: &TypeExpr) -> Pred {
        let pred = self.build(written);
        let conclusion = pred.as_scheme().map_or(pred, Scheme::body);
        let fault = match conclusion.head().shape() {
            Shape::Error => return Pred(Type::error()),
            _ if conclusion.arguments().iter().any(|it| it.has(Has::FORALL)) => {
                Fault::Impredicative
            }
            Shape::Rigid(rigid) if rigid.name.as_str().starts_with('?') => return Pred(pred),
            Shape::Con(_) | Shape::Forall(_) => return Pred(pred),
            _ => Fault::Unsupported {
                extension: "ConstraintKinds",
                feature: "a variable in the place of a class",
            },
        };
        self.report(written.span, fault);
        Pred(Type::error())
    }

    fn build_part(&mut self, ty: &TypeExpr, wildcards: bool) -> Type {
        grow(|| match &ty.kind {
            TypeKind::Var(name) => {
                self.scope.type_variables.get(name).copied().unwrap_or_else(Type::error)
            }
            TypeKind::Con(name) => self.build_named(name, Vec::new(), ty.span),
            TypeKind::Apply(..) => {
                let (head, arguments) = ty.spine();
                let arguments = arguments.iter().map(|it| self.build_part(it, wildcards)).collect();
                match &head.kind {
                    TypeKind::Con(name) => self.build_named(name, arguments, ty.span),
                    _ => apply_unless_error(self.build_part(head, wildcards), arguments),
                }
            }
            TypeKind::Function(sides) => Type::function(
                self.build_part(&sides[0], wildcards),
                self.build_part(&sides[1], wildcards),
            ),
            TypeKind::List(element) => Type::list(self.build_part(element, wildcards)),
            TypeKind::Tuple(components) => Type::tuple(&Vec::from_iter(
                components.iter().map(|it| self.build_part(it, wildcards)),
            )),
            TypeKind::Paren(inner) => self.build_part(inner, wildcards),
            TypeKind::Kinded(parts) => self.build_part(&parts[0], wildcards),
            TypeKind::Forall(binders, body) => self.build_scheme(binders, body).to_type(),
            TypeKind::Qualified(..) => self.build_scheme(&[], ty).to_type(),
            TypeKind::Wildcard if wildcards => {
                let kind = self.kind_at(ty.span);
                self.meta(kind)
            }
            TypeKind::Wildcard => {
                self.report(ty.span, Fault::MisplacedWildcard);
                Type::error()
            }
            _ => Type::error(),
        })
    }

    /// Builds `forall binders. ty`, taking in the context that `ty` starts with.
    pub(super) fn build_scheme(&mut self, binders: &[TypeBinder], ty: &TypeExpr) -> Scheme {
        self.scoped(|driver| {
            let variables = driver.bind_rigid(binders);
            let (context, body) = match &ty.without_parens().kind {
                TypeKind::Qualified(context, body) => {
                    (driver.build_written_context(context), &**body)
                }
                _ => (Vec::new(), ty),
            };
            Scheme::quantify(&variables, &context, driver.build_part(body, false))
        })
    }

    fn build_named(&mut self, name: &Name, mut arguments: Vec<Type>, span: Span) -> Type {
        let Some(global) = name.global() else { return Type::error() };
        let Some(constructor) = self.environment.type_constructor(global) else {
            return Type::error();
        };
        if constructor == KNOWN.equality && !self.allows_equalities {
            let feature = "an equality constraint";
            self.report(span, Fault::Unsupported { extension: "TypeFamilies", feature });
            return Type::error();
        }
        if let (true, [left, right]) = (constructor == KNOWN.equality, &arguments[..]) {
            return Pred::equality(*left, *right).0;
        }
        let Some(&Definition::Synonym { scheme, uses_all_parameters }) =
            self.environment.type_info(global).map(|info| &info.definition)
        else {
            return constructor.apps(arguments);
        };
        let (takes, given) = (scheme.binders().len(), arguments.len());
        if given < takes {
            self.report(span, Fault::SynonymArity { synonym: *name, takes, given });
            return Type::error();
        }
        let further = arguments.split_off(takes);
        // As in GHC, a `forall` behind a synonym is judged where it ends up.
        let is_synonym = |argument: &Type| matches!(argument.shape(), Shape::Alias { .. });
        if arguments.iter().any(|argument| argument.has(Has::FORALL) && !is_synonym(argument)) {
            self.report(span, Fault::Impredicative);
            return Type::error();
        }
        let expansion = scheme.body().instantiate(&arguments);
        if takes > 0 && expansion.is_larger_than(self.limits.type_size) {
            self.report(span, Fault::TypeTooLarge);
            return Type::error();
        }
        // A synonym that drops an argument is not kept: it would hide a variable from unification.
        let keep = uses_all_parameters && !expansion.has(Has::ERROR);
        let named =
            if keep { Type::alias(constructor.apps(arguments), expansion) } else { expansion };
        apply_unless_error(named, further)
    }

    /// Checks where `forall`s and contexts stand. One may be outermost if `outermost` says so,
    /// and under arrows with RankNTypes. Returns the type, or the error type.
    pub(in crate::infer) fn check_rank(&mut self, ty: Type, outermost: bool, span: Span) -> Type {
        let rank_n = self.has(Extension::RankNTypes);
        let body = match ty.as_scheme() {
            Some(scheme) if outermost && self.is_haskell98() => scheme.body(),
            _ if outermost => {
                let bodies = std::iter::successors(Some(ty), |ty| ty.as_scheme().map(Scheme::body));
                bodies.last().unwrap_or(ty)
            }
            _ => ty,
        };
        if !body.has(Has::FORALL) {
            return ty;
        }
        if is_impredicative(body) {
            self.report(span, Fault::Impredicative);
            return Type::error();
        }
        if !rank_n {
            let feature = "a `forall` or a context inside a type";
            self.report(span, Fault::NeedsExtension { extension: Extension::RankNTypes, feature });
        }
        ty
    }
}

fn apply_unless_error(head: Type, arguments: Vec<Type>) -> Type {
    if head.shape() == Shape::Error { head } else { head.apps(arguments) }
}

/// Whether a scheme stands in an argument of a type constructor other than `->`.
fn is_impredicative(ty: Type) -> bool {
    let (mut pending, mut seen) = (vec![ty], Memo::default());
    while let Some(part) = pending.pop() {
        if !part.has(Has::FORALL) || seen.repeats(part) {
            continue;
        }
        match (part.as_scheme(), part.as_function()) {
            (Some(scheme), _) => pending.push(scheme.body()),
            (_, Some((argument, result))) => pending.extend([argument, result]),
            _ => return true,
        }
    }
    false
}
