//! After a stumble: saying what went wrong, and finding the next declaration.

use super::Input;
use super::binding::{Form, form};
use super::combinator::{Step, Stumble, left_open};
use super::name::{operator, variable};
use super::unsupported::unsupported_extension;
use crate::base::{Span, Symbol};
use crate::syntax::error::{Expected, Fault, Found, Misaligned, Unexpected};
use crate::syntax::token::Kind;

/// The most characters of a token that a message quotes.
const QUOTED: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Level {
    Top,
    /// The body of a class or an instance.
    Member,
}

/// A block that goes on after an item that does not parse. `accept` is given the start of each
/// item, and either the item or the names that it may have defined.
pub fn recovering_block<'a, T>(
    input: Input<'a>,
    level: Level,
    item: fn(Input) -> Step<T>,
    mut accept: impl FnMut(Input<'a>, Result<T, Vec<Symbol>>),
) -> Input<'a> {
    let explicit = input.opens_braces();
    let first = match input.token().column {
        _ if explicit => input.advance().indented(0),
        column if column > input.indent => input.indented(column).starting_item(),
        _ => return input,
    };
    let ends_at_brace = explicit || level == Level::Member && input.indent == 0;
    let mut block = Block { first, ends_at_brace, cut_short_at: None };
    let mut rest = first;
    loop {
        rest = rest.after_semicolons();
        if level == Level::Top && rest.is_offside() && rest.token().kind != Kind::End {
            rest = block.move_left(rest);
        }
        if block.ends_at(rest) {
            break;
        }
        let start = rest;
        let outcome;
        (rest, outcome) = block.item(start, item);
        accept(start, outcome);
    }
    if !explicit {
        first.note_end(rest, rest.position);
    } else if rest.peek() == Kind::CloseBrace {
        rest = rest.advance();
    } else if block.cut_short_at != Some(rest.position) {
        let stumble = Stumble::new(rest, Some(Expected::Token(Kind::CloseBrace)));
        report(rest, left_open(input, stumble));
    }
    rest.indented(input.indent)
}

struct Block<'a> {
    first: Input<'a>,
    ends_at_brace: bool,
    /// The line whose indentation cut the last broken item short. If it does not parse either,
    /// that is the same mistake.
    cut_short_at: Option<u32>,
}

impl<'a> Block<'a> {
    fn ends_at(&self, input: Input) -> bool {
        input.peek() == Kind::End || self.ends_at_brace && input.peek() == Kind::CloseBrace
    }

    /// Reports a line to the left of the module's body, and takes its column from then on.
    fn move_left(&mut self, line: Input<'a>) -> Input<'a> {
        let (first, block_column) = (self.first.span(), line.indent);
        let line_column = line.token().column;
        if self.cut_short_at != Some(line.position) {
            let block = Misaligned { first, block_column, line_column };
            line.report(Fault::LeftOfModule(block), line.span());
        }
        self.cut_short_at = Some(line.position);
        self.first = line.indented(line_column).starting_item();
        self.first
    }

    fn item<T>(
        &mut self,
        start: Input<'a>,
        item: fn(Input) -> Step<T>,
    ) -> (Input<'a>, Result<T, Vec<Symbol>>) {
        let stumble = match item(start) {
            Ok((rest, parsed)) if self.ends_at(rest) || rest.peek() == Kind::Semicolon => {
                return (rest, Ok(parsed));
            }
            Ok((rest, _)) => Stumble::new(rest, Some(Expected::EndOfDeclaration)),
            Err(error) => error.into(),
        };
        if start.indent > 0 {
            self.first.note_end(start, stumble.position);
        }
        if self.cut_short_at != Some(start.position) {
            report(start, stumble);
        }
        self.cut_short_at = stumble.offside.then_some(stumble.position);
        let rest = self.next_item(start, stumble.position.max(start.position + 1));
        (rest, Err(defined_names(start, rest.position)))
    }

    /// The first place from `position` on where another item may start.
    fn next_item(&self, start: Input<'a>, position: u32) -> Input<'a> {
        let mut rest = start.at(position);
        if start.indent > 0 {
            while !rest.is_offside() || rest.token().column == rest.indent && continues(rest) {
                rest = rest.advance();
            }
            return rest;
        }
        let ends = |it: &Input| it.position >= position && it.peek() == Kind::Semicolon;
        let closer = self.first.back().token().link;
        match start.outline().take_while(|it| it.position != closer).find(ends) {
            Some(semicolon) => semicolon,
            None if closer > start.position => start.at(closer),
            None => start.at(start.position + nom::Input::input_len(&start) as u32),
        }
    }
}

/// Whether no declaration starts with the next token.
fn continues(input: Input) -> bool {
    use Kind::*;
    let kind = input.token().kind;
    matches!(kind, Where | In | Then | Else | Of | Bar | Equals | Arrow | Comma | VarSym | ConSym)
        || matches!(kind, CloseParen | CloseBracket | CloseBrace | OpenBrace)
}

/// What the tokens from `start` up to `end` may have been meant to define.
fn defined_names(start: Input, end: u32) -> Vec<Symbol> {
    use Kind::*;
    let all = |end| start.places(end).filter_map(Input::symbol).collect::<Vec<_>>();
    let left_side = || {
        let ends = |it: &Input| matches!(it.token().kind, Equals | Bar | DoubleColon);
        all(start.places(end).find(ends).map_or(end, |it| it.position))
    };
    let mut names = match (start.peek(), form(start), variable(start)) {
        (Data | Newtype | Type | Class | Foreign, ..) => all(end),
        (Instance | Deriving | Default | Infix | Infixl | Infixr, ..) => Vec::new(),
        (_, Form::Prefix, Ok((rest, name))) if rest.peek() != Comma && !start.is("pattern") => {
            vec![name.text]
        }
        (_, Form::Infix(middle), _) => {
            let operator = operator(middle).ok().map(|(_, (_, name))| name.text);
            operator.into_iter().chain(start.symbol()).collect()
        }
        _ => left_side(),
    };
    // An unclosed brace swallows the declarations after it.
    names.extend(start.places(end).filter(|it| it.is_offside()).filter_map(Input::symbol));
    names
}

/// Reports a stumble in the declaration that begins at `start`.
pub fn report(start: Input, stumble: Stumble) {
    let (place, Some(expected)) = (start.at(stumble.position), stumble.expected) else { return };
    let kind = place.token().kind;
    if kind == Kind::Invalid && !stumble.offside {
        return;
    }
    if let Some((extension, span)) = unsupported_extension(start, place) {
        return start.report(Fault::Unsupported(extension), span);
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

fn malformed_character(tick: Input) {
    let start = tick.span().start;
    let after = tick.state.text.get(tick.span().end as usize..).unwrap_or_default();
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
    let explains = if line_column > block_column {
        use Kind::*;
        let kind = place.token().kind;
        let starts_item = matches!(kind, Let | If | Case | Do | Data | Class | Instance | Type);
        line.position > ended.item
            && (matches!(kind, LeftArrow | Equals | DoubleColon | Arrow) || starts_item)
    } else {
        line.position == place.position
    };
    explains.then_some(Misaligned { first: first.span, block_column, line_column })
}
