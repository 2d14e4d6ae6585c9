//! From text to tokens (Report 2), in one pass. Layout is left to the grammar.

pub(super) mod characters;
pub(super) mod comment;
mod extended;
pub(super) mod literal;
mod pragma;
mod word;

use super::ast::{Mark, Name};
use super::error::{Fault, SyntaxError};
use super::token::{Kind, Spacing, Token};
use crate::base::{Extension, Language, Limits, Span, Symbol};
use characters::{is_large, is_small, is_symbol, plain_run, spaces, straightened};
use comment::{Directive, block_comment, directive, is_line_comment, line_length};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::cell::OnceCell;
use std::ops::Range;

const TAB_STOP: u32 = 8;

/// What to read, and how.
#[derive(Clone)]
pub struct Source<'a> {
    pub text: &'a str,
    pub range: Range<usize>,
    pub language: &'a Language,
    pub limits: &'a Limits,
    /// Whether `?t` is a variable, as it is in a query.
    pub unknowns: bool,
}

#[derive(Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    /// Each bare name once.
    pub names: Vec<Symbol>,
    pub findings: Findings,
}

/// What a text holds besides its tokens. The grammar adds to it.
#[derive(Default)]
pub struct Findings {
    /// The classes in `CLOSED` pragmas.
    pub closed: Vec<Name>,
    pub marks: Vec<Mark>,
    pub errors: Vec<SyntaxError>,
    pub missing_extensions: Vec<(Extension, Span)>,
    /// Extensions that are off, each with a place that it would have read differently.
    pub suspects: Vec<(Extension, Span)>,
    /// The first line meant for the C preprocessor.
    pub directive: Option<Span>,
}

impl Findings {
    pub fn suspect(&mut self, extension: Extension, span: Span) {
        if self.suspects.iter().all(|(known, _)| *known != extension) {
            self.suspects.push((extension, span));
        }
    }
}

pub fn lex(source: &Source) -> Lexed {
    let text = source.text.get(..source.range.end).unwrap_or(source.text);
    let before = text.get(..source.range.start).unwrap_or_default();
    let names = source.range.len().isqrt().min(1 << 12);
    let mut lexer = Lexer {
        text,
        language: source.language,
        nesting: source.limits.nesting,
        unknowns: source.unknowns,
        offset: before.len(),
        counted: before.rfind(['\n', '\r']).unwrap_or(0),
        plain_until: 0,
        column: 1,
        starts_line: true,
        annotation: None,
        words: FxHashMap::with_capacity_and_hasher(names, FxBuildHasher),
        brackets: Vec::new(),
        binary_names: OnceCell::new(),
        output: Lexed::default(),
    };
    lexer.output.tokens.reserve((source.range.len() / 3).min(1 << 20));
    lexer.read_all();
    lexer.output
}

struct Lexer<'a> {
    text: &'a str,
    language: &'a Language,
    nesting: usize,
    unknowns: bool,
    offset: usize,
    /// The offset that `column` and `starts_line` describe.
    counted: usize,
    /// Each byte from `counted` up to here is one column wide.
    plain_until: usize,
    column: u32,
    starts_line: bool,
    /// The `column` and `starts_line` of an `SCC` or `COLUMN` pragma, which layout sees in place of those of
    /// the expression after it.
    annotation: Option<(u32, bool)>,
    /// For each word so far, its kind if it is known to be a keyword or a variable wherever it
    /// stands, and where a name is in `output.names`. It spares a lock on the interner for each use.
    words: FxHashMap<&'a str, (Option<Kind>, u32)>,
    /// The indices of the brackets that are open.
    brackets: Vec<usize>,
    binary_names: OnceCell<FxHashSet<&'a str>>,
    output: Lexed,
}

impl<'a> Lexer<'a> {
    fn read_all(&mut self) {
        loop {
            self.skip_blanks();
            let (start, rest) = (self.offset, self.rest());
            let Some(first) = rest.chars().next() else { return };
            if !first.is_ascii_graphic() && first.is_whitespace() {
                self.offset += first.len_utf8();
                continue;
            }
            self.count_columns();
            let token = match first {
                'a'..='z' => self.variable(),
                '-' if is_line_comment(rest) => {
                    self.offset += line_length(rest);
                    self.counted = self.offset;
                    continue;
                }
                '#' if self.column == 1 && self.skip_directive() => continue,
                '{' if rest.starts_with("{-") => match self.block_comment() {
                    Some(kind) => plain(kind),
                    None => continue,
                },
                _ => self.token(first),
            };
            self.push(token, start);
            // Text this deep cannot be parsed, and there may be 64 MiB more of it.
            if self.brackets.len() > self.nesting.saturating_mul(2).max(1 << 20) {
                return;
            }
        }
    }

    #[inline]
    fn skip_blanks(&mut self) {
        loop {
            self.offset += spaces(self.bytes());
            if self.bytes().first() != Some(&b'\n') {
                return;
            }
            self.offset += 1;
            (self.column, self.starts_line) = (1, true);
            (self.counted, self.plain_until) = (self.offset, self.offset + plain_run(self.bytes()));
        }
    }

