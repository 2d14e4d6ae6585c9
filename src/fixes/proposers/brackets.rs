//! Parentheses that are missing, and brackets of the wrong kind.
//!
//! Missing parentheses are sought among tokens and not in the tree, since without them the text
//! may parse differently, or not at all.

use super::operators::chained_comparisons;
use crate::base::{Global, Span};
use crate::fixes::parts::Part;
use crate::fixes::site::{Doubt, Site, replace, surround};
use crate::infer;
use crate::program::Fault;
use crate::syntax;
use crate::syntax::ast::{Expr, ExprKind, PatKind};
use crate::syntax::token::{Kind, Token};
use crate::types::Type;
use rustc_hash::FxHashSet;

const MOST_STARTS: usize = 250;
const LONGEST_RUN: usize = 40;

pub(super) fn missing_parentheses(site: &mut Site) {
    // `a < (b < c)` may check, but it is never what `a < b < c` meant.
    if chained_comparisons(site).is_some() {
        return;
    }
    // Where the text has parsed as it was meant, parentheses round a whole node change nothing.
    let nodes = site.suspect.parts.iter().filter(|_| site.type_error().is_some());
    let grouped: FxHashSet<Span> = nodes.map(|part| part.span()).collect();
    for span in &site.suspect.spans {
        let code = site.module.file.code();
        let tokens = syntax::tokens(code, span.range(), &site.module.language);
        let mut starts: Vec<usize> =
            (0..tokens.len()).filter(|&at| can_start(&tokens, at)).collect();
        starts.sort_by_cached_key(|&start| site.distance(tokens[start].span));
        for &start in starts.iter().take(MOST_STARTS) {
            for (end, doubt) in runs(&tokens, start, site.type_error().is_none()) {
                let run = tokens[start].span.to(tokens[end].span);
                if let Some(more) = section_doubt(site, &tokens, start, end)
                    && !grouped.contains(&run)
                {
                    let message = format!("put parentheses round {}", site.quote(run));
                    site.propose(
                        site.distance(run) + doubt + more,
                        message,
                        surround(run, "(", ")"),
                    );
                }
            }
        }
    }
}

/// Parentheses that make a section turn the left operand into a function, which almost any local
/// variable can be. So they need a further argument after them, or a global name before.
fn section_doubt(site: &Site, tokens: &[Token], start: usize, end: usize) -> Option<Doubt> {
    let is_negation = site.text(tokens[start].span) == "-" && start < end;
    if is_negation || !is_operator(tokens[start].kind) && !is_operator(tokens[end].kind) {
        return Some(0);
    }
    let before =
        tokens.get(start.wrapping_sub(1)).filter(|_| !matches!(site.fault, Fault::Scope(_)))?.span;
    let is_global = |part: &Part| {
        part.used_name().is_some_and(|name| name.span == before && name.global().is_some())
    };
    let is_argument = kind_at(tokens, end + 1).starts_atom()
        || matches!(site.fault, Fault::Syntax(_))
        || site.suspect.parts.iter().any(is_global);
    is_argument.then_some(2)
}

fn kind_at(tokens: &[Token], place: usize) -> Kind {
    tokens.get(place).map_or(Kind::End, |token| token.kind)
}

fn kind_before(tokens: &[Token], place: usize) -> Kind {
    kind_at(tokens, place.wrapping_sub(1))
}

fn is_operator(kind: Kind) -> bool {
    matches!(kind, Kind::VarSym | Kind::ConSym | Kind::Backtick | Kind::Arrow | Kind::Bang)
}

fn opens_block(kind: Kind) -> bool {
    matches!(kind, Kind::Backslash | Kind::If | Kind::Case | Kind::Let | Kind::Do)
}

fn can_start(tokens: &[Token], place: usize) -> bool {
    let kind = kind_at(tokens, place);
    let opens_backticks = kind == Kind::Backtick && kind_at(tokens, place + 2) == Kind::Backtick;
    let in_backticks = kind_at(tokens, place + 1) == Kind::Backtick
        && kind_before(tokens, place) == Kind::Backtick;
    !in_backticks
        && (kind.starts_atom()
            || opens_block(kind)
            || opens_backticks
            || matches!(kind, Kind::VarSym | Kind::ConSym))
}

/// The last token of the bracketed text or backticked name that starts at `place`.
fn end_of_atom(tokens: &[Token], place: usize) -> usize {
    match tokens.get(place) {
        Some(token) if token.kind.closer().is_some() => (token.link as usize).max(place),
        Some(token) if token.kind == Kind::Backtick => place + 2,
        _ => place,
    }
}

