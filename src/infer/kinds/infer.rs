//! Kind inference (Report 4.6).
//!
//! A kind with unknowns is held as a type over `*`, `Constraint` and `->`, so the one unifier
//! serves both. An unknown that is left at the end of a declaration group is `*`.

use crate::base::persistent::Map;
use crate::base::{Global, ModuleId, Span, Symbol, grow};
use crate::infer::Fault;
use crate::infer::driver::Driver;
use crate::syntax::ast::{Name, TypeBinder, TypeExpr, TypeKind};
use crate::types::{ClashKind, Kind, Memo, Shape, Type};
use rustc_hash::{FxHashMap, FxHashSet};

/// The kinds of the type variables whose binders are being inferred.
pub(in crate::infer) type KindScope = Map<Symbol, Type>;

pub(in crate::infer) struct KindTables {
    pub star: Type,
    pub constraint: Type,
    /// The kinds of the declarations in the group being inferred.
    pub group: FxHashMap<Global, Type>,
    /// The kind of each type variable and wildcard, by the position of its binder.
    binders: FxHashMap<u32, Type>,
    /// The types in which an error was found.
    pub(super) faulty: FxHashSet<Span>,
}

impl Default for KindTables {
    fn default() -> Self {
        KindTables {
            star: Kind::star().0,
            constraint: Kind::constraint().0,
            group: FxHashMap::default(),
            binders: FxHashMap::default(),
            faulty: FxHashSet::default(),
        }
    }
}

impl KindTables {
    pub fn term(&mut self, kind: Kind) -> Type {
        kind.0
    }
}

/// An error has been reported, and the rest of the type is skipped.
struct Reported;

type Checked = Result<(), Reported>;