    fn token(&mut self, first: char) -> Token {
        if let Some(token) = self.extended_token(first) {
            return token;
        }
        match first {
            _ if let Some(kind) = Kind::punctuation(first) => {
                self.offset += 1;
                plain(kind)
            }
            '0'..='9' => plain(self.hashed(2, Lexer::number)),
            '"' => plain(self.hashed(1, Lexer::string)),
            '\'' => plain(self.hashed(1, Lexer::character)),
            '?' if self.unknowns && self.rest().chars().nth(1).is_some_and(is_small) => {
                self.variable()
            }
            _ if is_small(first) => self.variable(),
            _ if is_large(first) => self.qualified_name(),
            _ if is_symbol(first) => self.operator(),
            _ => match straightened(first) {
                Some(straight) => plain(self.curly_quoted(straight)),
                None => plain(self.illegal(first)),
            },
        }
    }

    /// The rest of the line is skipped, so that a run of such characters is one error.
    fn illegal(&mut self, character: char) -> Kind {
        let start = self.offset;
        self.next_character();
        self.report(Fault::IllegalCharacter(character), start);
        self.offset += line_length(self.rest());
        Kind::Invalid
    }

    fn push(&mut self, token: Token, start: usize) {
        let (span, index) = (self.span_from(start), self.output.tokens.len());
        let (column, starts_line) =
            self.annotation.take().unwrap_or((self.column, self.starts_line));
        self.output.tokens.push(Token { span, column, starts_line, ..token });
        match token.kind {
            kind if kind.closer().is_some() => self.brackets.push(index),
            kind if kind.is_closer() => {
                let open = self.brackets.last().and_then(|open| self.output.tokens.get_mut(*open));
                if let Some(open) = open.filter(|open| open.kind.closer() == Some(token.kind)) {
                    open.link = index as u32;
                    self.brackets.pop();
                }
            }
            // A gap in a string starts no line of code.
            Kind::String => self.count_columns(),
            _ => {}
        }
        self.starts_line = false;
    }

    #[inline]
    fn count_columns(&mut self) {
        if self.offset > self.plain_until {
            return self.count_uneven_columns();
        }
        self.column = self.column.saturating_add(self.offset.saturating_sub(self.counted) as u32);
        self.counted = self.offset;
    }

    fn count_uneven_columns(&mut self) {
        for byte in self.since(self.counted).bytes() {
            match byte {
                b' '..0x80 => self.column = self.column.saturating_add(1),
                b'\n' | b'\r' | b'\x0c' => (self.column, self.starts_line) = (1, true),
                b'\t' => {
                    let stop = self.column.checked_next_multiple_of(TAB_STOP);
                    self.column = stop.unwrap_or(self.column).saturating_add(1);
                }
                0x80..=0xbf => {}
                _ => self.column = self.column.saturating_add(1),
            }
        }
        (self.counted, self.plain_until) = (self.offset, self.offset + plain_run(self.bytes()));
    }

    fn skip_directive(&mut self) -> bool {
        let start = self.offset;
        let Some(directive) = directive(self.rest()) else { return false };
        self.offset += line_length(self.rest());
        if let Directive::Preprocessor = directive {
            self.output.findings.directive =
                self.output.findings.directive.or(Some(self.span_from(start)));
        }
        true
    }

    /// Skips a comment, unless it is faulty or a pragma that the grammar reads.
    fn block_comment(&mut self) -> Option<Kind> {
        let (start, comment) = (self.offset, block_comment(self.rest()));
        self.offset += comment.length;
        let opening = Span::new(start as u32, start as u32 + 2);
        if comment.depth > self.nesting {
            let fault = Fault::TooDeep { limit: self.nesting };
            self.output.findings.errors.push(SyntaxError { fault, span: opening });
        } else if !comment.closed {
            self.output
                .findings
                .errors
                .push(SyntaxError { fault: Fault::UnclosedComment, span: opening });
        }
        if !comment.closed {
            return Some(Kind::Invalid);
        }
        self.pragma(start)
    }

    fn rest(&self) -> &'a str {
        self.text.get(self.offset..).unwrap_or_default()
    }

    fn bytes(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.offset..).unwrap_or_default()
    }

    fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.offset).unwrap_or_default()
    }

    fn skip_to(&mut self, rest: &str) {
        self.offset = self.text.len() - rest.len();
    }

    fn next_character(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.offset += character.len_utf8();
        Some(character)
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(start as u32, self.offset as u32)
    }

    fn report(&mut self, fault: Fault, start: usize) {
        self.output.findings.errors.push(SyntaxError { fault, span: self.span_from(start) });
    }

    fn need(&mut self, extension: Extension, start: usize) {
        if !self.language.has(extension) {
            self.output.findings.missing_extensions.push((extension, self.span_from(start)));
        }
    }

    /// Whether an extension is on that gives the next `length` bytes a meaning. If it is off,
    /// it is remembered as a possible cause of errors.
    fn reads(&mut self, extension: Extension, length: usize) -> bool {
        let is_on = self.language.has(extension);
        if !is_on {
            let span = Span::new(self.offset as u32, (self.offset + length) as u32);
            self.output.findings.suspect(extension, span);
        }
        is_on
    }

    fn innermost_bracket(&self) -> Option<Kind> {
        Some(self.output.tokens.get(*self.brackets.last()?)?.kind)
    }
}

/// A token whose position is still to be filled in.
fn plain(kind: Kind) -> Token {
    Token { kind, spacing: Spacing::Loose, ..Token::END }
}
