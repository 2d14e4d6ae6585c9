//! Going on at the next declaration after one that does not parse.

use super::Input;
use super::binding::{Form, form};
use super::combinator::{Step, Stumble, left_open};
use super::name::variable;
use super::stumble::{declares, is_bare, misaligned, report};
use crate::base::Symbol;
use crate::syntax::error::{Expected, Fault};
use crate::syntax::token::Kind;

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
    mut item: impl FnMut(Input<'a>) -> Step<'a, T>,
    mut accept: impl FnMut(Input<'a>, Result<T, Vec<Symbol>>),
) -> Input<'a> {
    let explicit = input.opens_braces();
    let first = match input.token().column {
        _ if explicit => input.advance().indented(0),
        column if column > input.indent => input.indented(column).starting_item(),
        _ => return input,
    };
    let ends_at_brace = explicit || level == Level::Member && input.indent == 0;
    let mut block = Block { first, ends_at_brace, is_excused: false };
    let mut rest = first;
    loop {
        rest = rest.after_semicolons();
        let line = rest.token();
        let is_astray =
            rest.is_offside() && line.column > input.indent && line.kind != Kind::Semicolon;
        if is_astray && !ends_at_brace {
            rest = block.move_left(rest);
            block.is_excused = level == Level::Member;
        }
        if block.ends_at(rest) {
            break;
        }
        let start = rest;
        let outcome;
        (rest, outcome) = block.item(start, &mut item);
        accept(start, outcome);
    }
    if !explicit {
        first.note_end(rest, rest.position);
    } else if rest.peek() == Kind::CloseBrace {
        rest = rest.advance();
    } else if !rest.follows_cut() {
        let stumble = Stumble::new(rest, Some(Expected::Token(Kind::CloseBrace)));
        report(rest, left_open(input, stumble));
    }
    rest.indented(input.indent)
}

impl Input<'_> {
    fn follows_cut(self) -> bool {
        self.state.cut_short_at.get() == Some(self.position)
    }
}

struct Block<'a> {
    first: Input<'a>,
    ends_at_brace: bool,
    /// Whether the block's column is in doubt, so that further errors would be too.
    is_excused: bool,
}

impl<'a> Block<'a> {
    fn ends_at(&self, input: Input) -> bool {
        input.peek() == Kind::End || self.ends_at_brace && input.peek() == Kind::CloseBrace
    }

    /// Reports a line to the left of the block that no outer block takes, and moves there.
    fn move_left(&mut self, line: Input<'a>) -> Input<'a> {
        if !line.follows_cut() && !self.is_excused {
            line.report(Fault::LeftOfBlock(misaligned(self.first, line)), line.span());
        }
        line.state.cut_short_at.set(Some(line.position));
        self.first = line.indented(line.token().column).starting_item();
        self.first
    }

    fn item<T>(
        &mut self,
        start: Input<'a>,
        item: impl FnOnce(Input<'a>) -> Step<'a, T>,
    ) -> (Input<'a>, Result<T, Vec<Symbol>>) {
        let whole = || match item(start)? {
            (rest, _) if !self.ends_at(rest) && rest.peek() != Kind::Semicolon => {
                rest.expected(Expected::EndOfDeclaration)
            }
            parsed => Ok(parsed),
        };
        let stumble = match start.state.tentatively(whole) {
            Ok((rest, parsed)) => return (rest, Ok(parsed)),
            Err(error) => Stumble::from(error),
        };
        if start.indent > 0 {
            self.first.note_end(start, stumble.position);
        }
        let is_fragment = start.follows_cut() && !declares(start);
        if !is_fragment && !self.is_excused {
            report(start, stumble);
        }
        let rest = self.next_item(start, stumble.position.max(start.position + 1));
        let is_cut_short =
            stumble.offside && stumble.expected.is_some() && !is_bare(start, stumble);
        let ends_input = rest.token().kind == Kind::End;
        // A broken first item may have set the wrong column for the block.
        let misleads = start.position == self.first.position && rest.token().column < rest.indent;
        if is_cut_short || is_fragment || ends_input || misleads {
            start.state.cut_short_at.set(Some(rest.position));
        }
        (rest, Err(defined_names(start, rest.position)))
    }

    /// The first place from `position` on where another item may start.
    fn next_item(&self, start: Input<'a>, position: u32) -> Input<'a> {
        let mut rest = start.at(position);
        if start.indent > 0 {
            while !rest.is_offside()
                || rest.token().column == rest.indent && rest.token().kind.continues()
            {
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

/// What the tokens from `start` up to `end` may have been meant to define. A line that is
/// indented too far, or an unclosed brace, makes one declaration swallow others.
fn defined_names(start: Input, end: u32) -> Vec<Symbol> {
    let lines = start.advance().places(end).filter(|place| place.token().starts_line);
    let mut starts: Vec<u32> = lines.map(|line| line.position).collect();
    starts.push(end);
    let (mut names, mut line, mut in_type) = (Vec::new(), start, false);
    for next in starts {
        in_type |=
            matches!(line.token().kind, Kind::Data | Kind::Newtype | Kind::Type | Kind::Class);
        let tokens = line.starting_item().until(line.at(next));
        if in_type || line.token().kind == Kind::Foreign {
            names.extend(line.places(next).filter_map(Input::symbol));
        } else if line.position == start.position || declares(tokens) {
            names.extend(bound_names(tokens));
        }
        line = line.at(next);
    }
    names
}

/// What the left-hand side at `start` seems to bind.
fn bound_names(start: Input) -> Vec<Symbol> {
    use Kind::*;
    let places = std::iter::successors(Some(start), |place| Some(place.advance()));
    let left_side = places.take_while(|it| !matches!(it.peek(), Equals | Bar | DoubleColon | End));
    match (start.peek(), form(start), variable(start)) {
        (Instance | Deriving | Default | Infix | Infixl | Infixr, ..) => Vec::new(),
        (_, Form::Prefix, Ok((rest, name))) if rest.peek() != Comma && !start.is("pattern") => {
            vec![name.text]
        }
        _ => left_side.filter_map(Input::symbol).collect(),
    }
}
