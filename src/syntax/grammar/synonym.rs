//! Pattern synonyms, and their signatures.

use super::Input;
use super::combinator::{Step, braced, commas, many, spanned, token};
use super::layout::block;
use super::name::{binder, constructor, constructor_operator, variable};
use super::pattern::{annotated_pattern, pattern};
use super::statement::right_side;
use super::types::ty;
use crate::base::{Extension, Span, grow};
use crate::syntax::ast::{
    Binding, BindingKind, Clause, Expr, ExprKind, FieldBinding, Guarded, Link, Name, Pat, PatKind,
    PatternSynonym, Record, Rhs, Signature, Summand, TypeExpr, TypeKind,
};
use crate::syntax::error::{Expected, Fault, Malformed};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::separated_pair;

pub enum SynonymDeclaration {
    Signature(Signature),
    /// The synonym, and its builder if it has one.
    Definition(Vec<Binding>),
}

pub fn starts_synonym(input: Input) -> bool {
    let next = input.advance();
    let is_infix = || next.peek() == Kind::VarId && constructor_operator(next.advance()).is_ok();
    input.is("pattern")
        && (constructor(next).is_ok() || is_infix())
        && input.reads(Extension::PatternSynonyms)
}

pub fn synonym_declaration(input: Input) -> Step<SynonymDeclaration> {
    let start = input.advance();
    if constructor(start)
        .is_ok_and(|(rest, _)| matches!(rest.peek(), Kind::Comma | Kind::DoubleColon))
    {
        let (rest, (names, ty)) =
            separated_pair(commas(binder(constructor)), token(Kind::DoubleColon), ty)
                .parse(start)?;
        let signature = Signature { names, ty, span: input.span_to(rest) };
        return Ok((rest, SynonymDeclaration::Signature(signature)));
    }
    let (arrow, (name, parameters, is_record)) = left_side(start)?;
    if !matches!(arrow.peek(), Kind::Equals | Kind::LeftArrow) {
        return arrow.expected(Expected::Token(Kind::Equals));
    }
    let (end, matched) = annotated_pattern(arrow.advance())?;
    let (rest, builder) = match (arrow.peek(), end.peek()) {
        (Kind::Equals, _) => (end, Some(implicit_builder(input, &parameters, &matched))),
        (_, Kind::Where) => written_builder(end, name).map(|(rest, it)| (rest, Some(it)))?,
        _ => (end, None),
    };
    let synonym = PatternSynonym {
        name,
        fields: if is_record { parameters.clone() } else { Vec::new() },
        parameters,
        pattern: Some(matched),
        is_one_way: builder.is_none(),
        takes_all_arguments: false,
        signature: None,
    };
    let kinds = [BindingKind::Synonym(Box::new(synonym))].into_iter();
    let kinds = kinds.chain(builder.map(|clauses| BindingKind::Builder(name, clauses)));
    let bindings = kinds.map(|kind| Binding::new(kind, input.span_to(rest))).collect();
    Ok((rest, SynonymDeclaration::Definition(bindings)))
}

/// The name, the parameters, and whether they are fields.
fn left_side(input: Input) -> Step<(Name, Vec<Name>, bool)> {
    let Ok((rest, name)) = binder(constructor).parse(input) else {
        return (binder(variable), binder(constructor_operator), binder(variable))
            .map(|(left, name, right)| (name, vec![left, right], false))
            .parse(input);
    };
    match rest.peek() {
        Kind::OpenBrace => braced(binder(variable)).map(|fields| (name, fields, true)).parse(rest),
        _ => many(binder(variable)).map(|parameters| (name, parameters, false)).parse(rest),
    }
}

