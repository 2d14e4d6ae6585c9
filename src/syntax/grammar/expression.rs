//! Expressions (Report 3), apart from those in brackets.

use super::Input;
use super::binding::local_declarations;
use super::bracket::{in_brackets, in_parentheses, in_unboxed_brackets, record};
use super::combinator::{
    Rule, Step, after, arguments, left_open, many, nested, node, some, spanned, token,
};
use super::layout::{aligned, block};
use super::name::{hole, literal, marked_word, name, operator, type_variable, written};
use super::pattern::{atomic_pattern, pattern};
use super::statement::{do_block, guarded, right_side};
use super::type_atom::atomic_type;
use super::types::ty;
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{Clause, Expr, ExprKind, Link, Name, Pat, Word};
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::{Kind, Spacing};
use nom::Parser;
use nom::sequence::{delimited, preceded, terminated};

pub fn expression(input: Input) -> Step<Expr> {
    match chain(input) {
        Ok((rest, chain)) if rest.peek() == Kind::DoubleColon => annotated(rest, chain),
        plain => plain,
    }
}

/// `subject`, with the `:: type` that follows it if there is one.
pub fn annotated(input: Input, subject: Expr) -> Step<Expr> {
    let (rest, annotation) = after(Kind::DoubleColon, ty).parse(input)?;
    let Some(annotation) = annotation else { return Ok((rest, subject)) };
    let span = subject.span.to(annotation.span);
    Ok((rest, Expr::new(ExprKind::Annotated(Box::new(subject), Box::new(annotation)), span)))
}

/// Operands and operators.
pub fn chain(input: Input) -> Step<Expr> {
    let parsed = open_chain(input);
    if let Ok((rest, _)) = &parsed
        && rest.peek().starts_operator()
        && let Ok((rest, _)) = operator(*rest)
    {
        return rest.expected(Expected::Expression);
    }
    parsed
}

/// Like `chain`, but stops before an operator that would end a left section.
pub fn open_chain(input: Input) -> Step<Expr> {
    let (mut rest, mut links) = (input, Vec::new());
    loop {
        if is_negation(rest) {
            links.push(Link::Minus(rest.span()));
            rest = rest.advance();
        }
        let parsed = operand(rest);
        if links.is_empty() && !parsed.as_ref().is_ok_and(|(end, _)| end.peek().starts_operator()) {
            return parsed;
        }
        let (end, operand) = parsed?;
        let next = if end.peek().starts_operator() { Some(operator(end)?) } else { None };
        match next.filter(|(next, _)| next.peek() != Kind::CloseParen) {
            Some((next, (_, name))) => {
                links.extend([Link::Operand(operand), Link::Operator(name)]);
                rest = next;
            }
            None if links.is_empty() => return Ok((end, operand)),
            None => {
                links.push(Link::Operand(operand));
                return Ok((end, Expr::new(ExprKind::Chain(links), input.span_to(end))));
            }
        }
    }
}

/// With LexicalNegation, only a minus that touches its operand negates.
pub fn is_negation(input: Input) -> bool {
    input.is("-") && !input.has(Extension::LexicalNegation)
}

/// The expression that a name of this kind is.
pub fn named(kind: Kind, name: Name) -> ExprKind {
    match kind {
        Kind::ConId | Kind::ConSym => ExprKind::Con(name),
        Kind::Underscore => ExprKind::Hole(name),
        _ => ExprKind::Var(name),
    }
}

fn operand(input: Input) -> Step<Expr> {
    match (block_form(input), input.peek()) {
        (Some(form), _) if input.has(Extension::BlockArguments) => {
            let (rest, function) = node(nested(form)).parse(input)?;
            applied(input, rest, function)
        }
        (Some(form), _) => node(nested(form)).parse(input),
        (None, mark @ (Kind::Tilde | Kind::Bang)) => {
            input.fail(Fault::PatternInExpression(mark), input.span())
        }
        (None, _) => application(input),
    }
}

/// The parser for an expression that starts with a keyword or a backslash.
#[inline]
fn block_form(input: Input) -> Option<fn(Input) -> Step<ExprKind>> {
    Some(match input.peek() {
        Kind::Backslash if input.advance().peek() == Kind::Case => lambda_case,
        Kind::Backslash if is_cases(input.advance()) => lambda_cases,
        Kind::Backslash => lambda,
        Kind::Let => let_in,
        Kind::If if is_multi_way(input) => multi_way_if,
        Kind::If => conditional,
        Kind::Case => case,
        Kind::Do | Kind::Mdo => do_block,
        _ => return None,
    })
}

