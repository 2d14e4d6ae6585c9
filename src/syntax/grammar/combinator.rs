//! The error type of the parsers, and the combinators that they share.

use super::Input;
use crate::base::{Span, grow};
use crate::syntax::ast::Node;
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;
use nom::combinator::{cut, opt};
use nom::error::{ErrorKind, ParseError};
use nom::multi::{fold_many0, many1, separated_list1};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Err, IResult, Parser};

pub type Step<'a, T> = IResult<Input<'a>, T, Stumble>;

/// A `nom` parser over tokens.
pub trait Rule<'a, T>: Parser<Input<'a>, Output = T, Error = Stumble> {}

impl<'a, T, P: Parser<Input<'a>, Output = T, Error = Stumble>> Rule<'a, T> for P {}

/// Where a parser stopped. Most of these only end a repetition, so they are cheap to make.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stumble {
    pub position: u32,
    /// `None` if the fault has been reported already.
    pub expected: Option<Expected>,
    /// Whether layout hid the token at `position`.
    pub offside: bool,
    /// The position of the innermost bracket or keyword that is still open.
    pub open: Option<u32>,
}

impl Stumble {
    pub fn new(input: Input, expected: Option<Expected>) -> Self {
        Stumble { position: input.position, expected, offside: input.is_offside(), open: None }
    }

    /// Whether the parser that was given `input` refused its very first token.
    pub fn is_at(&self, input: Input) -> bool {
        self.position == input.position && self.expected.is_some()
    }
}

impl From<Err<Stumble>> for Stumble {
    fn from(error: Err<Stumble>) -> Self {
        match error {
            Err::Error(stumble) | Err::Failure(stumble) => stumble,
            Err::Incomplete(_) => Stumble::default(),
        }
    }
}

impl ParseError<Input<'_>> for Stumble {
    fn from_error_kind(input: Input, _: ErrorKind) -> Self {
        Stumble::new(input, Some(Expected::EndOfDeclaration))
    }

    fn append(_: Input, _: ErrorKind, inner: Self) -> Self {
        inner
    }
}

pub fn token<'a>(kind: Kind) -> impl Fn(Input<'a>) -> Step<'a, Span> + Copy {
    move |input| match input.peek() == kind {
        true => Ok((input.advance(), input.span())),
        false => input.expected(Expected::Token(kind)),
    }
}

/// A name that is special only here, such as `qualified`.
pub fn special<'a>(word: &'static str) -> impl Fn(Input<'a>) -> Step<'a, Span> + Copy {
    move |input| match input.is(word) {
        true => Ok((input.advance(), input.span())),
        false => input.expected(Expected::Word(word)),
    }
}

/// Lets an alternative be tried only if `parser` has read nothing.
pub fn committed<'a, T>(mut parser: impl Rule<'a, T>) -> impl Rule<'a, T> {
    move |input: Input<'a>| {
        parser.parse(input).map_err(|error| match Stumble::from(error) {
            stumble if stumble.is_at(input) => Err::Error(stumble),
            stumble => Err::Failure(stumble),
        })
    }
}

pub fn maybe<'a, T>(parser: impl Rule<'a, T>) -> impl Rule<'a, Option<T>> {
    opt(committed(parser))
}

/// `parser` if the next token is `kind`, which is dropped.
pub fn after<'a, T>(kind: Kind, parser: impl Rule<'a, T>) -> impl Rule<'a, Option<T>> {
    let mut present = cut(parser).map(Some);
    move |input: Input<'a>| match input.peek() == kind {
        true => present.parse(input.advance()),
        false => Ok((input, None)),
    }
}

/// Unlike `many0`, this allocates nothing for no items and little for one, the common cases.
pub fn many<'a, T>(parser: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    fold_many0(committed(parser), Vec::new, |mut items, item| {
        items.reserve_exact(if items.is_empty() { 2 } else { 0 });
        items.push(item);
        items
    })
}

/// As [`many`], for arguments. It does not try for one at a token that plainly ends them.
pub fn arguments<'a, T>(parser: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    let mut parser = committed(parser);
    move |mut input: Input<'a>| {
        let mut items = Vec::new();
        while !input.peek().ends_chain() {
            match parser.parse(input) {
                Ok((rest, item)) => {
                    if items.is_empty() {
                        items = Vec::with_capacity(if rest.peek().starts_atom() { 4 } else { 1 });
                    }
                    items.push(item);
                    input = rest;
                }
                Err(Err::Error(_)) => break,
                Err(failure) => return Err(failure),
            }
        }
        Ok((input, items))
    }
}