/// `where`, and the equations after it.
fn written_builder(input: Input, name: Name) -> Step<Vec<Clause>> {
    let equation = spanned((pattern, right_side(Kind::Equals)));
    let (rest, equations) = block(equation).parse(input.advance())?;
    let mut clauses: Vec<Clause> = Vec::new();
    for ((left, rhs), span) in equations {
        let patterns = match &left.kind {
            PatKind::Con(defined, patterns) if defined.text == name.text => patterns.clone(),
            PatKind::Chain(links)
                if let [Link::Operand(left), Link::Operator(defined), Link::Operand(right)] =
                    &links[..]
                    && defined.text == name.text =>
            {
                vec![left.clone(), right.clone()]
            }
            _ => return rest.fail(Fault::Malformed(Malformed::Builder), span),
        };
        if let Some(first) = clauses.first().filter(|it| it.patterns.len() != patterns.len()) {
            let (other, expected, found) = (first.span, patterns.len(), first.patterns.len());
            return rest
                .fail(Fault::ArgumentCounts { name: name.text, other, expected, found }, span);
        }
        clauses.push(Clause { patterns, infix: false, rhs, span });
    }
    if clauses.is_empty() {
        return rest.fail(Fault::Malformed(Malformed::Builder), input.span());
    }
    Ok((rest, clauses))
}

/// The one equation that builds what `matched` matches. A module of signatures writes `_`.
fn implicit_builder(input: Input, parameters: &[Name], matched: &Pat) -> Vec<Clause> {
    let body = inverse(matched, parameters).unwrap_or_else(|span| {
        if span != matched.span || !input.state.source.language.is_for_signatures() {
            input.report(Fault::Malformed(Malformed::NotInvertible), span);
        }
        Expr::new(ExprKind::Invalid, matched.span)
    });
    let patterns = parameters.iter().map(|it| Pat::new(PatKind::Var(*it), it.span)).collect();
    let rhs = Rhs { alternatives: vec![Guarded { guards: Vec::new(), body }], wheres: None };
    vec![Clause { patterns, infix: false, rhs, span: matched.span }]
}

/// The pattern as an expression, or else the part of it that is none.
fn inverse(pattern: &Pat, parameters: &[Name]) -> Result<Expr, Span> {
    let one = |part: &Pat| grow(|| inverse(part, parameters));
    let all = |parts: &[Pat]| parts.iter().map(one).collect::<Result<Vec<Expr>, Span>>();
    let here = |kind| Box::new(Expr::new(kind, pattern.span));
    let kind = match &pattern.kind {
        PatKind::Var(name) if parameters.iter().any(|it| it.text == name.text) => {
            ExprKind::Var(*name)
        }
        PatKind::Literal(literal) => ExprKind::Literal(*literal),
        PatKind::Negated(literal) => ExprKind::Negate(here(ExprKind::Literal(*literal))),
        PatKind::Con(name, parts) if parts.is_empty() => ExprKind::Con(*name),
        PatKind::Con(name, parts) => {
            ExprKind::Apply(Box::new(Expr::new(ExprKind::Con(*name), name.span)), all(parts)?)
        }
        PatKind::Chain(links) => {
            let link = |link: &Link<Pat>| match link {
                Link::Operand(operand) => one(operand).map(Link::Operand),
                Link::Operator(name) | Link::Promoted(name) => Ok(Link::Operator(*name)),
                Link::Minus(span) => Err(*span),
            };
            ExprKind::Chain(links.iter().map(link).collect::<Result<_, _>>()?)
        }
        PatKind::Record(record) => {
            let field = |it: &FieldBinding<Pat>| Ok(FieldBinding::new(it.field, one(&it.value)?));
            let fields = record.fields.iter().map(field).collect::<Result<_, Span>>()?;
            let Record { constructor, wildcard, .. } = **record;
            ExprKind::Construct(Box::new(Record { constructor, fields, wildcard }))
        }
        PatKind::Tuple(parts) => ExprKind::Tuple(all(parts)?),
        PatKind::List(parts) => ExprKind::List(all(parts)?),
        PatKind::Paren(inner) | PatKind::Annotated(inner, _) => {
            ExprKind::Paren(Box::new(one(inner)?))
        }
        PatKind::TypeArgument(_) => {
            ExprKind::TypeArgument(Box::new(TypeExpr::new(TypeKind::Wildcard, pattern.span)))
        }
        PatKind::UnboxedTuple(parts) => {
            ExprKind::UnboxedTuple(all(parts)?.into_iter().map(Some).collect())
        }
        PatKind::UnboxedSum(summand) => {
            let Summand { position, alternatives, .. } = **summand;
            ExprKind::UnboxedSum(Box::new(Summand {
                value: one(&summand.value)?,
                position,
                alternatives,
            }))
        }
        _ => return Err(pattern.span),
    };
    Ok(*here(kind))
}
