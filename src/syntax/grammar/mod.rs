//! The context-free syntax (Report 9.5), as `nom` parsers over tokens.
//!
//! No parser goes back over a token. Where the first token does not decide, as between a pattern
//! and an expression, it looks ahead and jumps over brackets. So parsing is linear, and a parser
//! may report a fault as soon as it sees one.

mod ahead;
mod binding;
mod bracket;
mod class;
mod combinator;
mod data;
mod declaration;
mod deriving;
mod expression;
mod family;
mod foreign;
mod gadt;
mod header;
mod input;
mod layout;
mod name;
mod pattern;
mod pragma;
mod recovery;
mod row;
mod statement;
mod stumble;
mod synonym;
mod type_atom;
mod types;
mod unboxed;

pub use declaration::module;
pub use input::{Input, State};

use super::ast::{Expr, TypeExpr};
use super::error::Expected;
use super::token::Kind;
use combinator::{Step, expecting, token};
use nom::Parser;
use nom::sequence::terminated;

pub fn lone_expression(input: Input, tree: &mut Expr) {
    lone(input, expression::expression, tree);
}

pub fn lone_type(input: Input, tree: &mut TypeExpr) {
    lone(input, types::ty, tree);
}

fn lone<T>(input: Input, parser: fn(Input) -> Step<T>, tree: &mut T) {
    let mut whole = terminated(parser, expecting(Expected::EndOfInput, token(Kind::End)));
    match input.state.tentatively(|| whole.parse(input)) {
        Ok((_, parsed)) => *tree = parsed,
        Err(error) => stumble::report(input, error.into()),
    }
}
