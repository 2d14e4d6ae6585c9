//! The C preprocessor, in the traditional mode that GHC asks for: a quote ends with its line,
//! `//` is no comment, `/**/` joins tokens, and a directive's `#` stands in the first column.

mod condition;
mod directive;
mod expand;
mod headers;
mod macros;
#[cfg(test)]
mod tests;

pub use headers::{compiler_macros, is_built_in, version_macros};
pub use macros::Macros;

use super::origin::Origins;
use super::search::joined;
use super::{Options, ProgramError, Source};
use crate::base::{Limit, Span};
use crate::library::Catalog;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What the preprocessor starts from.
#[derive(Clone, Default, PartialEq)]
pub struct Setup {
    pub macros: Macros,
    pub include_path: Vec<PathBuf>,
}

impl Setup {
    /// What GHC gives a file that is in no package: the versions of all its libraries.
    pub fn loose(catalog: &Catalog) -> Setup {
        let mut macros = compiler_macros(catalog.ghc_version());
        for package in catalog.packages() {
            version_macros(&mut macros, &package.name, &package.version);
        }
        Setup { macros, include_path: Vec::new() }
    }

    /// Follows `-D`, `-U` and `-I`, whose folder is taken from `base`, and ignores other options.
    pub fn obey(&mut self, option: &str, base: &Path) {
        match option.strip_prefix("-optP").unwrap_or(option).split_at_checked(2) {
            Some(("-D", definition)) => drop(self.macros.set(definition)),
            Some(("-U", name)) => self.macros.remove(name),
            Some(("-I", folder)) => self.include_path.push(joined(base, folder)),
            _ => {}
        }
    }
}

/// Why a file cannot be preprocessed.
#[derive(Clone, Debug)]
pub enum CppFault {
    /// The text of an `#error`.
    Raised(String),
    /// What the directive should have held.
    Expected(&'static str),
    UnclosedIf,
    UnclosedComment,
    /// A directive that belongs to an `#if` has none, or follows its `#else`.
    Stray(String),
    /// An `#if` applies a name that is no macro.
    Undefined(String),
    DivisionByZero,
    UnclosedArguments(String),
    Arity {
        name: String,
        takes: usize,
        given: usize,
    },
    Recursive(String),
    MissingInclude {
        name: String,
        searched: Vec<PathBuf>,
    },
    NotAFile(String),
    UnreadableInclude(String, Box<ProgramError>),
    /// The limit, and its value.
    Exceeded(Limit, usize),
}

/// The first fault, in the file that holds it.
pub struct Refusal {
    pub fault: CppFault,
    pub source: Arc<Source>,
    pub span: Span,
}

/// `code` is the text of `source`, with the prose blanked if it is literate.
pub fn preprocess(
    path: &Path,
    source: &Arc<Source>,
    code: &str,
    setup: Setup,
    options: &Options,
) -> Result<Source, Refusal> {
    let mut preprocessor = Preprocessor {
        options,
        setup,
        output: String::with_capacity(code.len()),
        origins: Origins::new(source.clone()),
        included: FxHashMap::default(),
        work: 0,
    };
    preprocessor.file(&Opened { number: 0, path, source, code, depth: 0 })?;
    Ok(Source::expanded(preprocessor.output, preprocessor.origins))
}

struct Preprocessor<'a> {
    options: &'a Options,
    setup: Setup,
    output: String,
    origins: Origins,
    /// The number in `origins` of each file that has been read.
    included: FxHashMap<PathBuf, usize>,
    /// The bytes that macros and includes have added, even if they left no text.
    work: usize,
}

/// A file that is being read.
struct Opened<'a> {
    number: usize,
    path: &'a Path,
    source: &'a Arc<Source>,
    code: &'a str,
    depth: usize,
}

impl Opened<'_> {
    fn refuse(&self, fault: CppFault, range: std::ops::Range<usize>) -> Refusal {
        let span = Span::new(range.start as u32, range.end as u32);
        Refusal { fault, source: self.source.clone(), span }
    }
}

/// The length of a line end at the start of `text`.
fn line_end(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'\r', b'\n', ..] => Some(2),
        [b'\n' | b'\r', ..] => Some(1),
        _ => None,
    }
}

/// The length of the C identifier at the start of `text`, which may be 0.
fn identifier(text: &str) -> usize {
    if text.starts_with(|first: char| first.is_ascii_digit()) {
        return 0;
    }
    text.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count()
}

/// The smallest parts of a text that the preprocessor tells apart.
#[derive(Clone, Copy, PartialEq)]
enum Lexeme {
    Identifier,
    LineEnd,
    /// A backslash with the line end after it.
    Splice,
    Comment,
    UnclosedComment,
    Other,
}

/// Remembers whether the text so far has left a quote open.
#[derive(Default)]
struct Lexer {
    quote: Option<char>,
}

impl Lexer {
    /// The lexeme at the start of `text`, and its length. Nothing in quotes is an identifier.
    fn next(&mut self, text: &str) -> Option<(Lexeme, usize)> {
        let first = text.chars().next()?;
        let rest = &text[first.len_utf8()..];
        Some(match first {
            '\n' | '\r' => {
                self.quote = None;
                (Lexeme::LineEnd, line_end(text)?)
            }
            '\\' => match line_end(rest) {
                Some(length) => (Lexeme::Splice, 1 + length),
                None if rest.starts_with(['\\', '"', '\'']) && !is_splice(rest) => {
                    (Lexeme::Other, 2)
                }
                None => (Lexeme::Other, 1),
            },
            '"' | '\'' => {
                self.quote = self.quote.map_or(Some(first), |open| (open != first).then_some(open));
                (Lexeme::Other, 1)
            }
            '/' if self.quote.is_none() && rest.starts_with('*') => match rest[1..].find("*/") {
                Some(length) => (Lexeme::Comment, length + 4),
                None => (Lexeme::UnclosedComment, text.len()),
            },
            _ => match identifier(text) {
                0 => (Lexeme::Other, first.len_utf8()),
                length if self.quote.is_none() => (Lexeme::Identifier, length),
                length => (Lexeme::Other, length),
            },
        })
    }
}

fn is_splice(text: &str) -> bool {
    text.strip_prefix('\\').and_then(line_end).is_some()
}
