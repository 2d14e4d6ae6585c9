//! A file's text, and the way from byte offsets to lines and columns.

use super::origin::Origins;
use crate::base::Span;
use serde::Serialize;
use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

/// A stretch of a file. Lines and columns count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Region {
    /// The line of the first character.
    pub line: usize,
    /// The column of the first character.
    pub column: usize,
    /// The line of the end.
    pub end_line: usize,
    /// The column just after the last character.
    pub end_column: usize,
}

/// A region of a named file. It prints as `File.hs:3:9`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Place {
    /// The path as it was given or found.
    pub file: String,
    /// Where in the file.
    #[serde(flatten)]
    pub region: Region,
    #[serde(skip)]
    pub(crate) source: Arc<Source>,
}

impl Place {
    /// The numbered lines of the region, and after them those that are indented under its first.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (usize, &str)> {
        let line = |number: usize| (number, &self.source.text[self.source.line(number - 1)]);
        let indent = |text: &str| text.len() - text.trim_start_matches([' ', '\t', '>']).len();
        let margin = indent(line(self.region.line).1);
        let belongs = move |&(number, text): &(usize, &str)| {
            number <= self.region.end_line || indent(text) > margin
        };
        (self.region.line..).map(line).take_while(belongs)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.region.line, self.region.column)
    }
}

/// Decoded text, which spans index. Every method accepts any span, even one past the end. If CPP
/// made the text, regions and places are still those of the files that the user wrote.
pub struct Source {
    pub name: String,
    pub text: Cow<'static, str>,
    /// Built on demand: a correct program never needs it.
    line_starts: OnceLock<Vec<u32>>,
    origins: Option<Origins>,
}

impl PartialEq for Source {
    fn eq(&self, other: &Source) -> bool {
        std::ptr::eq(self, other) || (self.name == other.name && self.text == other.text)
    }
}

impl Eq for Source {}

impl fmt::Debug for Source {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)
    }
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<Cow<'static, str>>) -> Source {
        Source { name: name.into(), text: text.into(), line_starts: OnceLock::new(), origins: None }
    }

    pub(super) fn expanded(text: String, origins: Origins) -> Source {
        let plain = Source::new(origins.files()[0].name.clone(), text);
        Source { origins: Some(origins), ..plain }
    }

    pub fn is_expanded(&self) -> bool {
        self.origins.is_some()
    }

    /// The file as the user wrote it.
    pub fn written(self: &Arc<Self>) -> &Arc<Source> {
        self.origins.as_ref().map_or(self, |origins| &origins.files()[0])
    }

    /// The files that it includes.
    pub fn included(&self) -> &[Arc<Source>] {
        self.origins.as_ref().map_or(&[], |origins| &origins.files()[1..])
    }

    /// The written file that a span comes from, and its bytes there. What a macro made is
    /// located at the macro's use.
    pub fn locate(self: &Arc<Self>, span: Span) -> (&Arc<Source>, Span) {
        self.origins.as_ref().map_or((self, span), |origins| origins.locate(span))
    }

    /// The same text in [`Source::written`], unless CPP had a part in it.
    pub fn written_span(&self, span: Span) -> Option<Span> {
        self.origins.as_ref().map_or(Some(span), |origins| origins.exactly(span))
    }

    /// Where a byte of [`Source::written`] is in this text, unless CPP left it out.
    pub fn offset_from_written(&self, offset: u32) -> Option<u32> {
        self.origins.as_ref().map_or(Some(offset), |origins| origins.expanded(offset))
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends_line = |at: &usize| match bytes[*at] {
                b'\r' => bytes.get(at + 1) != Some(&b'\n'),
                byte => byte == b'\n',
            };
            let later = (0..bytes.len()).filter(ends_line).map(|at| at as u32 + 1);
            std::iter::once(0).chain(later).collect()
        })
    }

    /// The bytes of `span`, moved onto character boundaries inside the text.
    pub fn range(&self, span: Span) -> Range<usize> {
        let start = self.text.floor_char_boundary(span.start as usize);
        start..self.text.ceil_char_boundary((span.end as usize).clamp(start, self.text.len()))
    }

    pub fn slice(&self, span: Span) -> &str {
        &self.text[self.range(span)]
    }

    /// The line that holds `offset`, counted from 0.
    pub fn line_at(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start as usize <= offset) - 1
    }

    /// The bytes of a line counted from 0, without its line end.
    pub fn line(&self, line: usize) -> Range<usize> {
        let start_of = |line| self.line_starts().get(line).map_or(self.text.len(), |&at| at as _);
        let start = start_of(line);
        start..start + self.text[start..start_of(line + 1)].trim_end_matches(['\n', '\r']).len()
    }

    pub fn region(&self, span: Span) -> Region {
        if let Some((written, span)) = self.origins.as_ref().map(|origins| origins.locate(span)) {
            return written.region(span);
        }
        let position = |offset: usize| {
            let line = self.line_at(offset);
            (line + 1, self.text[self.line(line).start..offset].chars().count() + 1)
        };
        let range = self.range(span);
        let ((line, column), (end_line, end_column)) = (position(range.start), position(range.end));
        Region { line, column, end_line, end_column }
    }

    pub fn place(self: &Arc<Self>, span: Span) -> Place {
        let (source, span) = self.locate(span);
        Place { file: source.name.clone(), region: source.region(span), source: source.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_line_end_counts_once_and_columns_count_characters() {
        let source = Source::new("M.hs", "a\r\nb\rc\n\tλx");
        let region = source.region(Span::new(10, 11));
        assert_eq!(region, Region { line: 4, column: 3, end_line: 4, end_column: 4 });
        assert_eq!(source.line(0), 0..1);
    }

    #[test]
    fn a_span_outside_the_text_is_moved_inside() {
        let source = Source::new("M.hs", "λ");
        assert_eq!(source.slice(Span::new(1, 9)), "λ");
        assert_eq!(source.slice(Span::new(7, 3)), "");
    }
}