impl Driver<'_> {
    pub(in crate::infer) fn unknown_kind(&mut self) -> Type {
        self.meta_at(u32::MAX, Kind::star())
    }

    /// The kind that a term has come to, with `*` for what is still unknown.
    pub(in crate::infer) fn settle(&mut self, term: Type) -> Kind {
        self.settle_with(term, &mut Memo::default())
    }

    fn settle_with(&mut self, term: Type, memo: &mut Memo<Type, Kind>) -> Kind {
        let term = self.expose(term);
        let Some((argument, result)) = term.as_function() else {
            return if term == self.kinds.constraint { Kind::constraint() } else { Kind::star() };
        };
        memo.get(&term).unwrap_or_else(|| {
            let argument = grow(|| self.settle_with(argument, memo));
            let kind = Kind::arrow(argument, grow(|| self.settle_with(result, memo)));
            memo.insert(term, kind);
            kind
        })
    }

    /// The kind that was inferred for the variable whose binder is at `span`.
    pub(in crate::infer) fn kind_at(&mut self, span: Span) -> Kind {
        self.kinds.binders.remove(&span.start).map_or(Kind::star(), |term| self.settle(term))
    }

    /// Brings binders into a kind scope, and returns their kinds.
    pub(in crate::infer) fn bind_kinds(
        &mut self,
        binders: &[TypeBinder],
        scope: &mut KindScope,
    ) -> Vec<Type> {
        let bind = |binder: &TypeBinder| {
            let kind = match &binder.kind {
                Some(written) => self.written_kind(written),
                None => self.unknown_kind(),
            };
            self.kinds.binders.insert(binder.name.span.start, kind);
            scope.insert(binder.name.text, kind);
            kind
        };
        binders.iter().map(bind).collect()
    }

    /// Reads a kind annotation.
    pub(in crate::infer) fn written_kind(&mut self, written: &TypeExpr) -> Type {
        let from_data_kind = |name: &Name, text: &str| {
            name.text.as_str() == text
                && name.global().is_some_and(|it| it.module == ModuleId::library("Data.Kind"))
        };
        let fault = match &written.without_parens().kind {
            TypeKind::Star => return self.kinds.star,
            TypeKind::Con(name) if from_data_kind(name, "Type") => return self.kinds.star,
            TypeKind::Con(name) if from_data_kind(name, "Constraint") => {
                return self.kinds.constraint;
            }
            TypeKind::Function(sides) => {
                let [argument, result] =
                    sides.each_ref().map(|side| grow(|| self.written_kind(side)));
                return Type::function(argument, result);
            }
            TypeKind::Invalid => return self.unknown_kind(),
            TypeKind::Con(name) if name.global().is_none() => return self.unknown_kind(),
            TypeKind::Var(_) => {
                Fault::Unsupported { extension: "PolyKinds", feature: "a kind variable" }
            }
            _ => Fault::NotAKind,
        };
        self.report(written.span, fault);
        self.unknown_kind()
    }

    /// Checks that a whole type has a kind. If not, building it gives the error type.
    pub(in crate::infer) fn check_kind(
        &mut self,
        ty: &TypeExpr,
        expected: Type,
        scope: &KindScope,
    ) {
        if self.kind_check(ty, expected, scope).is_err() {
            self.kinds.faulty.insert(ty.span);
        }
    }

    pub(in crate::infer) fn check_context_kinds(
        &mut self,
        context: &[TypeExpr],
        scope: &KindScope,
    ) {
        for pred in context {
            self.check_kind(pred, self.kinds.constraint, scope);
        }
    }

    fn kind_check(&mut self, ty: &TypeExpr, expected: Type, scope: &KindScope) -> Checked {
        grow(|| {
            let star = self.kinds.star;
            let parts: &[TypeExpr] = match &ty.kind {
                TypeKind::Function(sides) => &sides[..],
                TypeKind::List(element) => std::slice::from_ref(element),
                TypeKind::Tuple(_) if self.expose(expected) == self.kinds.constraint => {
                    let feature = "a tuple inside a context";
                    self.report(
                        ty.span,
                        Fault::Unsupported { extension: "ConstraintKinds", feature },
                    );
                    return Err(Reported);
                }
                TypeKind::Tuple(components) => components,
                TypeKind::Paren(inner) => return self.kind_check(inner, expected, scope),
                TypeKind::Forall(binders, body) => {
                    let mut scope = scope.clone();
                    self.bind_kinds(binders, &mut scope);
                    return self.kind_check(body, expected, &scope);
                }
                TypeKind::Qualified(context, body) => {
                    for pred in context {
                        self.kind_check(pred, self.kinds.constraint, scope)?;
                    }
                    return self.kind_check(body, expected, scope);
                }
                _ => {
                    let actual = self.application_kind(ty, scope)?;
                    return self.unify_kinds(ty.span, expected, actual);
                }
            };
            parts.iter().try_for_each(|part| self.kind_check(part, star, scope))?;
            self.unify_kinds(ty.span, expected, star)
        })
    }

    fn application_kind(&mut self, ty: &TypeExpr, scope: &KindScope) -> Result<Type, Reported> {
        let (head, arguments) = ty.spine();
        let head_kind = self.head_kind(head, scope)?;
        let mut kind = head_kind;
        for argument in &arguments {
            let exposed = self.expose(kind);
            let (parameter, result) = match exposed.as_function() {
                Some(sides) => sides,
                None if matches!(exposed.shape(), Shape::Meta(_)) => {
                    let sides = (self.unknown_kind(), self.unknown_kind());
                    self.unify_kinds(head.span, exposed, Type::function(sides.0, sides.1))?;
                    sides
                }
                None => {
                    let kind = self.apply(head_kind);
                    self.report(
                        ty.span,
                        Fault::TooManyTypeArguments { kind, given: arguments.len() },
                    );
                    return Err(Reported);
                }
            };
            self.kind_check(argument, parameter, scope)?;
            kind = result;
        }
        Ok(kind)
    }

    fn head_kind(&mut self, head: &TypeExpr, scope: &KindScope) -> Result<Type, Reported> {
        match &head.kind {
            TypeKind::Var(name) => {
                let outer = self.scope.type_variables.get(name).map(|ty| ty.kind());
                let kind = scope.get(name).copied().or_else(|| Some(self.kinds.term(outer?)));
                kind.ok_or_else(|| {
                    self.report_first(head.span, Fault::UnboundTypeVariable(*name));
                    Reported
                })
            }
            TypeKind::Con(name) if name.text.as_str() == "~" => {
                let side = self.unknown_kind();
                Ok(Type::functions(&[side, side], self.kinds.constraint))
            }
            TypeKind::Con(name) => {
                let known = name.global().and_then(|global| {
                    let declared = self.environment.type_constructor(global).map(Type::kind);
                    self.kinds
                        .group
                        .get(&global)
                        .copied()
                        .or_else(|| Some(self.kinds.term(declared?)))
                });
                Ok(known.unwrap_or_else(|| self.unknown_kind()))
            }
            TypeKind::Kinded(parts) => {
                let kind = self.written_kind(&parts[1]);
                self.kind_check(&parts[0], kind, scope).map(|()| kind)
            }
            TypeKind::Wildcard => {
                let kind = self.unknown_kind();
                self.kinds.binders.insert(head.span.start, kind);
                Ok(kind)
            }
            TypeKind::Star => {
                let feature = "a kind used as a type";
                self.report(head.span, Fault::Unsupported { extension: "DataKinds", feature });
                Err(Reported)
            }
            TypeKind::Invalid | TypeKind::Chain(_) => Ok(self.unknown_kind()),
            _ => {
                let kind = self.unknown_kind();
                self.kind_check(head, kind, scope).map(|()| kind)
            }
        }
    }

    fn unify_kinds(&mut self, span: Span, expected: Type, actual: Type) -> Checked {
        self.state.subst.unify(expected, actual, span).map_err(|clash| {
            let (expected, actual) = (self.apply(expected), self.apply(actual));
            let infinite = clash.kind == ClashKind::Infinite;
            self.report(span, Fault::KindMismatch { expected, actual, infinite });
            Reported
        })
    }
}
