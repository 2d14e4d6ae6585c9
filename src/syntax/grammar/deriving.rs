//! `deriving` clauses, and their strategies.

use super::Input;
use super::combinator::{Step, spanned, tupled};
use super::type_atom::atomic_type;
use super::types::kinded;
use crate::base::Extension;
use crate::syntax::ast::{DataBody, Strategy, TypeExpr};
use crate::syntax::error::Expected;
use crate::syntax::token::Kind;
use nom::Parser;

/// Adds any number of clauses to `body`.
pub fn deriving_clauses<'a>(input: Input<'a>, body: &mut DataBody) -> Step<'a, ()> {
    let mut rest = input;
    while rest.peek() == Kind::Deriving {
        if rest.position > input.position {
            input.need(Extension::DerivingStrategies, rest.span());
        }
        let (next, (named, (classes, span))) =
            (named_strategy, spanned(classes)).parse(rest.advance())?;
        let (next, strategy) = if named.is_some() { (next, named) } else { via(next)? };
        body.deriving.extend(classes);
        body.strategies.extend(strategy.map(|strategy| (span, strategy)));
        rest = next;
    }
    Ok((rest, ()))
}

fn classes(input: Input) -> Step<Vec<TypeExpr>> {
    match input.peek() {
        Kind::OpenParen => tupled(kinded).parse(input),
        Kind::ConId => atomic_type.map(|class| vec![class]).parse(input),
        _ => input.expected(Expected::Class),
    }
}

/// What stands between `deriving` and `instance`.
pub fn standalone_strategy(input: Input) -> Step<Option<Strategy>> {
    if input.is("via") { via(input) } else { named_strategy(input) }
}

fn named_strategy(input: Input) -> Step<Option<Strategy>> {
    let strategy = match input.peek() {
        Kind::Newtype => Strategy::Newtype,
        _ if input.is("stock") => Strategy::Stock,
        _ if input.is("anyclass") => Strategy::AnyClass,
        _ => return Ok((input, None)),
    };
    input.need(Extension::DerivingStrategies, input.span());
    Ok((input.advance(), Some(strategy)))
}

fn via(input: Input) -> Step<Option<Strategy>> {
    if !input.is("via") {
        return Ok((input, None));
    }
    input.need(Extension::DerivingVia, input.span());
    kinded.map(|ty| Some(Strategy::Via(ty))).parse(input.advance())
}
