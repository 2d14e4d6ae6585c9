//! Type and data families, their instances, and the other declarations that start with `type`.

use super::Input;
use super::combinator::{Step, after, expecting, many, some, token};
use super::data::{data_body, head, parameter, written_head};
use super::layout::block;
use super::name::{binder, type_constructor, type_variable};
use super::type_atom::atomic_type;
use super::types::{chain, forall, kinded, starts_forall, ty};
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{
    DataInstance, Equation, FamilyBody, FamilyInstance, Flavour, Injectivity, Name, Passed,
    RoleAnnotation, TypeBinder, TypeBody, TypeDecl, TypeExpr, Word,
};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::sequence::separated_pair;

/// The place after the keywords. A class or an instance may leave out the second.
fn after_keywords(input: Input, has_second: bool) -> Input {
    let rest = if has_second { input.advance().advance() } else { input.advance() };
    input.need(Extension::TypeFamilies, input.span_to(rest));
    rest
}

/// `type family …` or `data family …`, which `class` may be the class of.
pub fn family(input: Input, class: Option<Name>) -> Step<TypeDecl> {
    let (rest, head) = head(after_keywords(input, input.advance().is("family")))?;
    let (rest, kind) = after(Kind::DoubleColon, ty).parse(rest)?;
    let flavour = if input.peek() == Kind::Data { Flavour::Data } else { Flavour::Open };
    let mut body = FamilyBody { flavour, kind, result: None, injectivity: None, class };
    let mut rest = rest;
    if input.peek() == Kind::Type {
        if body.kind.is_none() && rest.peek() == Kind::Equals {
            (rest, ()) = result_variable(rest.advance(), &mut body)?;
        }
        if class.is_none() && rest.peek() == Kind::Where {
            (rest, body.flavour) = equations.map(Flavour::Closed).parse(rest.advance())?;
        }
    }
    let decl = head.declare(TypeBody::Family(body), input.span_to(rest));
    if let Some(context) = decl.context.first() {
        return rest.fail(Fault::Malformed(Malformed::FamilyHead), context.span);
    }
    Ok((rest, decl))
}

/// `r | r -> a b`
fn result_variable<'a>(input: Input<'a>, body: &mut FamilyBody) -> Step<'a, ()> {
    let (rest, written) = atomic_type(input)?;
    let Some(TypeBinder { name, kind, .. }) = parameter(&written) else {
        return rest.fail(Fault::Malformed(Malformed::FamilyResult), written.span);
    };
    let injectivity = separated_pair(type_variable, token(Kind::Arrow), some(type_variable))
        .map(|(result, determines)| Injectivity { result, determines });
    let (rest, injectivity) = after(Kind::Bar, injectivity).parse(rest)?;
    input.need(Extension::TypeFamilyDependencies, input.span_to(rest));
    (body.result, body.kind, body.injectivity) = (Some(name), kind, injectivity);
    Ok((rest, ()))
}

fn equations(input: Input) -> Step<Vec<Equation>> {
    let entry = alt((token(Kind::DotDot).map(|_| None), equation.map(Some)));
    block(entry).map(|entries| entries.into_iter().flatten().collect()).parse(input)
}

/// Whether the `type` at `input`, in a class, declares a family rather than its default.
pub fn declares_family(input: Input) -> bool {
    let ends = |kind| matches!(kind, Kind::Semicolon | Kind::CloseBrace);
    let has = |kind| input.outline().take_while(|it| !ends(it.peek())).any(|it| it.peek() == kind);
    input.advance().peek() != Kind::Instance
        && (input.advance().is("family") || !has(Kind::Equals) || has(Kind::Bar))
}

fn binders(input: Input) -> Step<Option<Vec<TypeBinder>>> {
    if !starts_forall(input) {
        return Ok((input, None));
    }
    input.need(Extension::ExplicitForAll, input.span());
    let (rest, binders) = forall(input)?;
    if let Some(inferred) = binders.iter().find(|binder| binder.passed == Passed::Inferred) {
        input.report(Fault::Malformed(Malformed::Binder), inferred.name.span);
    }
    Ok((rest, Some(binders)))
}

fn equation(input: Input) -> Step<Equation> {
    let sides = separated_pair(expecting(Expected::TypeName, chain), token(Kind::Equals), kinded);
    let (rest, (binders, (left, right))) = (binders, sides).parse(input)?;
    Ok((rest, Equation { binders, left, right, span: input.span_to(rest) }))
}

/// `type instance …`
pub fn type_instance(input: Input) -> Step<Equation> {
    let (rest, equation) =
        equation(after_keywords(input, input.advance().peek() == Kind::Instance))?;
    Ok((rest, Equation { span: input.span_to(rest), ..equation }))
}

/// `type instance …`, `data instance …` or `newtype instance …`
pub fn family_instance(input: Input) -> Step<FamilyInstance> {
    if input.peek() == Kind::Type {
        return type_instance.map(FamilyInstance::Type).parse(input);
    }
    let start = after_keywords(input, input.advance().peek() == Kind::Instance);
    let (rest, (binders, (context, head))) = (binders, written_head).parse(start)?;
    let (rest, body) = data_body(input, rest, head.span)?;
    if let Some((_, span)) = context {
        input.need(Extension::DatatypeContexts, span);
    }
    let (context, span) = (context.map(|it| it.0).unwrap_or_default(), input.span_to(rest));
    Ok((rest, FamilyInstance::Data(DataInstance { binders, context, head, body, span })))
}

pub fn starts_kind_signature(input: Input) -> bool {
    type_constructor(input.advance()).is_ok_and(|(rest, _)| rest.peek() == Kind::DoubleColon)
}

/// `type T :: kind`
pub fn kind_signature(input: Input) -> Step<(Name, TypeExpr)> {
    let mut parts = separated_pair(binder(type_constructor), token(Kind::DoubleColon), kinded);
    let (rest, signature) = parts.parse(input.advance())?;
    input.need(Extension::StandaloneKindSignatures, input.span_to(rest));
    Ok((rest, signature))
}

/// `type role T nominal _`
pub fn roles(input: Input) -> Step<(Name, RoleAnnotation)> {
    let inferred = token(Kind::Underscore).map(|span| Word { text: Symbol::new("_"), span });
    let roles = many(alt((inferred, type_variable)));
    let (rest, (name, roles)) = (type_constructor, roles).parse(input.advance().advance())?;
    input.need(Extension::RoleAnnotations, input.span_to(rest));
    Ok((rest, (name, RoleAnnotation { roles, span: input.span_to(rest) })))
}
