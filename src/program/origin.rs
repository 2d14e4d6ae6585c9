//! The way back from preprocessed text to the files that the user wrote.

use super::Source;
use crate::base::Span;
use std::sync::Arc;

/// Where each stretch of a preprocessed text comes from.
pub struct Origins {
    /// The file that was preprocessed, then those that it includes.
    files: Vec<Arc<Source>>,
    /// In order of `start`.
    pieces: Vec<Piece>,
}

#[derive(Clone, Copy)]
struct Piece {
    start: u32,
    file: usize,
    written: Span,
    /// The text is as it was written. Otherwise `written` is a use of a macro.
    is_copy: bool,
}

impl Piece {
    fn start_of(&self, offset: u32) -> u32 {
        let inside = if self.is_copy { offset - self.start } else { 0 };
        self.written.end.min(self.written.start.saturating_add(inside))
    }

    fn end_of(&self, offset: u32) -> u32 {
        if self.is_copy { self.start_of(offset) } else { self.written.end }
    }
}

impl Origins {
    pub fn new(main: Arc<Source>) -> Origins {
        Origins { files: vec![main], pieces: Vec::new() }
    }

    pub fn files(&self) -> &[Arc<Source>] {
        &self.files
    }

    /// The number by which pieces refer to the file.
    pub fn add_file(&mut self, file: Arc<Source>) -> usize {
        self.files.push(file);
        self.files.len() - 1
    }

    /// The text from `start` on is a copy of `written`, or what the macro there expands to.
    pub fn add(&mut self, start: usize, file: usize, written: Span, is_copy: bool) {
        match self.pieces.last_mut() {
            Some(last)
                if (last.file, last.written.end) == (file, written.start)
                    && last.is_copy
                    && is_copy =>
            {
                last.written.end = written.end;
            }
            _ => self.pieces.push(Piece { start: start as u32, file, written, is_copy }),
        }
    }

    /// How often the text stops being a copy of what is written next.
    pub fn breaks(&self) -> usize {
        self.pieces.len()
    }

    fn position(&self, offset: u32) -> usize {
        self.pieces.partition_point(|piece| piece.start <= offset).saturating_sub(1)
    }

    /// The file and the bytes that `span` comes from. One that leaves its file is cut short.
    pub fn locate(&self, span: Span) -> (&Arc<Source>, Span) {
        let Some(first) = self.pieces.get(self.position(span.start)) else {
            return (&self.files[0], Span::default());
        };
        let start = first.start_of(span.start);
        let last = &self.pieces[self.position(span.end.saturating_sub(1))];
        let end = match last.file == first.file {
            _ if span.end <= span.start => start,
            true => last.end_of(span.end),
            false => first.written.end,
        };
        (&self.files[first.file], Span::new(start, end.max(start)))
    }

    /// The same text in the main file, unless a macro, a directive or an include has a part in it.
    pub fn exactly(&self, span: Span) -> Option<Span> {
        let piece = self.pieces.get(self.position(span.start))?;
        let written = Span::new(piece.start_of(span.start), piece.start_of(span.end));
        let is_whole = written.range().len() == span.range().len();
        let is_at_macro = span.end == piece.start;
        (piece.file == 0 && is_whole && (piece.is_copy || is_at_macro)).then_some(written)
    }

    /// Where a byte of the main file is in the preprocessed text, if it was copied there.
    pub fn expanded(&self, offset: u32) -> Option<u32> {
        let mut copies = self.pieces.iter().filter(|piece| piece.file == 0 && piece.is_copy);
        let piece = copies.rfind(|piece| piece.written.contains(Span::new(offset, offset)))?;
        Some(piece.start + offset - piece.written.start)
    }
}
