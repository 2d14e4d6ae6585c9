//! Extensible records as Hugs writes them: rows and the lacks predicate.

use super::Input;
use super::combinator::{Rule, Step, after, closing, commas, nested, token};
use super::name::type_variable;
use super::types::ty;
use crate::base::Extension;
use crate::syntax::ast::{TypeExpr, TypeKind, Word};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{delimited, separated_pair};

/// Whether a parenthesis opens on `label` and then `separator`.
fn starts_fields(open: Input, separator: Kind) -> bool {
    let label = open.advance();
    label.peek() == Kind::VarId && label.advance().peek() == separator
}

/// `(label = value, … | rest)`, with `separator` for the `=`.
fn fields<'a, T>(
    separator: Kind,
    value: fn(Input) -> Step<T>,
) -> impl Rule<'a, (Vec<(Word, T)>, Option<Box<T>>)> {
    let fields = commas(separated_pair(type_variable, token(separator), value));
    let inside = (fields, after(Kind::Bar, value.map(Box::new)));
    nested(delimited(token(Kind::OpenParen), inside, closing(Kind::CloseParen)))
}

/// `(a :: *)` is still a variable with its kind.
pub fn starts_row(open: Input) -> bool {
    starts_fields(open, Kind::DoubleColon)
        && !open.at(open.position + 3).is("*")
        && open.reads(Extension::ExtensibleRecords)
}

pub fn row(input: Input) -> Step<TypeKind> {
    fields(Kind::DoubleColon, ty).map(|(fields, rest)| TypeKind::Row(fields, rest)).parse(input)
}

pub fn starts_lacks(input: Input) -> bool {
    input.peek() == Kind::Backslash
        && input.advance().peek() == Kind::VarId
        && input.reads(Extension::ExtensibleRecords)
}

/// The `\label` after a row.
pub fn lacks(input: Input, row: TypeExpr) -> Step<TypeExpr> {
    let (rest, label) = type_variable(input.advance())?;
    let span = row.span.to(label.span);
    Ok((rest, TypeExpr::new(TypeKind::Lacks(Box::new(row), label), span)))
}
