//! Declarations of data types, newtypes and synonyms (Report 4.2), and the heads of classes.

use super::Input;
use super::combinator::{Step, after, braced, commas, expecting, many, separated, token, tupled};
use super::name::{binder, constructor, constructor_operator, unqualified, variable};
use super::types::{
    application, atomic_type, chain, forall, is_strictness_mark, kinded, predicates, starts_forall,
    ty,
};
use crate::base::{Extension, Span};
use crate::syntax::ast::{
    Constructor, DataBody, Field, Home, Link, Name, TypeBinder, TypeBody, TypeDecl, TypeExpr,
    TypeKind, Word,
};
use crate::syntax::error::{Expected, Fault, HeadPart, NewtypeFault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{preceded, separated_pair, terminated};

/// `context => Name parameters`
pub struct Head {
    context: Option<(Vec<TypeExpr>, Span)>,
    name: Name,
    parameters: Vec<TypeBinder>,
}

impl Head {
    pub fn declare(self, body: TypeBody, span: Span) -> TypeDecl {
        let context = self.context.map(|(context, _)| context).unwrap_or_default();
        let Head { name, parameters, .. } = self;
        TypeDecl { name, parameters, context, body, signature: None, roles: None, span }
    }
}

/// A head is read as a type, since only a `=>` further on tells it from a context.
pub fn head(input: Input) -> Step<Head> {
    let (rest, (first, second)) =
        (expecting(Expected::TypeName, chain), after(Kind::DoubleArrow, chain)).parse(input)?;
    let span = first.span;
    match second {
        Some(written) => checked_head(rest, Some((predicates(first), span)), &written),
        None => checked_head(rest, None, &first),
    }
}

fn checked_head<'a>(
    rest: Input<'a>,
    context: Option<(Vec<TypeExpr>, Span)>,
    written: &TypeExpr,
) -> Step<'a, Head> {
    let (function, mut arguments) = written.spine();
    let name = match &function.kind {
        TypeKind::Con(name) => Some(*name),
        TypeKind::Chain(links) => match links.as_slice() {
            [Link::Operand(left), Link::Operator(name), Link::Operand(right)] => {
                arguments.insert_from_slice(0, &[left, right]);
                Some(*name)
            }
            _ => None,
        },
        _ => None,
    };
    let Some(name) = name.filter(|name| name.home == Home::Unknown) else {
        return rest.fail(Fault::MalformedHead(HeadPart::Name), function.span);
    };
    match arguments.into_iter().map(|it| parameter(it).ok_or(it.span)).collect() {
        Ok(parameters) => Ok((rest, Head { context, name: unqualified(rest, name), parameters })),
        Err(span) => rest.fail(Fault::MalformedHead(HeadPart::Parameter), span),
    }
}

fn parameter(written: &TypeExpr) -> Option<TypeBinder> {
    let (variable, kind) = match &written.without_parens().kind {
        TypeKind::Kinded(parts) => (&parts[0], Some(parts[1].clone())),
        _ => (written.without_parens(), None),
    };
    let TypeKind::Var(text) = variable.kind else { return None };
    Some(TypeBinder::new(Word { text, span: variable.span }, kind))
}

pub fn synonym(input: Input) -> Step<TypeDecl> {
    let (rest, written) = expecting(Expected::TypeName, chain).parse(input.advance())?;
    let (rest, body) = preceded(token(Kind::Equals), kinded).parse(rest)?;
    let (rest, head) = checked_head(rest, None, &written)?;
    Ok((rest, head.declare(TypeBody::Synonym(body), input.span_to(rest))))
}

pub fn data(input: Input) -> Step<TypeDecl> {
    let (rest, (head, kind)) = (head, after(Kind::DoubleColon, ty)).parse(input.advance())?;
    let (rest, constructors) = match kind {
        Some(_) => (rest, None),
        None => after(Kind::Equals, separated(Kind::Bar, data_constructor)).parse(rest)?,
    };
    let (rest, deriving) = after(Kind::Deriving, deriving).parse(rest)?;
    if constructors.is_none()
        && !matches!(rest.peek(), Kind::End | Kind::Semicolon | Kind::CloseBrace)
    {
        return rest.expected(Expected::Token(Kind::Equals));
    }
    let (constructors, deriving) = (constructors.unwrap_or_default(), deriving.unwrap_or_default());
    let body = DataBody {
        is_newtype: input.peek() == Kind::Newtype,
        kind,
        constructors,
        deriving,
        ..DataBody::default()
    };
    check_data(input, &head, &body);
    Ok((rest, head.declare(TypeBody::Data(body), input.span_to(rest))))
}

