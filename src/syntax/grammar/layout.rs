//! The layout rule (Report 9.3), decided as the grammar goes.
//!
//! No braces or semicolons are inserted. An item simply cannot see past a line that is not
//! indented more than its block, and an implicit block ends wherever it cannot go on, which is
//! the Report's parse-error rule.

use super::Input;
use super::combinator::{Rule, Step, Stumble, left_open, many, maybe, token};
use super::input::EndedBlock;
use crate::syntax::token::Kind;
use nom::Parser;

impl Input<'_> {
    /// The place after an explicit or implicit semicolon.
    pub fn after_semicolon(self) -> Option<Self> {
        let token = self.token();
        match self.peek() {
            Kind::Semicolon => Some(self.advance()),
            Kind::End if token.kind != Kind::End && token.column == self.indent => {
                self.is_offside().then(|| self.starting_item())
            }
            _ => None,
        }
    }

    pub fn after_semicolons(mut self) -> Self {
        while let Some(next) = self.after_semicolon() {
            self = next;
        }
        self
    }

    /// Whether a block that starts here has explicit braces.
    pub fn opens_braces(self) -> bool {
        let token = self.token();
        token.kind == Kind::OpenBrace && (!token.starts_line || token.column >= self.indent)
    }

    /// Remembers where the block that starts here ended, unless one inside it ended there too.
    pub fn note_end(self, item: Input, at: u32) {
        if self.state.ended.get().is_none_or(|ended| ended.at != at) {
            let ended = EndedBlock { first: self.position, item: item.position, at };
            self.state.ended.set(Some(ended));
        }
    }
}

/// The items after `let`, `where`, `do` or `of`.
pub fn block<'a, T>(mut item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    move |input: Input<'a>| {
        if input.opens_braces() {
            explicit_block(input, &mut item)
        } else if input.token().column > input.indent {
            implicit_block(input, &mut item)
        } else {
            Ok((input, Vec::new()))
        }
    }
}

fn explicit_block<'a, T>(input: Input<'a>, item: &mut impl Rule<'a, T>) -> Step<'a, Vec<T>> {
    let closed = items(input.advance().indented(0), item).and_then(|(rest, items)| {
        let (rest, _) = token(Kind::CloseBrace)(rest)?;
        Ok((rest.indented(input.indent), items))
    });
    closed.map_err(|error| error.map(|stumble| left_open(input, stumble)))
}

/// A block at the column of the next token.
pub fn implicit_block<'a, T>(input: Input<'a>, item: &mut impl Rule<'a, T>) -> Step<'a, Vec<T>> {
    let (rest, items) = items(input.indented(input.token().column).starting_item(), item)?;
    Ok((rest.indented(input.indent), items))
}

fn items<'a, T>(first: Input<'a>, item: &mut impl Rule<'a, T>) -> Step<'a, Vec<T>> {
    let (mut rest, mut items) = (first, Vec::new());
    loop {
        let start = rest.after_semicolons();
        let note_end = |at| (first.indent > 0).then(|| first.note_end(start, at));
        let (next, parsed) =
            maybe(|input| item.parse(input)).parse(start).inspect_err(|error| {
                note_end(Stumble::from(error.clone()).position);
            })?;
        let goes_on = parsed.is_some() && next.after_semicolon().is_some();
        items.extend(parsed);
        rest = next;
        if !goes_on {
            note_end(rest.position);
            return Ok((rest, items));
        }
    }
}

/// The guards of a multi-way `if`. They go on while they are no further left than the first.
pub fn aligned<'a, T>(item: impl Rule<'a, T>) -> impl Rule<'a, Vec<T>> {
    let mut items = many(item);
    move |input: Input<'a>| {
        let indent = input.token().column.saturating_sub(1).max(input.indent);
        let (rest, items) = items.parse(input.indented(indent))?;
        Ok((rest.indented(input.indent), items))
    }
}
