//! A short cut for the usual signature, in which the first use of each variable shows its kind.
//!
//! It needs no unknowns and reports nothing. At anything else it gives up, and the type is
//! elaborated in full, so the answer is always the one that elaboration would give.

use super::Needs;
use crate::base::{Extension, Few, Symbol, grow};
use crate::infer::Definition;
use crate::infer::driver::Driver;
use crate::syntax::ast::{Name, Passed, TypeExpr, TypeKind};
use crate::types::{Binder, Has, Kind, PRIMITIVE, Pred, Scheme, Type, wired_kind};

/// With more variables than this, searching a list would cost more than the short cut saves.
const MOST_VARIABLES: usize = 32;

struct Plain<'d, 'a> {
    driver: &'d Driver<'a>,
    variables: Few<(Symbol, Option<Kind>)>,
    is_explicit: bool,
    /// Without PolyKinds, a kind that nothing decides is `*`.
    may_default: bool,
}

impl Driver<'_> {
    pub(in crate::infer) fn plain_scheme(
        &mut self,
        written: &TypeExpr,
        needs: Needs,
    ) -> Option<Scheme> {
        let (reading, kind) = (self.kinds.reading, Kind(needs.kind));
        if reading.is_kind || reading.is_draft {
            return None;
        }
        let may_default = !self.has(Extension::PolyKinds);
        let mut plain =
            Plain { driver: self, variables: Few::new(), is_explicit: false, may_default };
        let (scheme, context) = plain.scheme(written, kind)?;
        // The rules check the form of an instance's context with the instance.
        if !context.is_empty() && self.checks_form() && kind == Kind::star() {
            let preds = self.reopen(scheme).context;
            self.written_contexts.extend(context.iter().map(|pred| pred.span).zip(preds));
        }
        Some(scheme)
    }
}

impl Plain<'_, '_> {
    fn scheme<'t>(&mut self, mut ty: &'t TypeExpr, kind: Kind) -> Option<(Scheme, &'t [TypeExpr])> {
        if let TypeKind::Forall(binders, body) = &ty.kind {
            for binder in binders {
                let kind = match &binder.kind {
                    _ if binder.passed != Passed::Specified => return None,
                    _ if binders.len() > MOST_VARIABLES => return None,
                    Some(written) => Some(plain_kind(written)?),
                    None => None,
                };
                self.variables.push((binder.name.text, kind));
            }
            (self.is_explicit, ty) = (true, body);
        }
        let (written, body) = match &ty.kind {
            TypeKind::Qualified(context, body) => (&context[..], &**body),
            _ => (&[][..], ty),
        };
        let context = written.iter().map(|it| self.pred(it)).collect::<Option<Few<Pred>>>()?;
        let body = self.ty(body, kind)?;
        let binder = |&(name, kind): &(Symbol, Option<Kind>)| {
            Some(Binder::new(Some(name), kind.or(self.may_default.then(Kind::star))?))
        };
        let binders = self.variables.iter().map(binder).collect::<Option<Few<Binder>>>()?;
        Some((Scheme::new(&binders, &context, body), written))
    }

    fn pred(&mut self, written: &TypeExpr) -> Option<Pred> {
        let TypeKind::Con(name) = &written.spine().0.kind else { return None };
        let info = self.driver.environment.type_info(name.global()?)?;
        matches!(info.definition, Definition::Class).then_some(())?;
        Some(Pred(self.ty(written, Kind::constraint())?)).filter(|it| !it.is_implicit_parameter())
    }

    fn ty(&mut self, written: &TypeExpr, kind: Kind) -> Option<Type> {
        let star = Kind::star();
        let ty = grow(|| match &written.without_parens().kind {
            TypeKind::Function(sides) => {
                Some(Type::function(self.ty(&sides[0], star)?, self.ty(&sides[1], star)?))
            }
            TypeKind::List(element) => Some(Type::list(self.ty(element, star)?)),
            TypeKind::Tuple(parts) => {
                let parts =
                    parts.iter().map(|it| self.ty(it, star)).collect::<Option<Few<Type>>>()?;
                Some(Type::tuple(&parts))
            }
            _ => match written.spine() {
                (TypeExpr { kind: TypeKind::Con(name), .. }, arguments) => {
                    self.named(name, &arguments)
                }
                (TypeExpr { kind: TypeKind::Var(name), .. }, arguments) => {
                    let head = self.variable(*name, arguments.len(), kind)?;
                    self.applied(head, &arguments)
                }
                _ => None,
            },
        })?;
        (ty.kind() == kind).then_some(ty)
    }

    fn applied(&mut self, head: Type, arguments: &[&TypeExpr]) -> Option<Type> {
        arguments
            .iter()
            .try_fold(head, |ty, it| Some(ty.app(self.ty(it, ty.kind().as_arrow()?.0)?)))
    }

    /// A variable that gives a type of kind `result` with `count` arguments.
    fn variable(&mut self, name: Symbol, count: usize, result: Kind) -> Option<Type> {
        let index = match self.variables.iter().position(|it| it.0 == name) {
            Some(index) => index,
            None => match self.driver.scope.type_variables.get(&name) {
                Some(outer) => {
                    return Some(*outer).filter(|it| !it.has(Has::META) && is_closed(it.kind()));
                }
                None if self.is_explicit || self.variables.len() > MOST_VARIABLES => return None,
                None => {
                    self.variables.push((name, None));
                    self.variables.len() - 1
                }
            },
        };
        let guess = || Kind::function(std::iter::repeat_n(Kind::star(), count), result);
        let kind =
            self.variables[index].1.or_else(|| (count == 0 || self.may_default).then(guess))?;
        self.variables[index].1 = Some(kind);
        Some(Type::bound(index, kind))
    }

    fn named(&mut self, name: &Name, arguments: &[&TypeExpr]) -> Option<Type> {
        let (name, environment) = (name.global()?, &self.driver.environment);
        let info = environment.type_info(name);
        let head = info.map(|it| it.constructor).or_else(|| environment.type_constructor(name))?;
        if !is_closed(head.kind()) || wired_kind(name).is_some() {
            return None;
        }
        let synonym = match info.map(|it| &it.definition) {
            Some(Definition::Synonym(synonym)) => *synonym,
            Some(Definition::Family(_)) => return None,
            _ => return self.applied(head, arguments),
        };
        let (own, further) = arguments.split_at_checked(synonym.takes)?;
        let call = self.applied(head, own)?;
        let expansion = synonym.scheme.body().instantiate(&call.arguments());
        let is_plain = synonym.uses_all_parameters
            && !expansion.has(Has::FORALL | Has::ERROR | Has::FAMILY)
            && !expansion.is_larger_than(self.driver.limits.type_size);
        self.applied(is_plain.then(|| Type::alias(call, expansion))?, further)
    }
}

fn is_closed(kind: Kind) -> bool {
    !kind.0.has(Has::VARIABLE | Has::FORALL | Has::ERROR | Has::FAMILY)
}

fn plain_kind(written: &TypeExpr) -> Option<Kind> {
    match &written.without_parens().kind {
        TypeKind::Star => Some(Kind::star()),
        TypeKind::Con(name) => {
            (wired_kind(name.global()?)?.unalias() == PRIMITIVE.star).then(Kind::star)
        }
        TypeKind::Function(sides) => {
            grow(|| Some(Kind::arrow(plain_kind(&sides[0])?, plain_kind(&sides[1])?)))
        }
        _ => None,
    }
}