pub fn some<'a, T>(parser: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    many1(committed(parser))
}

pub fn separated<'a, T>(separator: Kind, item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    separated_list1(token(separator), cut(item))
}

/// One or more items, with commas between them.
pub fn commas<'a, T>(item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    separated(Kind::Comma, item)
}

/// Says what is expected if `parser` refuses its first token.
pub fn expecting<'a, T>(expected: Expected, mut parser: impl Rule<'a, T>) -> impl Rule<'a, T> {
    move |input: Input<'a>| match parser.parse(input).map_err(Stumble::from) {
        Ok(parsed) => Ok(parsed),
        Err(stumble) if stumble.is_at(input) => input.expected(expected),
        Err(stumble) => Err(Err::Failure(stumble)),
    }
}

pub fn spanned<'a, T>(mut parser: impl Rule<'a, T>) -> impl Rule<'a, (T, Span)> {
    move |input: Input<'a>| {
        let (rest, parsed) = parser.parse(input)?;
        Ok((rest, (parsed, input.span_to(rest))))
    }
}

pub fn node<'a, K: Default>(parser: impl Rule<'a, K>) -> impl Rule<'a, Node<K>> {
    spanned(parser).map(|(kind, span)| Node::new(kind, span))
}

/// A construct that may contain itself. Every recursion of the grammar passes through here.
pub fn nested<'a, T>(mut parser: impl Rule<'a, T>) -> impl Rule<'a, T> {
    move |input: Input<'a>| {
        let limit = input.state.source.limits.nesting;
        if input.depth as usize >= limit {
            return input.fail(Fault::TooDeep { limit }, input.span());
        }
        match grow(|| parser.parse(input.at_depth(input.depth + 1))) {
            Ok((rest, parsed)) => Ok((rest.at_depth(input.depth), parsed)),
            Err(error) => Err(error.map(|stumble| left_open(input, stumble))),
        }
    }
}

/// Notes that the token at `opening` is open, if that bears on the stumble.
pub fn left_open(opening: Input, stumble: Stumble) -> Stumble {
    use Kind::*;
    let bears = match (opening.token().kind, stumble.expected) {
        (If, Some(Expected::Token(Then | Else)))
        | (Case, Some(Expected::Token(Of)))
        | (Let, Some(Expected::Token(In)))
        | (Backslash, Some(Expected::Token(Arrow))) => true,
        (kind, _) => kind.closer().is_some() && !stumble.is_at(opening),
    };
    Stumble { open: stumble.open.or(bears.then_some(opening.position)), ..stumble }
}

/// The bracket that ends a list of items.
pub fn closing<'a>(closer: Kind) -> impl Rule<'a, Span> {
    expecting(Expected::CommaOr(closer), token(closer))
}

pub fn parenthesised<'a, T>(inside: impl Rule<'a, T>) -> impl Rule<'a, T> {
    nested(delimited(token(Kind::OpenParen), inside, token(Kind::CloseParen)))
}

/// Any number of items with commas between them, then `closer`.
pub fn listed_until<'a, T>(closer: Kind, item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    let mut items = terminated(commas(item), closing(closer));
    move |input: Input<'a>| match input.peek() == closer {
        true => Ok((input.advance(), Vec::new())),
        false => items.parse(input),
    }
}

/// `(a, b, c)`, with any number of items.
pub fn tupled<'a, T>(item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    nested(preceded(token(Kind::OpenParen), listed_until(Kind::CloseParen, item)))
}

/// `{a, b, c}`, with any number of items. Layout is off between the braces.
pub fn braced<'a, T>(item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    let mut items = listed_until(Kind::CloseBrace, item);
    nested(preceded(token(Kind::OpenBrace), move |input: Input<'a>| {
        let (rest, items) = items.parse(input.indented(0))?;
        Ok((rest.indented(input.indent), items))
    }))
}

/// The only item, or else all of them.
pub fn single<T>(items: Vec<T>) -> Result<T, Vec<T>> {
    <[T; 1]>::try_from(items).map(|[only]| only)
}
