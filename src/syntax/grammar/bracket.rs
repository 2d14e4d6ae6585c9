//! Expressions in brackets: sections, tuples, lists, ranges, comprehensions and records.

use super::Input;
use super::combinator::{Rule, Step, after, braced, closing, commas, many, maybe, token};
use super::expression::{
    annotated, chain, expression, is_negation, named, open_chain, projected_fields,
};
use super::name::{operator, special_constructor, tuple_name, unboxed_constructor, variable};
use super::row::{self, starts_record};
use super::statement::qualifiers;
use super::unboxed::{Unboxed, unboxed};
use crate::base::{Extension, Span};
use crate::syntax::ast::{Expr, ExprKind, FieldBinding, Name, Node, Record};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{preceded, terminated};

pub fn in_parentheses(input: Input) -> Step<ExprKind> {
    let inside = input.advance();
    match inside.peek() {
        Kind::CloseParen | Kind::Comma => match special_constructor(input) {
            Ok((rest, name)) => Ok((rest, ExprKind::Con(name))),
            Err(_) => tuple(input, inside, None),
        },
        Kind::VarSym | Kind::ConSym if inside.advance().peek() == Kind::CloseParen => {
            let operator = operator.map(|(kind, name)| named(kind, name));
            terminated(operator, token(Kind::CloseParen)).parse(inside)
        }
        Kind::FieldDot => terminated(projected_fields, token(Kind::CloseParen))
            .map(|fields| ExprKind::Projection(None, fields))
            .parse(inside),
        Kind::VarId if starts_record(input) => {
            row::fields(Kind::Equals, expression).map(Box::new).map(ExprKind::Row).parse(input)
        }
        next if next.starts_operator() && !is_negation(inside) => {
            terminated((section_operator, chain), token(Kind::CloseParen))
                .map(|parts| ExprKind::RightSection(Box::new(parts.into())))
                .parse(inside)
        }
        _ => {
            let (rest, first) = open_chain(inside)?;
            after_first_operand(input, rest, first)
        }
    }
}

fn after_first_operand<'a>(open: Input<'a>, input: Input<'a>, first: Expr) -> Step<'a, ExprKind> {
    if input.peek().starts_operator()
        && let Ok((rest, operator)) =
            terminated(section_operator, token(Kind::CloseParen)).parse(input)
    {
        return Ok((rest, ExprKind::LeftSection(Box::new([first, operator]))));
    }
    match annotated(input, first)? {
        (rest, only) if rest.peek() == Kind::CloseParen => {
            Ok((rest.advance(), ExprKind::Paren(Box::new(only))))
        }
        (rest, first) => tuple(open, rest, Some(first)),
    }
}

fn section_operator(input: Input) -> Step<Expr> {
    let (rest, (kind, name)) = operator(input)?;
    Ok((rest, Expr::new(named(kind, name), input.span_to(rest))))
}

/// The rest of a tuple, from its first comma on.
fn tuple<'a>(open: Input<'a>, input: Input<'a>, first: Option<Expr>) -> Step<'a, ExprKind> {
    let component = |input: Input<'a>| match input.peek() {
        Kind::Comma | Kind::CloseParen => Ok((input, None)),
        _ => expression.map(Some).parse(input),
    };
    let others = many(preceded(token(Kind::Comma), component));
    let (rest, mut components) = terminated(others, closing(Kind::CloseParen)).parse(input)?;
    components.insert(0, first);
    tuple_name(open, components.len(), open.span_to(rest));
    if components.iter().all(Option::is_some) {
        return Ok((rest, ExprKind::Tuple(components.into_iter().flatten().collect())));
    }
    open.need(Extension::TupleSections, open.span_to(rest));
    Ok((rest, ExprKind::TupleSection(components)))
}

pub fn in_unboxed_brackets(input: Input) -> Step<ExprKind> {
    if let Ok((rest, name)) = unboxed_constructor(input) {
        return Ok((rest, ExprKind::Con(name)));
    }
    match unboxed(input, expression)? {
        (rest, Unboxed::Sum(summand)) => Ok((rest, ExprKind::UnboxedSum(summand))),
        (rest, Unboxed::Tuple(components)) => {
            if components.iter().any(Option::is_none) {
                input.need(Extension::TupleSections, input.span_to(rest));
            }
            Ok((rest, ExprKind::UnboxedTuple(components)))
        }
    }
}

pub fn in_brackets(input: Input) -> Step<ExprKind> {
    if input.advance().peek() == Kind::CloseBracket {
        return special_constructor.map(ExprKind::Con).parse(input);
    }
    let (rest, mut items) = commas(expression).parse(input.advance())?;
    match (rest.peek(), items.len()) {
        (Kind::DotDot, 1 | 2) => {
            let mut last = terminated(maybe(expression), token(Kind::CloseBracket));
            let (rest, last) = last.parse(rest.advance())?;
            items.extend(last);
            Ok((rest, ExprKind::Range(items)))
        }
        (Kind::Bar, 1) => {
            let mut qualifiers = terminated(qualifiers, closing(Kind::CloseBracket));
            let (rest, qualifiers) = qualifiers.parse(rest.advance())?;
            let item = items.pop().unwrap_or_default();
            Ok((rest, ExprKind::Comprehension(Box::new(item), qualifiers)))
        }
        _ => Ok((closing(Kind::CloseBracket).parse(rest)?.0, ExprKind::List(items))),
    }
}

/// The braces after `subject`, which construct a record or update one.
pub fn record(input: Input, subject: Expr) -> Step<ExprKind> {
    let (rest, (fields, wildcard)) = fields(input, expression, ExprKind::Var)?;
    if let ExprKind::Con(constructor) = subject.kind {
        return Ok((rest, ExprKind::Construct(Box::new(Record { constructor, fields, wildcard }))));
    }
    match wildcard {
        Some(dots) => input.fail(Fault::WildcardInUpdate, dots),
        None if fields.is_empty() => input.fail(Fault::EmptyUpdate, input.span_to(rest)),
        None => Ok((rest, ExprKind::Update(Box::new(subject), fields))),
    }
}

/// The fields of a record, and the span of its `..`.
type Fields<K> = (Vec<FieldBinding<Node<K>>>, Option<Span>);

/// `{ field = value, pun, .. }`, in an expression or a pattern.
pub fn fields<'a, K: Default>(
    input: Input<'a>,
    value: impl Rule<'a, Node<K>> + Copy,
    pun: fn(Name) -> K,
) -> Step<'a, Fields<K>> {
    input.need(Extension::TraditionalRecordSyntax, input.span());
    let mut wildcard = None;
    let field = |input: Input<'a>| {
        if input.peek() == Kind::DotDot {
            input.need(Extension::RecordWildCards, input.span());
            wildcard = Some(input.span());
            token(Kind::CloseBrace)(input.advance())?;
            return Ok((input.advance(), None));
        }
        let (rest, (field, value)) = (variable, after(Kind::Equals, value)).parse(input)?;
        if value.is_none() && !matches!(rest.peek(), Kind::Comma | Kind::CloseBrace) {
            return rest.expected(Expected::Token(Kind::Equals));
        }
        let value = value.unwrap_or_else(|| {
            input.need(Extension::NamedFieldPuns, field.span);
            Node::new(pun(Name { qualifier: None, ..field }), field.span)
        });
        Ok((rest, Some(FieldBinding::new(field, value))))
    };
    let (rest, fields) = braced(field).parse(input)?;
    Ok((rest, (fields.into_iter().flatten().collect(), wildcard)))
}
