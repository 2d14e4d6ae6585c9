//! Extensible records as Hugs writes them: records, rows and the lacks predicate.

use super::Input;
use super::combinator::{Rule, Step, after, closing, commas, nested, token};
use super::name::type_variable;
use super::types::ty;
use crate::base::Extension;
use crate::syntax::ast::{Row, TypeExpr, TypeKind};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{delimited, separated_pair};

/// Whether a parenthesis opens on `label` and then `separator`.
fn starts_fields(open: Input, separator: Kind) -> bool {
    let label = open.advance();
    label.peek() == Kind::VarId && label.advance().peek() == separator
}

/// `(label = value, … | rest)`, with `separator` for the `=`.
pub fn fields<'a, T>(separator: Kind, value: fn(Input) -> Step<T>) -> impl Rule<'a, Row<T>> {
    let fields = commas(separated_pair(type_variable, token(separator), value));
    let inside = (fields, after(Kind::Bar, value)).map(|(fields, rest)| Row { fields, rest });
    nested(delimited(token(Kind::OpenParen), inside, closing(Kind::CloseParen)))
}

pub fn starts_record(open: Input) -> bool {
    starts_fields(open, Kind::Equals) && open.reads(Extension::ExtensibleRecords)
}

/// `(a :: *)` is still a variable with its kind.
pub fn starts_row(open: Input) -> bool {
    starts_fields(open, Kind::DoubleColon)
        && !open.at(open.position + 3).is("*")
        && open.reads(Extension::ExtensibleRecords)
}

pub fn row(input: Input) -> Step<TypeKind> {
    fields(Kind::DoubleColon, ty)
        .map(|row| TypeKind::Row(row.fields, row.rest.map(Box::new)))
        .parse(input)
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
