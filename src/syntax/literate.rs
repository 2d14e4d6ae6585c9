//! Literate Haskell (Report 9.4): `>` tracks and `\begin{code}` blocks.

use super::error::{Fault, SyntaxError};
use super::lexer::comment::line_length;
use crate::base::Span;

#[derive(Clone, Copy, PartialEq)]
enum Line {
    Blank,
    Prose,
    Track,
    /// `\begin{code}`, `\end{code}` or a line for the C preprocessor.
    Marker,
    Code,
}

/// Blanks the prose. The result is as long as `text`, so its spans hold in the original.
pub fn unlit(text: &str) -> (String, Vec<SyntaxError>) {
    let mut reader = Reader { block: None, errors: Vec::new() };
    let mut code = String::with_capacity(text.len());
    let mut previous = (Line::Blank, Span::default());
    for (line, ending) in lines(text) {
        let span = Span::new(code.len() as u32, (code.len() + line.len()) as u32);
        let kind = reader.classify(line, span);
        if let ((Line::Prose, prose), (Line::Track, track))
        | ((Line::Track, track), (Line::Prose, prose)) = (previous, (kind, span))
        {
            reader.report(Fault::CodeBesideProse { prose }, track);
        }
        match (kind, line.strip_prefix('>')) {
            (Line::Code, _) => code.push_str(line),
            (Line::Track, Some(rest)) => code.extend([" ", rest]),
            _ => code.extend(line.as_bytes().chunks(BLANKS.len()).map(|it| &BLANKS[..it.len()])),
        }
        code.push_str(ending);
        previous = (kind, span);
    }
    if let Some(opening) = reader.block {
        reader.report(Fault::UnclosedCodeBlock, opening);
    }
    if code.trim().is_empty() && reader.errors.is_empty() && !text.contains(BEGIN) {
        reader.report(Fault::NoLiterateCode, Span::default());
    }
    (code, reader.errors)
}

const BLANKS: &str = "                                                                ";
const BEGIN: &str = "\\begin{code}";
const END: &str = "\\end{code}";

struct Reader {
    /// The `\begin{code}` that is open.
    block: Option<Span>,
    errors: Vec<SyntaxError>,
}

impl Reader {
    fn report(&mut self, fault: Fault, span: Span) {
        self.errors.push(SyntaxError { fault, span });
    }

    fn classify(&mut self, line: &str, span: Span) -> Line {
        let trimmed = line.trim();
        if self.block.is_some() {
            if !line.starts_with(END) && trimmed != END {
                return Line::Code;
            }
            self.block = None;
            return Line::Marker;
        }
        if line.starts_with(BEGIN) || trimmed == BEGIN {
            self.block = Some(span);
            return Line::Marker;
        }
        if trimmed == END {
            self.report(Fault::UnopenedCodeBlock, span);
            return Line::Marker;
        }
        match line.chars().next() {
            Some('>') => Line::Track,
            Some('#') => Line::Marker,
            _ if trimmed.is_empty() => Line::Blank,
            _ => Line::Prose,
        }
    }
}

/// Each line and what ends it: LF, CRLF, CR or nothing.
fn lines(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        if text.is_empty() {
            return None;
        }
        let (line, rest) = text.split_at(line_length(text));
        let ending = if rest.starts_with("\r\n") { 2 } else { rest.len().min(1) };
        let (ending, rest) = rest.split_at(ending);
        text = rest;
        Some((line, ending))
    })
}