/// To GHC 9.0 `cases` is a variable, so it stays one where the code after it uses it as one.
fn is_cases(word: Input) -> bool {
    const REACH: u32 = 500;
    let is_use =
        |it: Input| it.symbol() == word.symbol() && it.back().token().kind != Kind::Backslash;
    let is_variable =
        || word.advance().peek() == Kind::Arrow || word.places(word.position + REACH).any(is_use);
    word.is("cases")
        && word.reads(Extension::LambdaCase)
        && (word.follows_ghc_9_6() || !is_variable())
}

fn lambda_cases(input: Input) -> Step<ExprKind> {
    let start = input.advance().advance();
    let (rest, mut clauses) =
        block(alternative(|it| many(atomic_pattern).parse(it))).parse(start)?;
    let Some((expected, span)) = clauses.first().map(|it| (it.patterns.len(), it.span)) else {
        return rest.expected(Expected::Pattern);
    };
    if let Some(odd) = clauses.iter().find(|clause| clause.patterns.len() != expected) {
        let (name, other, found) = (Symbol::new("\\cases"), odd.span, odd.patterns.len());
        input.report(Fault::ArgumentCounts { name, other, expected, found }, span);
        clauses.truncate(1);
    }
    Ok((rest, ExprKind::LambdaCase(clauses)))
}

fn lambda(input: Input) -> Step<ExprKind> {
    (delimited(token(Kind::Backslash), some(atomic_pattern), token(Kind::Arrow)), expression)
        .map(|(patterns, body)| ExprKind::Lambda(patterns, Box::new(body)))
        .parse(input)
}

fn lambda_case(input: Input) -> Step<ExprKind> {
    let rest = input.advance().advance();
    input.need(Extension::LambdaCase, input.span_to(rest));
    alternatives.map(ExprKind::LambdaCase).parse(rest)
}

fn let_in(input: Input) -> Step<ExprKind> {
    (delimited(token(Kind::Let), local_declarations, token(Kind::In)), expression)
        .map(|(declarations, body)| ExprKind::Let(Box::new(declarations), Box::new(body)))
        .parse(input)
}

fn is_multi_way(input: Input) -> bool {
    let next = input.advance();
    next.peek() == Kind::Bar || next.peek() == Kind::OpenBrace && next.advance().peek() == Kind::Bar
}

fn multi_way_if(input: Input) -> Step<ExprKind> {
    input.need(Extension::MultiWayIf, input.span());
    let (start, alternative) = (input.advance(), guarded(Kind::Arrow));
    let (rest, alternatives) = if start.peek() == Kind::OpenBrace {
        terminated(many(alternative), token(Kind::CloseBrace)).parse(start.advance().indented(0))?
    } else {
        aligned(alternative).parse(start)?
    };
    Ok((rest.indented(input.indent), ExprKind::MultiIf(alternatives)))
}

/// A chain of `else if` is read in a loop, as it does not count as nesting.
fn conditional(input: Input) -> Step<ExprKind> {
    let (mut rest, mut branches) = (input, Vec::new());
    while rest.peek() == Kind::If && !is_multi_way(rest) {
        let condition = preceded(token(Kind::If), expression);
        let consequent = delimited(branch(Kind::Then), expression, branch(Kind::Else));
        let parsed = (condition, consequent).parse(rest);
        let (next, parts) = parsed.map_err(|error| error.map(|it| left_open(rest, it)))?;
        branches.push((rest.span(), parts));
        rest = next;
    }
    let (rest, last) = expression(rest)?;
    let whole =
        branches.into_iter().rfold(last, |otherwise, (keyword, (condition, consequent))| {
            let span = keyword.to(otherwise.span);
            Expr::new(ExprKind::If(Box::new([condition, consequent, otherwise])), span)
        });
    Ok((rest, whole.into_kind()))
}

/// `then` or `else`, which in Haskell 2010 may follow a semicolon.
fn branch<'a>(keyword: Kind) -> impl Fn(Input<'a>) -> Step<'a, ()> {
    move |input| match input.after_semicolon().filter(|next| next.peek() == keyword) {
        Some(next) => {
            input.need(Extension::DoAndIfThenElse, next.span());
            Ok((next.advance(), ()))
        }
        None => token(keyword).map(drop).parse(input),
    }
}

fn case(input: Input) -> Step<ExprKind> {
    (delimited(token(Kind::Case), expression, token(Kind::Of)), alternatives)
        .map(|(subject, alternatives)| ExprKind::Case(Box::new(subject), alternatives))
        .parse(input)
}

