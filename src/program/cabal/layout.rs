//! Fields and sections, grouped by indentation or by braces.

use super::{CabalError, CabalFault, Text};
use crate::base::grow;
use nom::bytes::complete::{take_till, take_while, take_while1};
use nom::character::complete::char;
use nom::combinator::opt;
use nom::{IResult, Offset, Parser};

pub enum Element<'a> {
    Field { name: &'a str, value: &'a str },
    Section { name: &'a str, arguments: &'a str, body: Vec<Element<'a>> },
}

/// Hands the elements of `text` to `read`. Cabal takes a tab for one column. If the file makes no
/// sense that way, a tab goes to the next tab stop, as it did in the author's editor.
pub fn read<T>(
    text: &str,
    deepest: usize,
    read: impl Fn(Text, &[Element]) -> Result<T, CabalError>,
) -> Result<T, CabalError> {
    let whole = &without_comments(text);
    let text = Text { whole, deepest };
    let attempt = |tab_stop| {
        let mut reader = Reader { text, rest: whole, tab_stop, depth: 0 };
        let elements = reader.elements(0)?;
        match reader.rest.trim_start().get(..1) {
            Some(brace) => Err(text.error(CabalFault::Stray("}"), brace)),
            None => read(text, &elements),
        }
    };
    attempt(1).or_else(|error| match whole.contains('\t') {
        true => attempt(8).map_err(|_| error),
        false => Err(error),
    })
}

fn without_comments(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for line in text.split_inclusive(is_line_end) {
        let is_comment = line.trim_start().starts_with("--");
        let blanked = if is_comment { line.trim_end_matches(is_line_end).len() } else { 0 };
        result.extend(std::iter::repeat_n(' ', blanked));
        result += &line[blanked..];
    }
    result
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r')
}

/// An element's name, and the colon that makes it a field.
fn head(text: &str) -> IResult<&str, (&str, &str, Option<char>)> {
    let name = take_while1(|it: char| it.is_alphanumeric() || "-_.'".contains(it));
    (name, take_while(|it: char| it.is_whitespace() && !is_line_end(it)), opt(char(':')))
        .parse(text)
}

struct Reader<'a> {
    text: Text<'a>,
    rest: &'a str,
    tab_stop: usize,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn take_till(&mut self, stop: impl Fn(char) -> bool) -> &'a str {
        let parsed: IResult<_, _> = take_till(stop).parse(self.rest);
        let (rest, taken) = parsed.unwrap_or((self.rest, &self.rest[..0]));
        self.rest = rest;
        taken
    }

    /// The indentation of what comes next, if that is the first thing on its line.
    fn indentation(&self) -> Option<usize> {
        let blanks = &self.rest[..self.rest.offset(self.rest.trim_start())];
        let is_first_line = self.text.whole.offset(self.rest) == 0;
        let start = blanks.rfind(is_line_end).map(|at| at + 1).or(is_first_line.then_some(0))?;
        let step = |column: usize, blank| match blank {
            '\t' => (column + 1).next_multiple_of(self.tab_stop),
            _ => column + 1,
        };
        Some(blanks[start..].chars().fold(0, step))
    }

    /// Reads up to a `}` or to a line that is indented less than `least`.
    fn elements(&mut self, least: usize) -> Result<Vec<Element<'a>>, CabalError> {
        let mut elements = Vec::new();
        loop {
            let (next, indentation) = (self.rest.trim_start(), self.indentation());
            if next.is_empty() || next.starts_with('}') || indentation.is_some_and(|it| it < least)
            {
                return Ok(elements);
            }
            if next.starts_with("--") {
                self.rest = next;
                self.take_till(is_line_end);
                continue;
            }
            let wrong = |_| self.text.expected("the name of a field or a section", next);
            let (rest, (name, _, colon)) = head(next).map_err(wrong)?;
            self.rest = rest;
            elements.push(match colon {
                Some(_) => Element::Field { name, value: self.value(indentation)? },
                None => self.section(name, indentation.unwrap_or(least))?,
            });
        }
    }

    /// A field that follows a brace on its line has no indentation, and ends at the next brace.
    fn value(&mut self, indentation: Option<usize>) -> Result<&'a str, CabalError> {
        if self.rest.trim_start().starts_with('{') {
            return self.in_braces(|reader| Ok(reader.take_till(|it| it == '}')));
        }
        let Some(indentation) = indentation else {
            return Ok(self.take_till(|it| is_line_end(it) || it == '}'));
        };
        let start = self.rest;
        self.take_till(is_line_end);
        while !self.rest.trim_start().is_empty() && self.indentation() > Some(indentation) {
            self.rest = self.rest.trim_start();
            self.take_till(is_line_end);
        }
        Ok(&start[..start.offset(self.rest)])
    }

    fn section(&mut self, name: &'a str, indentation: usize) -> Result<Element<'a>, CabalError> {
        if self.depth >= self.text.deepest {
            return Err(self.text.error(CabalFault::TooDeep(self.text.deepest), name));
        }
        let mut arguments = self.take_till(|it| is_line_end(it) || it == '{' || it == '}');
        if let Some((before, _)) = arguments.split_once("--") {
            arguments = before;
            self.take_till(is_line_end);
        }
        self.depth += 1;
        let body = grow(|| match self.rest.trim_start().starts_with('{') {
            true => self.in_braces(|reader| reader.elements(0)),
            false => self.elements(indentation + 1),
        })?;
        self.depth -= 1;
        Ok(Element::Section { name, arguments: arguments.trim(), body })
    }

    fn in_braces<T>(
        &mut self,
        inside: impl FnOnce(&mut Self) -> Result<T, CabalError>,
    ) -> Result<T, CabalError> {
        let brace;
        (brace, self.rest) = self.rest.trim_start().split_at(1);
        let result = inside(self)?;
        let after = self.rest.trim_start().strip_prefix('}');
        self.rest = after.ok_or_else(|| self.text.error(CabalFault::UnclosedBrace, brace))?;
        Ok(result)
    }
}
