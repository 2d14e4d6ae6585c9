//! Gathers lines into inputs.

use crate::{Entry, Session};

const OPEN: &str = ":{";
const CLOSE: &str = ":}";

/// The lines of an input that is being read.
#[derive(Default)]
pub struct Block {
    lines: Vec<String>,
    /// Whether it stands between `:{` and `:}`.
    is_explicit: bool,
    is_closed: bool,
}

impl Block {
    pub fn push(&mut self, line: &str) {
        match line.trim() {
            OPEN if self.lines.is_empty() && !self.is_explicit => self.is_explicit = true,
            CLOSE if self.is_explicit => self.is_closed = true,
            "" if !self.is_explicit => self.is_closed = true,
            _ => self.lines.push(line.trim_end().to_owned()),
        }
    }

    pub fn text(&self) -> String {
        self.lines.join("\n")
    }

    pub fn has_several_lines(&self) -> bool {
        self.lines.len() > 1
    }

    /// Whether no further line can belong to it.
    pub fn is_closed(&self) -> bool {
        let is_command = self.lines.first().is_some_and(|line| line.trim_start().starts_with(':'));
        self.is_closed || (is_command && !self.is_explicit)
    }

    /// Whether it plainly lacks its end, as `class C a where` does.
    pub fn wants_more(&self, session: &Session) -> bool {
        self.is_explicit || session.is_unfinished(&self.text())
    }

    /// Whether `line` goes on with this input: it is indented, or is an equation for the
    /// signature that the input starts with.
    pub fn is_continued_by(&self, line: &str, session: &Session) -> bool {
        let signed = self.lines.first().and_then(|first| first.split_once("::"));
        let defines = |(name, _): (&str, &str)| {
            let name = name.trim().trim_matches(['(', ')']);
            let mut words = line.split([' ', '(', ')', '`']);
            !name.is_empty()
                && !line.starts_with(':')
                && words.any(|word| word == name)
                && session.classify(line) != Entry::Expression
        };
        self.is_explicit || line.starts_with([' ', '\t']) || signed.is_some_and(defines)
    }
}
