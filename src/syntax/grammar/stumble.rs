//! Turning the place where the grammar stopped into the fault that most likely caused it.

use super::Input;
use super::combinator::Stumble;
use crate::base::{Extension, Span};
use crate::syntax::error::{Expected, Fault, Found, Misaligned, Unexpected};
use crate::syntax::token::Kind;

/// The most characters of a token that a message quotes.
const QUOTED: usize = 40;

/// Reports a stumble in the declaration that begins at `start`.
pub fn report(start: Input, stumble: Stumble) {
    let (place, Some(expected)) = (start.at(stumble.position), stumble.expected) else { return };
    let kind = place.token().kind;
    if kind == Kind::Invalid && !stumble.offside {
        return;
    }
    if is_quoted_name(place) {
        return start.report(Fault::unsupported(Extension::TemplateHaskell), place.span());
    }
    if is_splice(start) {
        return start.report(Fault::unsupported(Extension::TemplateHaskell), start.span());
    }
    if is_bare(start, stumble) {
        return start.report(Fault::BareExpression, start.span_to(place));
    }
    let (found, span) = match kind {
        Kind::End => (Found::EndOfInput, place.back().span()),
        _ if stumble.offside => (Found::NewLine(place.back().span()), place.span()),
        Kind::Tick => return malformed_character(place),
        _ => (Found::Token(kind, place.text().chars().take(QUOTED).collect()), place.span()),
    };
    let open = stumble.open.map(|open| start.at(open).token()).map(|it| (it.kind, it.span));
    let unexpected = Unexpected { found, expected, open, block: misalignment(place) };
    start.report(Fault::Unexpected(Box::new(unexpected)), span);
}

/// `'name` or `''Type`.
fn is_quoted_name(place: Input) -> bool {
    let (next, after) = (place.advance().token().kind, place.advance().advance().token().kind);
    place.token().kind == Kind::Tick
        && (place.has(Extension::TemplateHaskellQuotes)
            || (next, after) == (Kind::Tick, Kind::ConId))
}

/// Whether the declaration at `start`, which did not parse, is an expression of Template Haskell.
pub fn is_splice(start: Input) -> bool {
    let is_expression = matches!(start.peek(), Kind::VarId | Kind::OpenParen | Kind::Do)
        && start.has(Extension::TemplateHaskell)
        && (start.peek() == Kind::Do || !declares(start));
    start.depth == 0
        && (is_expression || start.peek() == Kind::Invalid && start.text().starts_with(['$', '[']))
}

fn malformed_character(tick: Input) {
    let start = tick.span().start;
    let after = tick.state.source.text.get(tick.span().end as usize..).unwrap_or_default();
    let closing =
        after.find(['\'', '\n', '\r']).filter(|at| after.as_bytes().get(*at) == Some(&b'\''));
    let span = closing.map_or(tick.span(), |length| Span::new(start, start + length as u32 + 2));
    tick.report(Fault::MalformedCharacter { several: closing.is_some_and(|it| it > 0) }, span);
}

/// The block that explains a stumble at `place`: one that its line has left or started a new
/// item of, or one whose next item the line looks like.
fn misalignment(place: Input) -> Option<Misaligned> {
    let ended = place.state.ended.get().filter(|ended| ended.at == place.position)?;
    let first = place.at(ended.first).token();
    let mut line = (ended.item..=place.position).rev().map(|position| place.at(position));
    let line = line.find(|it| it.token().starts_line && it.token().kind != Kind::End)?;
    let (block_column, line_column) = (first.column, line.token().column);
    let kind = place.token().kind;
    let explains = if line_column > block_column {
        use Kind::*;
        let is_first = line.position == place.position;
        let starts_item = matches!(kind, VarId | Let | If | Case | Data | Newtype | Type | Class)
            || matches!(kind, Instance | Import | Infix | Infixl | Infixr);
        let separates = matches!(kind, LeftArrow | Equals | DoubleColon | Arrow);
        let looks_new =
            if is_first { starts_item } else { separates && line.token().kind.starts_atom() };
        line.position > ended.item && looks_new
    } else {
        line.position == place.position && (line_column < block_column || kind.continues())
    };
    let item = place.at(ended.item);
    let is_model = item.position < line.position && item.token().column == block_column;
    explains.then(|| misaligned(if is_model { item } else { place.at(ended.first) }, line))
}

/// How the line at `line` stands to the block that has an item at `first`.
pub fn misaligned(first: Input, line: Input) -> Misaligned {
    let end = line.span().start;
    let before = line.state.source.text.get(..end as usize).unwrap_or_default();
    let start = before.trim_end_matches([' ', '\t', '\u{a0}']).len() as u32;
    Misaligned {
        first: first.span(),
        line: Span::new(start, end),
        block_column: first.token().column,
        line_column: line.token().column,
    }
}

/// Whether the item at `start` looks like a declaration, however broken.
pub fn declares(start: Input) -> bool {
    use Kind::*;
    matches!(start.peek(), Data | Newtype | Type | Class | Instance | Import)
        || start.outline().any(|place| matches!(place.peek(), Equals | DoubleColon))
}

/// Whether a line at the top level ends where its `=` should come.
pub fn is_bare(start: Input, stumble: Stumble) -> bool {
    let place = start.at(stumble.position);
    start.depth == 0
        && stumble.expected == Some(Expected::GuardOr(Kind::Equals))
        && place.peek() == Kind::End
        && !place.token().kind.continues()
        && !declares(start)
}
