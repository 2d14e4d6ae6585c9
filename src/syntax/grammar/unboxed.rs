//! Unboxed tuples and sums, in expressions and patterns.

use super::Input;
use super::combinator::{Step, closing, commas, nested, token};
use crate::base::Extension;
use crate::syntax::ast::Summand;
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::terminated;

pub enum Unboxed<T> {
    /// `None` stands for a component that is left out.
    Tuple(Vec<Option<T>>),
    Sum(Box<Summand<T>>),
}

pub fn unboxed<'a, T>(input: Input<'a>, part: fn(Input) -> Step<T>) -> Step<'a, Unboxed<T>> {
    nested(|open| inside(open, part)).parse(input)
}

fn inside<'a, T>(open: Input<'a>, part: fn(Input) -> Step<T>) -> Step<'a, Unboxed<T>> {
    let component = |input: Input<'a>| match input.peek() {
        Kind::Comma | Kind::CloseUnboxed => Ok((input, None)),
        _ => part.map(Some).parse(input),
    };
    let (start, position) = bars(open.advance());
    let (rest, first) = if position > 0 { part.map(Some).parse(start) } else { component(start) }?;
    let (end, later) = bars(rest);
    match first {
        Some(value) if position + later > 0 => {
            open.need(Extension::UnboxedSums, open.span());
            let summand = Summand { value, position, alternatives: position + 1 + later };
            Ok((token(Kind::CloseUnboxed)(end)?.0, Unboxed::Sum(Box::new(summand))))
        }
        _ if rest.peek() == Kind::Comma => {
            let mut others = terminated(commas(component), closing(Kind::CloseUnboxed));
            let (rest, mut components) = others.parse(rest.advance())?;
            components.insert(0, first);
            Ok((rest, Unboxed::Tuple(components)))
        }
        _ => {
            let (rest, _) = closing(Kind::CloseUnboxed).parse(rest)?;
            Ok((rest, Unboxed::Tuple(first.into_iter().map(Some).collect())))
        }
    }
}

/// Skips bars, which may touch each other, and counts them.
fn bars(mut input: Input) -> (Input, usize) {
    let mut count = 0;
    while matches!(input.peek(), Kind::Bar | Kind::VarSym)
        && input.text().bytes().all(|it| it == b'|')
    {
        count += input.text().len();
        input = input.advance();
    }
    (input, count)
}
