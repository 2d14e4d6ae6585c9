//! Reads `.cabal` and `cabal.project` files. Nothing here touches the disk.

mod build;
mod condition;
mod description;
mod formula;
mod layout;
mod project;
#[cfg(test)]
mod tests;
mod values;

pub use build::Build;
pub use condition::Configuration;
pub use description::{Description, Kind};
pub use project::{Project, matches_glob};
pub use values::{Dependency, Renaming};

use crate::base::{Span, Symbol};
use nom::Offset;

/// What is wrong with a file, and where.
#[derive(Clone, Debug)]
pub struct CabalError {
    pub fault: CabalFault,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum CabalFault {
    Expected(&'static str),
    UnclosedBrace,
    /// `else`, `elif` or `}` with nothing before it to belong to.
    Stray(&'static str),
    MissingField(&'static str),
    UnknownFlag(Symbol),
    UnknownStanza(Symbol),
    /// A second component of this name.
    Repeated(String),
    TooDeep(usize),
}

/// A file's text with its comments blanked. What is parsed are slices of it, which know their
/// positions that way.
#[derive(Clone, Copy)]
struct Text<'a> {
    whole: &'a str,
    deepest: usize,
}

impl Text<'_> {
    fn span(self, part: &str) -> Span {
        let start = self.whole.offset(part) as u32;
        Span::new(start, start + part.len() as u32)
    }

    fn error(self, fault: CabalFault, part: &str) -> CabalError {
        CabalError { fault, span: self.span(part) }
    }

    /// An error at the first word of `rest`.
    fn expected(self, what: &'static str, rest: &str) -> CabalError {
        let word = rest.split_whitespace().next().unwrap_or(&rest[..0]);
        self.error(CabalFault::Expected(what), word)
    }
}
