//! Patterns (Report 3.17).

use super::Input;
use super::bracket::fields;
use super::combinator::{
    Step, after, arguments, expecting, listed_until, many, maybe, nested, node, single, token,
    tupled,
};
use super::expression::expression;
use super::name::{
    binder, constructor, constructor_operator, literal, special_constructor, tuple_name,
    unboxed_constructor, unqualified, variable, written,
};
use super::row::{self, starts_record};
use super::type_atom::atomic_type;
use super::types::ty;
use super::unboxed::{Unboxed, unboxed};
use crate::base::Extension;
use crate::syntax::ast::{Link, Name, Pat, PatKind, Record};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::token::{Kind, Spacing};
use nom::Parser;
use nom::branch::alt;
use nom::sequence::{preceded, separated_pair};

/// A pattern between brackets or commas, where it may be `function -> pattern`.
pub fn enclosed_pattern(input: Input) -> Step<Pat> {
    let Some(arrow) = view_arrow(input) else { return annotated_pattern(input) };
    input.need(Extension::ViewPatterns, arrow.span());
    let view = separated_pair(expression, token(Kind::Arrow), nested(enclosed_pattern));
    node(view.map(|(function, inner)| PatKind::View(Box::new(function), Box::new(inner))))
        .parse(input)
}

/// The first arrow, unless it is a part of a type.
fn view_arrow(input: Input) -> Option<Input> {
    use Kind::*;
    let ends = |kind: Kind| matches!(kind, Arrow | DoubleColon | Comma | Bar) || kind.is_closer();
    input.outline().find(|place| ends(place.peek())).filter(|place| place.peek() == Arrow)
}

/// A pattern, perhaps with a signature.
pub fn annotated_pattern(input: Input) -> Step<Pat> {
    let (rest, (subject, annotation)) = (pattern, after(Kind::DoubleColon, ty)).parse(input)?;
    let Some(annotation) = annotation else { return Ok((rest, subject)) };
    let span = input.span_to(rest);
    input.need(Extension::ScopedTypeVariables, span);
    Ok((rest, Pat::new(PatKind::Annotated(Box::new(subject), Box::new(annotation)), span)))
}

pub fn pattern(input: Input) -> Step<Pat> {
    let second = input.advance();
    let is_n_plus_k =
        input.peek() == Kind::VarId && second.is("+") && second.advance().peek() == Kind::Integer;
    let (mut rest, first) = if is_n_plus_k { node(n_plus_k).parse(input) } else { operand(input) }?;
    if !matches!(rest.peek(), Kind::ConSym | Kind::Backtick) {
        return Ok((rest, first));
    }
    let mut links = vec![Link::Operand(first)];
    while let (next, Some((name, operand))) = maybe((constructor_operator, operand)).parse(rest)? {
        links.extend([Link::Operator(name), Link::Operand(operand)]);
        rest = next;
    }
    Ok((rest, Pat::new(PatKind::Chain(links), input.span_to(rest))))
}

fn operand(input: Input) -> Step<Pat> {
    if input.is("-") && matches!(input.advance().peek(), Kind::Integer | Kind::Fractional) {
        return node(preceded(token(Kind::VarSym), literal).map(PatKind::Negated)).parse(input);
    }
    let (rest, head) = atomic_pattern(input)?;
    match &head.kind {
        PatKind::Con(name, _) => {
            let (rest, (types, mut parts)) =
                (many(type_argument), arguments(atomic_pattern)).parse(rest)?;
            if !types.is_empty() {
                parts.splice(0..0, types);
            }
            Ok((rest, Pat::new(PatKind::Con(*name, parts), input.span_to(rest))))
        }
        PatKind::Var(name) if rest.peek().starts_atom() && !rest.token().starts_line => {
            rest.fail(Fault::AppliedVariable(name.text), input.span_to(rest.advance()))
        }
        _ => Ok((rest, head)),
    }
}

fn type_argument(input: Input) -> Step<Pat> {
    if input.peek() != Kind::At || input.token().spacing != Spacing::Prefix {
        return input.expected(Expected::Pattern);
    }
    if !(input.has(Extension::TypeApplications) && input.has(Extension::ScopedTypeVariables)) {
        input.need(Extension::TypeAbstractions, input.span());
    }
    node(preceded(token(Kind::At), atomic_type).map(|ty| PatKind::TypeArgument(Box::new(ty))))
        .parse(input)
}

