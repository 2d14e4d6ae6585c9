//! A head applied to arguments. The head's kind says which arguments are written, and the others
//! become new variables.

use super::{Elaborated, Needs, Reported, invisible_binders};
use crate::base::{Extension, Few, Span, grow};
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, Fault, KindReason};
use crate::syntax::ast::{Passed, TypeExpr, TypeKind};
use crate::types::{Binder, Kind, PRIMITIVE, Scheme, Shape, Type};

/// A type and its kind. The type's own record of that waits for the substitution.
#[derive(Clone, Copy)]
pub(in crate::infer) struct Kinded {
    pub ty: Type,
    pub kind: Type,
}

impl Kinded {
    pub fn of(ty: Type) -> Kinded {
        Kinded { ty, kind: ty.kind().0 }
    }
}

/// The arguments so far, and the kind that the head has with them.
struct Call {
    arguments: Few<Type>,
    kind: Type,
}

/// The kind has no place for an argument.
struct TooMany;

impl Driver<'_> {
    pub(super) fn application(&mut self, written: &TypeExpr) -> Elaborated<Kinded> {
        let (head, arguments) = written.spine();
        let function = grow(|| self.type_head(head))?;
        if function.ty == PRIMITIVE.arrow && arguments.len() <= 2 {
            let side = |ty: Type, it: &&TypeExpr| Ok(ty.app(self.side_of_arrow(it)?));
            return arguments.iter().try_fold(function.ty, side).map(Kinded::of);
        }
        let saturation = self.saturation_of(head);
        if arguments.is_empty() && saturation.is_none() {
            return Ok(function);
        }
        let is_liberal = saturation.is_some_and(|it| it.synonym.is_some())
            && self.has(Extension::LiberalTypeSynonyms);
        let mut call = Call { arguments: Few::new(), kind: function.kind };
        for (position, argument) in arguments.iter().enumerate() {
            let reason = KindReason::Argument { function: head.span, position: position + 1 };
            let passed = self.reading(
                |it| it.allows_partial_synonyms |= is_liberal,
                |driver| driver.pass(&mut call, argument, reason),
            )?;
            if let Err(TooMany) = passed {
                return Err(self.too_many(written, function.kind, call.kind, position));
            }
        }
        let Some(saturation) = saturation else {
            return Ok(Kinded {
                ty: apply_unless_error(function.ty, call.arguments),
                kind: call.kind,
            });
        };
        while call.arguments.len() < saturation.arity
            && self.pass_invisible(&mut call, written.span)?
        {}
        let ty = self.saturated(function.ty, saturation, &call.arguments, written.span)?;
        Ok(Kinded { ty, kind: call.kind })
    }

    /// Adds a written argument, after the invisible ones that come before it.
    fn pass(
        &mut self,
        call: &mut Call,
        written: &TypeExpr,
        reason: KindReason,
    ) -> Elaborated<Result<(), TooMany>> {
        let visible_kind =
            if let TypeKind::KindArgument(it) = &written.kind { Some(it) } else { None };
        let wanted = if visible_kind.is_some() { Passed::Specified } else { Passed::Required };
        while let Some((scheme, binder)) = self.next_binder(call, written.span)? {
            let needs = Needs::of(binder.kind.0, reason);
            // GHC's interfaces write the inferred arguments too.
            let passed = match binder.passed {
                Passed::Inferred if self.kinds.is_trusted => Passed::Specified,
                passed => passed,
            };
            let argument = match visible_kind {
                _ if passed == Passed::Required && wanted != Passed::Required => break,
                _ if passed != wanted => self.meta(binder.kind),
                Some(kind) => self.reading(
                    |it| it.allows_wildcards = true,
                    |driver| driver.kind_argument(kind, needs),
                )?,
                None => self.elaborate(written, needs)?,
            };
            call.arguments.push(argument);
            call.kind = scheme.apply_first(argument);
            if passed == wanted {
                return Ok(Ok(()));
            }
        }
        let sides = self.split_kind(call.kind, written.span).filter(|_| visible_kind.is_none());
        let Some((parameter, result)) = sides else { return Ok(Err(TooMany)) };
        call.arguments.push(self.elaborate(written, Needs::of(parameter, reason))?);
        call.kind = result;
        Ok(Ok(()))
    }

    /// A `_` after `@` is no part of a partial signature, so it is not listed.
    fn kind_argument(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated {
        let listed = self.kinds.wildcards.len();
        let kind = self.elaborate_kind(written, needs);
        self.kinds.wildcards.truncate(listed);
        kind
    }

    /// The binder that the kind starts with. The equalities of a promoted constructor are
    /// unified on the way.
    fn next_binder(&mut self, call: &mut Call, span: Span) -> Elaborated<Option<(Scheme, Binder)>> {
        while let Some(scheme) = self.expose(call.kind).as_scheme() {
            if let Some(binder) = scheme.binders().first() {
                return Ok(Some((scheme, *binder)));
            }
            let (context, body) = scheme.instantiate(&[]);
            for pred in context {
                if let [left, right] = pred.arguments()[..] {
                    self.expect_kind(span, left, Needs::kind(Kind(right)))?;
                }
            }
            call.kind = body;
        }
        Ok(None)
    }

    /// Adds the next argument as a new variable, and says whether it is an invisible one.
    fn pass_invisible(&mut self, call: &mut Call, span: Span) -> Elaborated<bool> {
        let next = self.next_binder(call, span)?.filter(|it| it.1.passed != Passed::Required);
        let Some((scheme, binder)) = next else { return Ok(false) };
        let argument = self.meta(binder.kind);
        call.arguments.push(argument);
        call.kind = scheme.apply_first(argument);
        Ok(true)
    }

    /// Applies a type to new variables for its next invisible arguments, but for the last `kept`.
    pub(in crate::infer) fn instantiate_kind(
        &mut self,
        span: Span,
        found: Kinded,
        kept: usize,
    ) -> Elaborated<Kinded> {
        let kind = self.expose(found.kind);
        if kind.as_scheme().is_none() {
            return Ok(found);
        }
        let mut call = Call { arguments: Few::new(), kind };
        for _ in kept..invisible_binders(kind) {
            self.pass_invisible(&mut call, span)?;
        }
        self.next_binder(&mut call, span)?;
        Ok(Kinded { ty: apply_unless_error(found.ty, call.arguments), kind: call.kind })
    }

    /// The two sides of a kind that is an arrow or can be made one.
    pub(in crate::infer) fn split_kind(&mut self, kind: Type, span: Span) -> Option<(Type, Type)> {
        let exposed = self.expose_kind(kind);
        if let Some(sides) = exposed.as_function() {
            return Some(sides);
        }
        let sides = (self.unknown_kind(), self.unknown_kind());
        self.unify(exposed, Type::function(sides.0, sides.1), span).is_ok().then_some(sides)
    }

    /// Reports the argument at `position`, for which the kind `rest` has no place.
    fn too_many(
        &mut self,
        written: &TypeExpr,
        kind: Type,
        rest: Type,
        position: usize,
    ) -> Reported {
        let (_, arguments) = written.spine();
        let is_kind = |it: &TypeExpr| matches!(it.kind, TypeKind::KindArgument(_));
        if let Some(argument) = arguments.get(position).filter(|it| is_kind(it)) {
            let kind = self.shown_kind(if position == 0 { kind } else { rest });
            return self.refuse(argument.span, DeclarationFault::KindArgument { kind });
        }
        let given = arguments.iter().filter(|it| !is_kind(it)).count();
        let kind = self.shown_kind(kind);
        self.report(written.span, Fault::TooManyTypeArguments { kind, given });
        Reported
    }
}

pub(super) fn apply_unless_error(head: Type, arguments: impl IntoIterator<Item = Type>) -> Type {
    if head.shape() == Shape::Error { head } else { head.apps(arguments) }
}
