//! The types that need no parentheses: names, literals and those in brackets.

use super::Input;
use super::combinator::{
    Step, closing, commas, expecting, listed_until, nested, separated, single, token, tupled,
};
use super::name::{
    builtin, constructor, name, special_constructor, tuple_name, type_variable, unboxed_constructor,
};
use super::row::{row, starts_row};
use super::types::{kinded, type_operator};
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{TypeExpr, TypeKind, TypeLiteral};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::lexer::literal::{characters, decimal_digits};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::branch::alt;
use nom::sequence::{delimited, preceded};

pub fn atomic_type(input: Input) -> Step<TypeExpr> {
    let (rest, kind) = match input.peek() {
        Kind::ConId => name(Kind::ConId).map(TypeKind::Con).parse(input),
        Kind::VarId => {
            expecting(Expected::Type, type_variable).map(|it| TypeKind::Var(it.text)).parse(input)
        }
        Kind::Underscore => Ok((input.advance(), TypeKind::Wildcard)),
        Kind::VarSym if is_star(input) => Ok((input.advance(), TypeKind::Star)),
        Kind::OpenParen => alt((special_constructor.map(TypeKind::Con), enclosed)).parse(input),
        Kind::OpenBracket => alt((special_constructor.map(TypeKind::Con), list)).parse(input),
        Kind::OpenUnboxed => alt((unboxed_constructor.map(TypeKind::Con), unboxed)).parse(input),
        Kind::Tick if input.reads(Extension::DataKinds) => promoted(input.advance()),
        Kind::Integer | Kind::String | Kind::Char if input.reads(Extension::DataKinds) => {
            literal(input)
        }
        _ => input.expected(Expected::Type),
    }?;
    Ok((rest, TypeExpr::new(kind, input.span_to(rest))))
}

pub fn is_star(input: Input) -> bool {
    input.is("*") && (input.has(Extension::StarIsType) || input.text() == "★")
}

fn enclosed(input: Input) -> Step<TypeKind> {
    if input.advance().advance().peek() == Kind::CloseParen {
        let arrow = token(Kind::Arrow).map(|span| builtin("->", span));
        if let Ok((rest, name)) = alt((arrow, type_operator)).parse(input.advance()) {
            input.withdraw_need(Extension::TypeOperators, name.span);
            return Ok((rest.advance(), TypeKind::Con(name)));
        }
    }
    if starts_row(input) {
        return row(input);
    }
    let (rest, components) = tupled(kinded).parse(input)?;
    match single(components) {
        Ok(only) if matches!(only.kind, TypeKind::Kinded(_)) => Ok((rest, only.into_kind())),
        Ok(only) => Ok((rest, TypeKind::Paren(Box::new(only)))),
        Err(components) => {
            tuple_name(input, components.len(), input.span_to(rest));
            Ok((rest, TypeKind::Tuple(components)))
        }
    }
}

/// `[a]` is the type of lists, and `[a, b]` a list of types.
fn list(input: Input) -> Step<TypeKind> {
    let items = |input| match kinded(input)? {
        (rest, _) if rest.peek() == Kind::Comma && !rest.reads(Extension::DataKinds) => {
            rest.expected(Expected::Token(Kind::CloseBracket))
        }
        (rest, first) if rest.peek() == Kind::Comma => {
            let (rest, mut items) = commas(kinded).parse(rest.advance())?;
            items.insert(0, first);
            Ok((rest, TypeKind::PromotedList(items)))
        }
        (rest, only) => Ok((rest, TypeKind::List(Box::new(only)))),
    };
    nested(delimited(token(Kind::OpenBracket), items, token(Kind::CloseBracket))).parse(input)
}

/// What follows a tick.
fn promoted(input: Input) -> Step<TypeKind> {
    if input.peek() == Kind::OpenBracket {
        let items = preceded(token(Kind::OpenBracket), listed_until(Kind::CloseBracket, kinded));
        return nested(items).map(TypeKind::PromotedList).parse(input);
    }
    if let Ok((rest, name)) = alt((constructor, special_constructor)).parse(input) {
        return Ok((rest, TypeKind::Promoted(name)));
    }
    let (rest, components) = expecting(Expected::Constructor, tupled(kinded)).parse(input)?;
    if components.len() < 2 {
        return rest.back().expected(Expected::Token(Kind::Comma));
    }
    tuple_name(input, components.len(), input.span_to(rest));
    Ok((rest, TypeKind::PromotedTuple(components)))
}

fn literal(input: Input) -> Step<TypeKind> {
    let (text, limit) = (input.text(), input.state.source.limits.digits);
    let too_long = || input.fail(Fault::TooManyDigits { limit }, input.span());
    let literal = match input.peek() {
        _ if text.ends_with('#') => return input.expected(Expected::Type),
        Kind::String => TypeLiteral::Text(Symbol::new(&characters(text))),
        Kind::Char => TypeLiteral::Character(characters(text).chars().next().unwrap_or_default()),
        // In any base this is too long, and converting it would be slow.
        _ if text.len() / 8 > limit => return too_long(),
        _ => match decimal_digits(text) {
            Some(digits) if digits.len() > limit => return too_long(),
            Some(digits) => TypeLiteral::Number(Symbol::new(&digits)),
            None => {
                return input.fail(Fault::Malformed(Malformed::NegativeTypeLiteral), input.span());
            }
        },
    };
    Ok((input.advance(), TypeKind::Literal(literal)))
}

/// `(# a, b #)` or `(# a | b #)`
fn unboxed(input: Input) -> Step<TypeKind> {
    let inside = input.advance();
    let is_sum = inside.outline().find(|it| it.peek() == Kind::Bar || it.peek().is_closer());
    if is_sum.is_some_and(|it| it.peek() == Kind::Bar) {
        let parts = separated(Kind::Bar, kinded);
        let sum = delimited(token(Kind::OpenUnboxed), parts, closing(Kind::CloseUnboxed));
        return nested(sum).map(TypeKind::UnboxedSum).parse(input);
    }
    let parts = preceded(token(Kind::OpenUnboxed), listed_until(Kind::CloseUnboxed, kinded));
    nested(parts).map(TypeKind::UnboxedTuple).parse(input)
}