fn check_data(input: Input, head: &Head, body: &DataBody) {
    if let Some((_, span)) = head.context {
        input.need(Extension::DatatypeContexts, span);
    }
    if let Some(kind) = &body.kind {
        input.need(Extension::KindSignatures, kind.span);
    }
    if body.is_newtype {
        if let Some((fault, span)) = newtype_fault(head.name, &body.constructors) {
            input.report(Fault::Newtype(fault), span);
        }
    } else if body.constructors.is_empty() {
        input.need(Extension::EmptyDataDecls, head.name.span);
    }
}

fn newtype_fault(name: Name, constructors: &[Constructor]) -> Option<(NewtypeFault, Span)> {
    let [only] = constructors else {
        let span = constructors.get(1).map_or(name.span, |second| second.span);
        return Some((NewtypeFault::Constructors(constructors.len()), span));
    };
    let fault = match only.fields.as_slice() {
        _ if !only.existentials.is_empty() || !only.context.is_empty() => NewtypeFault::Existential,
        [field] if field.strict => NewtypeFault::Strict,
        [_] => return None,
        fields => NewtypeFault::Fields(fields.len()),
    };
    Some((fault, only.span))
}

fn deriving(input: Input) -> Step<Vec<TypeExpr>> {
    match input.peek() {
        Kind::OpenParen => tupled(ty).parse(input),
        Kind::ConId => atomic_type.map(|class| vec![class]).parse(input),
        _ => input.expected(Expected::Class),
    }
}

/// The places in one constructor's declaration that are outside any bracket.
fn outline(input: Input) -> impl Iterator<Item = Input> {
    use Kind::*;
    let ends = |kind| matches!(kind, Bar | Deriving | Semicolon | CloseBrace);
    input.outline().take_while(move |place| !ends(place.peek()))
}

fn data_constructor(input: Input) -> Step<Constructor> {
    let (mut rest, mut existentials, mut context) = (input, Vec::new(), Vec::new());
    if starts_forall(rest) {
        (rest, existentials) = forall(rest)?;
    }
    if outline(rest).any(|place| place.peek() == Kind::DoubleArrow) {
        (rest, context) =
            terminated(chain.map(predicates), token(Kind::DoubleArrow)).parse(rest)?;
    }
    if rest.position > input.position {
        input.need(Extension::ExistentialQuantification, input.span_to(rest));
    }
    let is_infix = outline(rest).any(|it| matches!(it.peek(), Kind::ConSym | Kind::Backtick));
    let (rest, (name, fields)) = if is_infix { infix(rest) } else { prefix(rest) }?;
    if name.home != Home::Unknown {
        return rest.fail(Fault::MalformedHead(HeadPart::Name), name.span);
    }
    Ok((
        rest,
        Constructor {
            name,
            existentials,
            context,
            fields,
            result: None,
            span: input.span_to(rest),
        },
    ))
}

fn infix(input: Input) -> Step<(Name, Vec<Field>)> {
    (field(application), binder(constructor_operator), field(application))
        .map(|(left, name, right)| (name, vec![left, right]))
        .parse(input)
}

fn prefix(input: Input) -> Step<(Name, Vec<Field>)> {
    let (rest, name) = binder(constructor).parse(input)?;
    let (rest, fields) = if rest.peek() == Kind::OpenBrace {
        braced(labelled_fields).map(|groups| groups.concat()).parse(rest)?
    } else {
        many(field(atomic_type)).parse(rest)?
    };
    Ok((rest, (name, fields)))
}

/// `a, b :: Int`
fn labelled_fields(input: Input) -> Step<Vec<Field>> {
    let labels = commas(binder(variable));
    let (rest, (labels, field)) =
        separated_pair(labels, token(Kind::DoubleColon), field(ty)).parse(input)?;
    let labelled = |label| Field { label: Some(label), ..field.clone() };
    Ok((rest, labels.into_iter().map(labelled).collect()))
}

/// `!` and an atomic type, or else what `lazy` reads.
fn field<'a>(lazy: fn(Input) -> Step<TypeExpr>) -> impl Fn(Input<'a>) -> Step<'a, Field> {
    move |input| {
        let strict = is_strictness_mark(input);
        let (rest, ty) = if strict { atomic_type(input.advance()) } else { lazy(input) }?;
        Ok((rest, Field { label: None, strict, ty }))
    }
}