fn alternative<'a>(patterns: fn(Input) -> Step<Vec<Pat>>) -> impl Rule<'a, Clause> {
    spanned((patterns, right_side(Kind::Arrow))).map(|((patterns, rhs), span)| Clause {
        patterns,
        infix: false,
        rhs,
        span,
    })
}

fn alternatives(input: Input) -> Step<Vec<Clause>> {
    let only = alternative(|input| pattern.map(|only| vec![only]).parse(input));
    let (rest, alternatives) = block(only).parse(input)?;
    if alternatives.is_empty() {
        input.need(Extension::EmptyCase, input.back().span());
    }
    Ok((rest, alternatives))
}

fn application(input: Input) -> Step<Expr> {
    let parsed = atom(input);
    // Most atoms stand alone, and trying for an argument costs more than the atom did.
    let is_over = |next: Kind| next.starts_operator() || next.ends_chain();
    if parsed.as_ref().is_ok_and(|(rest, _)| is_over(rest.peek())) {
        return parsed;
    }
    let (rest, function) = parsed?;
    applied(input, rest, function)
}

/// `function`, which begins at `input`, with the arguments that follow it.
fn applied<'a>(input: Input<'a>, rest: Input<'a>, function: Expr) -> Step<'a, Expr> {
    let (rest, arguments) = arguments(argument).parse(rest)?;
    if arguments.is_empty() {
        return Ok((rest, function));
    }
    Ok((rest, Expr::new(ExprKind::Apply(Box::new(function), arguments), input.span_to(rest))))
}

fn argument(input: Input) -> Step<Expr> {
    use Kind::*;
    match input.peek() {
        At if input.token().spacing == Spacing::Prefix => {
            input.need(Extension::TypeApplications, input.span());
            let argument = preceded(token(At), atomic_type);
            node(argument.map(|ty| ExprKind::TypeArgument(Box::new(ty)))).parse(input)
        }
        mark @ (At | Tilde | Bang) => input.fail(Fault::PatternInExpression(mark), input.span()),
        _ if input.has(Extension::BlockArguments)
            && let Some(form) = block_form(input) =>
        {
            node(nested(form)).parse(input)
        }
        keyword @ (Backslash | Do | Mdo | Case | If | Let) if !input.token().starts_line => {
            input.fail(Fault::BlockArgument(keyword), input.span())
        }
        _ => atom(input),
    }
}

/// An expression that needs no parentheses, with any record braces after it.
fn atom(input: Input) -> Step<Expr> {
    let is_bare = !matches!(input.advance().peek(), Kind::OpenBrace | Kind::FieldDot);
    match (input.peek(), input.symbol()) {
        (kind @ (Kind::VarId | Kind::ConId), Some(text)) if is_bare => {
            Ok((input.advance(), Expr::new(named(kind, written(input, text)), input.span())))
        }
        _ => compound_atom(input),
    }
}

fn compound_atom(input: Input) -> Step<Expr> {
    let (mut rest, kind) = match input.peek() {
        Kind::VarId => name(Kind::VarId).map(ExprKind::Var).parse(input),
        Kind::ConId => name(Kind::ConId).map(ExprKind::Con).parse(input),
        Kind::Underscore => hole.map(ExprKind::Hole).parse(input),
        Kind::OpenParen => nested(in_parentheses).parse(input),
        Kind::OpenBracket => nested(in_brackets).parse(input),
        Kind::OpenUnboxed => in_unboxed_brackets(input),
        Kind::ImplicitVar => marked_word(Kind::ImplicitVar).map(ExprKind::Implicit).parse(input),
        Kind::Label => marked_word(Kind::Label).map(ExprKind::Label).parse(input),
        Kind::TightMinus => nested(atom).map(Box::new).map(ExprKind::Negate).parse(input.advance()),
        _ => literal.map(ExprKind::Literal).parse(input),
    }?;
    let mut atom = Expr::new(kind, input.span_to(rest));
    loop {
        let (next, kind) = match rest.peek() {
            Kind::OpenBrace => record(rest, atom)?,
            Kind::FieldDot if rest.token().spacing == Spacing::Tight => {
                let (next, fields) = projected_fields(rest)?;
                (next, ExprKind::Projection(Some(Box::new(atom)), fields))
            }
            _ => return Ok((rest, atom)),
        };
        (rest, atom) = (next, Expr::new(kind, input.span_to(next)));
    }
}

/// `.x.y`
pub fn projected_fields(input: Input) -> Step<Vec<Word>> {
    some(preceded(token(Kind::FieldDot), type_variable)).parse(input)
}