/// Where a parenthesis opened before `start` might close, with the doubt of each place.
/// Any items of a list can be made a tuple, so that is no evidence about an error of types.
fn runs(tokens: &[Token], start: usize, may_make_tuple: bool) -> Vec<(usize, Doubt)> {
    let first = kind_at(tokens, start);
    let line = tokens[..=start].iter().rev().take(4 * LONGEST_RUN).find(|token| token.starts_line);
    let margin = line.map_or(0, |token| token.column);
    let (mut found, mut next, mut doubt) = (Vec::new(), start, 0);
    let mut has_operator = false;
    for length in 1..=LONGEST_RUN {
        let Some(token) = tokens.get(next) else { break };
        let starts_item = token.starts_line
            && (token.column < margin || token.column == margin && !is_operator(token.kind));
        let is_barred = token.kind == Kind::Comma && !may_make_tuple;
        if next > start && (ends_run(token.kind, first) || starts_item || is_barred) {
            break;
        }
        has_operator |= is_operator(token.kind) || opens_block(token.kind);
        doubt += Doubt::from(next > start && token.starts_line) + Doubt::from(length % 6 == 0);
        doubt += 2 * Doubt::from(matches!(token.kind, Kind::Comma | Kind::DoubleColon));
        let end = end_of_atom(tokens, next);
        if end < tokens.len() && (length > 1 || is_operator(first)) {
            found
                .extend(unlikelihood(tokens, start, end, has_operator).map(|it| (end, it + doubt)));
        }
        next = end + 1;
    }
    found
}

fn ends_run(kind: Kind, first: Kind) -> bool {
    use Kind::*;
    match kind {
        End | CloseParen | CloseBracket | CloseBrace | Where | DoubleArrow | Deriving | DotDot => {
            true
        }
        Equals | Bar | LeftArrow | Semicolon | Then | Else | Of | In => !opens_block(first),
        _ => false,
    }
}

/// `None` if parentheses here could not parse, or would change nothing.
fn unlikelihood(tokens: &[Token], start: usize, end: usize, has_operator: bool) -> Option<Doubt> {
    let (before, first) = (kind_before(tokens, start), kind_at(tokens, start));
    let (last, after) = (kind_at(tokens, end), kind_at(tokens, end + 1));
    let is_section =
        is_operator(last) && last != Kind::Arrow && (start == end || !is_operator(first));
    let applies_literal = first.is_literal() && kind_at(tokens, start + 1).starts_atom();
    if applies_literal || !(last.ends_atom() || is_section) {
        return None;
    }
    let doubt = if before.ends_atom() || matches!(before, Kind::At | Kind::Tilde | Kind::Backslash)
    {
        2
    } else if has_operator && (after.starts_atom() || is_operator(before) || is_operator(after)) {
        5
    } else if before == Kind::OpenParen && after == Kind::CloseParen {
        return None;
    } else {
        9
    };
    Some(doubt)
}

/// `[x:xs]` for `(x:xs)`, `(a, b)` for `[a, b]` and the reverse, and parentheses too many.
pub(super) fn wrong_brackets(site: &mut Site, part: Part, distance: Doubt) {
    let types = site.type_fault().map(infer::Fault::types).unwrap_or_default();
    let is_tuple = |ty: &Type| ty.constructor().and_then(Global::tuple_size).is_some();
    let suits_parentheses = |length: usize| length == 1 || types.iter().any(is_tuple);
    let (doubt, open, close) = match part {
        Part::Pat(pattern) => match &pattern.kind {
            PatKind::List(items) if suits_parentheses(items.len()) => (4, "(", ")"),
            _ => return,
        },
        Part::Expr(expr) => match &expr.kind {
            ExprKind::List(items) if matches!(&items[..], [only] if is_atom(only)) => (7, "", ""),
            ExprKind::List(items) if suits_parentheses(items.len()) => (8, "(", ")"),
            ExprKind::Tuple(_) => (9, "[", "]"),
            ExprKind::Paren(inner) if !is_atom(inner) => (10, "", ""),
            _ => return,
        },
        _ => return,
    };
    let span = part.span();
    let message = match open {
        "" => format!("remove the brackets from {}", site.quote(span)),
        _ => format!("write {} with `{open} {close}`", site.quote(span)),
    };
    let ends = [(span.start, open), (span.end.saturating_sub(1), close)];
    site.propose(
        distance + doubt,
        message,
        ends.map(|(at, it)| replace(Span::new(at, at + 1), it)),
    );
}

pub(super) fn is_atom(expr: &Expr) -> bool {
    use ExprKind::*;
    matches!(
        expr.kind,
        Var(_)
            | Con(_)
            | Literal(_)
            | Paren(_)
            | LeftSection(_)
            | RightSection(_)
            | Tuple(_)
            | List(_)
            | Range(_)
            | Comprehension(..)
    )
}

/// The text of an expression, fit to be an argument.
pub(super) fn atomic(site: &Site, expr: &Expr) -> String {
    let text = site.text(expr.span);
    if is_atom(expr) { text.to_owned() } else { format!("({text})") }
}
