//! Statements, guards and right-hand sides (Report 3.11, 3.14 and 4.4.3).

use super::Input;
use super::binding::local_declarations;
use super::combinator::{Rule, Step, after, commas, nested, separated, some, spanned, token};
use super::expression::expression;
use super::layout::{block, implicit_block};
use super::pattern::annotated_pattern;
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{Expr, ExprKind, Guarded, Overloaded, Recursive, Rhs, Stmt};
use crate::syntax::error::{Expected, Fault, Misplaced};
use crate::syntax::token::Kind;
use nom::Parser;
use nom::sequence::{preceded, separated_pair};

/// What follows the bar of a comprehension.
pub fn qualifiers(input: Input) -> Step<Vec<Stmt>> {
    let (rest, first) = commas(statement).parse(input)?;
    if rest.peek() != Kind::Bar {
        return Ok((rest, first));
    }
    input.need(Extension::ParallelListComp, rest.span());
    let (rest, mut branches) = separated(Kind::Bar, commas(statement)).parse(rest.advance())?;
    branches.insert(0, first);
    Ok((rest, vec![Stmt::Parallel(branches)]))
}

fn do_statement(input: Input) -> Step<Stmt> {
    if input.peek() != Kind::Rec {
        return statement(input);
    }
    let (rest, statements) = nested(block(do_statement)).parse(input.advance())?;
    let span = input.span();
    Ok((
        rest,
        Stmt::Rec(Box::new(Recursive { statements, is_implicit: false, shared: Vec::new(), span })),
    ))
}

fn statement(input: Input) -> Step<Stmt> {
    if input.peek() == Kind::Rec {
        input.fail(Fault::Misplaced(Misplaced::Rec), input.span())
    } else if input.peek() == Kind::Then && input.back().token().kind == Kind::Comma {
        input.fail(Fault::unsupported(Extension::TransformListComp), input.span())
    } else if input.peek() == Kind::Let {
        nested(let_statement).parse(input)
    } else if binds(input) {
        separated_pair(annotated_pattern, token(Kind::LeftArrow), expression)
            .map(|(pattern, source)| Stmt::Bind(Box::new(pattern), source))
            .parse(input)
    } else {
        expression.map(Stmt::Expr).parse(input)
    }
}

/// Whether `<-` comes before anything that no pattern holds.
fn binds(input: Input) -> bool {
    use Kind::*;
    let mut in_type = false;
    let ends_pattern = |place: &Input| match place.peek() {
        DoubleColon => std::mem::replace(&mut in_type, true),
        Arrow | DoubleArrow => !in_type,
        kind => !kind.is_in_pattern(),
    };
    // A line that is indented too far has an arrow that belongs to no pattern on this one.
    input.outline().find(ends_pattern).is_some_and(|end| {
        let is_one_line = || !input.until(end).outline().skip(1).any(|it| it.token().starts_line);
        let starts_pattern = input.peek() != VarId || !input.advance().peek().starts_atom();
        end.peek() == LeftArrow && (starts_pattern || is_one_line())
    })
}

/// `let` declarations, which are an expression after all if `in` follows.
fn let_statement(input: Input) -> Step<Stmt> {
    let (rest, (declarations, body)) =
        (local_declarations.map(Box::new), after(Kind::In, expression)).parse(input.advance())?;
    let Some(body) = body else { return Ok((rest, Stmt::Let(declarations))) };
    let kind = ExprKind::Let(declarations, Box::new(body));
    Ok((rest, Stmt::Expr(Expr::new(kind, input.span_to(rest)))))
}

pub fn do_block(input: Input) -> Step<ExprKind> {
    let start = input.advance();
    let (rest, statements) = if is_nondecreasing(start) {
        input.need(Extension::NondecreasingIndentation, start.span());
        implicit_block(start, &mut spanned(do_statement))?
    } else {
        block(spanned(do_statement)).parse(start)?
    };
    match statements.last() {
        Some((Stmt::Expr(_), _)) => {}
        // The block was cut short, and the token that did so is the mistake.
        None if !can_follow_block(rest) => return rest.expected(Expected::Expression),
        Some(_) if !can_follow_block(rest) => return rest.expected(Expected::EndOfDeclaration),
        Some((_, span)) => return rest.fail(Fault::LastStatement, *span),
        None => return rest.fail(Fault::EmptyDo, input.span()),
    }
    let mut statements: Vec<Stmt> =
        statements.into_iter().map(|(statement, _)| statement).collect();
    if input.peek() == Kind::Mdo {
        let (last, shared, span) = (statements.pop(), Vec::new(), input.span());
        let block = Recursive { statements, is_implicit: true, shared, span };
        statements = [Stmt::Rec(Box::new(block))].into_iter().chain(last).collect();
    }
    let Some((qualifier, _)) = input.text().rsplit_once('.') else {
        return Ok((rest, ExprKind::Do(statements)));
    };
    input.need(Extension::QualifiedDo, input.span());
    let syntax = Expr::new(ExprKind::Do(statements), input.span_to(rest));
    let qualifier = Some(Symbol::new(qualifier));
    Ok((
        rest,
        ExprKind::Overloaded(Box::new(Overloaded { syntax, qualifier, functions: Vec::new() })),
    ))
}

/// Whether a `do` block starts at the very column of the block around it. Where that is not
/// allowed, a declaration there is better read as the next one.
fn is_nondecreasing(start: Input) -> bool {
    let first = start.token();
    let declares = |place: Input| matches!(place.peek(), Kind::Equals | Kind::DoubleColon);
    first.column == start.indent
        && (first.kind.starts_atom() || matches!(first.kind, Kind::Let | Kind::If | Kind::Case))
        && (start.has(Extension::NondecreasingIndentation)
            || !start.starting_item().outline().take(DECLARATION_HEAD).any(declares))
}

/// How many tokens and brackets are searched for the `=` or `::` of a declaration.
const DECLARATION_HEAD: usize = 16;

fn can_follow_block(input: Input) -> bool {
    use Kind::*;
    matches!(input.peek(), End | Semicolon | Comma | Where | Then | Else | Of)
        || input.peek().is_closer()
}

/// `| guards = body`, with `separator` for the `=`.
pub fn guarded<'a>(separator: Kind) -> impl Rule<'a, Guarded> {
    move |input: Input<'a>| {
        let (rest, (guards, span)) =
            preceded(token(Kind::Bar), spanned(commas(statement))).parse(input)?;
        // GHC only warns of a pattern guard that is switched off.
        let is_plain = matches!(guards.as_slice(), [Stmt::Expr(_)]) || input.is_modern();
        if !is_plain && rest.peek() == separator {
            input.need(Extension::PatternGuards, span);
        }
        let (rest, body) = preceded(token(separator), expression).parse(rest)?;
        Ok((rest, Guarded { guards, body }))
    }
}

/// What follows the patterns of an equation or an alternative.
pub fn right_side<'a>(separator: Kind) -> impl Rule<'a, Rhs> {
    move |input: Input<'a>| {
        let (rest, alternatives) = match input.peek() {
            Kind::Bar => some(guarded(separator)).parse(input),
            next if next == separator => expression
                .map(|body| vec![Guarded { guards: Vec::new(), body }])
                .parse(input.advance()),
            _ => input.expected(Expected::GuardOr(separator)),
        }?;
        let (rest, wheres) = after(Kind::Where, nested(local_declarations)).parse(rest)?;
        Ok((rest, Rhs { alternatives, wheres: wheres.map(Box::new) }))
    }
}