fn n_plus_k(input: Input) -> Step<PatKind> {
    let (rest, (name, ..)) = (binder(variable), token(Kind::VarSym), literal).parse(input)?;
    input.need(Extension::NPlusKPatterns, input.span_to(rest));
    Ok((rest, PatKind::NPlusK(name)))
}

/// Whether the next token is `!` as GHC's bang patterns write it, be they on or off.
pub fn is_bang(input: Input) -> bool {
    input.peek() == Kind::Bang || input.token().spacing == Spacing::Prefix && input.is("!")
}

pub fn atomic_pattern(input: Input) -> Step<Pat> {
    match (input.peek(), input.symbol()) {
        (Kind::VarId, Some(text)) if input.advance().peek() != Kind::At => {
            let name = unqualified(input, written(input, text));
            Ok((input.advance(), Pat::new(PatKind::Var(name), name.span)))
        }
        _ => compound_pattern(input),
    }
}

fn compound_pattern(input: Input) -> Step<Pat> {
    let (rest, kind) = match input.peek() {
        Kind::VarId | Kind::ConId | Kind::OpenParen | Kind::OpenBracket => named_or_enclosed(input),
        Kind::Underscore => Ok((input.advance(), PatKind::Wildcard)),
        Kind::OpenUnboxed => unboxed_pattern(input),
        Kind::Tilde => marked.map(PatKind::Lazy).parse(input),
        _ if is_bang(input) => {
            input.need(Extension::BangPatterns, input.span());
            marked.map(PatKind::Bang).parse(input)
        }
        Kind::String if input.text().ends_with('#') => {
            input.fail(Fault::Malformed(Malformed::AddressPattern), input.span())
        }
        _ => expecting(Expected::Pattern, literal).map(PatKind::Literal).parse(input),
    }?;
    Ok((rest, Pat::new(kind, input.span_to(rest))))
}

fn unboxed_pattern(input: Input) -> Step<PatKind> {
    if let Ok((rest, name)) = unboxed_constructor(input) {
        return Ok((rest, PatKind::Con(name, Vec::new())));
    }
    match unboxed(input, enclosed_pattern)? {
        (rest, Unboxed::Sum(summand)) => Ok((rest, PatKind::UnboxedSum(summand))),
        (rest, Unboxed::Tuple(parts)) => match parts.into_iter().collect() {
            Some(parts) => Ok((rest, PatKind::UnboxedTuple(parts))),
            None => rest.back().expected(Expected::Pattern),
        },
    }
}

/// The pattern after `~`, `!` or `@`.
fn marked(input: Input) -> Step<Box<Pat>> {
    nested(atomic_pattern).map(Box::new).parse(input.advance())
}

fn named_or_enclosed(input: Input) -> Step<PatKind> {
    if let Ok((rest, name)) = variable(input) {
        return after_variable(rest, unqualified(input, name));
    }
    if let Ok((rest, name)) = alt((constructor, special_constructor)).parse(input) {
        return after_constructor(rest, name);
    }
    if input.peek() == Kind::OpenBracket {
        let items = listed_until(Kind::CloseBracket, enclosed_pattern);
        return nested(preceded(token(Kind::OpenBracket), items)).map(PatKind::List).parse(input);
    }
    if starts_record(input) {
        return row::fields(Kind::Equals, pattern).map(Box::new).map(PatKind::Row).parse(input);
    }
    let (rest, components) = tupled(enclosed_pattern).parse(input)?;
    match single(components) {
        Ok(only) => Ok((rest, PatKind::Paren(Box::new(only)))),
        Err(components) => {
            tuple_name(input, components.len(), input.span_to(rest));
            Ok((rest, PatKind::Tuple(components)))
        }
    }
}

fn after_variable(input: Input, name: Name) -> Step<PatKind> {
    if input.peek() != Kind::At {
        return Ok((input, PatKind::Var(name)));
    }
    if input.is_modern() && input.token().spacing != Spacing::Tight {
        input.report(Fault::SpacedAsPattern, input.span());
    }
    marked.map(|inner| PatKind::As(name, inner)).parse(input)
}

fn after_constructor(input: Input, constructor: Name) -> Step<PatKind> {
    if input.peek() != Kind::OpenBrace {
        return Ok((input, PatKind::Con(constructor, Vec::new())));
    }
    let (rest, (fields, wildcard)) = fields(input, enclosed_pattern, PatKind::Var)?;
    Ok((rest, PatKind::Record(Box::new(Record { constructor, fields, wildcard }))))
}
