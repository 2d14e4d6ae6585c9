//! Pragmas in the body of a module. Most are comments, and some are read by the grammar.

use super::{Lexer, comment};
use crate::base::{Dialect, Span, Symbol};
use crate::syntax::ast::{Home, Mark, Name};
use crate::syntax::pragma::names;
use crate::syntax::token::Kind;
use nom::Offset;

/// The pragmas that are declarations to GHC. The Report lets a compiler ignore them.
const DECLARATIONS: &str = "INLINE NOINLINE NOTINLINE INLINABLE INLINEABLE OPAQUE SPECIALIZE \
    SPECIALISE RULES MINIMAL COMPLETE DEPRECATED WARNING";

/// The pragmas of GHC that say nothing about types or names.
const IGNORED: &str = "LANGUAGE SIGNATURES INCLUDE UNPACK NOUNPACK CTYPE LINE ANN CORE \
    GENERATED SCC SOURCE HLINT";

impl Lexer<'_> {
    /// The token, if any, for the comment that has just been read from `start` on.
    pub(super) fn pragma(&mut self, start: usize) -> Option<Kind> {
        let (name, body) = comment::pragma(self.since(start))?;
        let follows = |kind| self.output.tokens.last().is_some_and(|last| last.kind == kind);
        let upper = name.to_ascii_uppercase();
        let among = |list: &str| list.split(' ').any(|known| known == upper);
        match upper.as_str() {
            "OVERLAPPING" | "OVERLAPPABLE" | "OVERLAPS" | "INCOHERENT" => {
                return follows(Kind::Instance).then_some(Kind::OverlapPragma);
            }
            "SOURCE" if follows(Kind::Import) => return Some(Kind::SourcePragma),
            "SCC" if !self.rest().trim_start_matches([' ', '\t']).starts_with(['\n', '\r']) => {
                self.annotation = Some((self.column, self.starts_line));
            }
            "UNPACK" | "NOUNPACK" if self.language.dialect == Dialect::Modern => {
                return Some(Kind::UnpackPragma);
            }
            "COLUMN" => {
                self.annotation = Some((self.column, self.starts_line));
                self.count_columns();
                self.column = body.trim().parse().unwrap_or(self.column);
            }
            "CLOSED" => self.closed_classes(body),
            _ if among(DECLARATIONS) => {
                if self.language.dialect == Dialect::Modern {
                    self.offset = self.text.offset(body);
                    return Some(Kind::OpenPragma);
                }
            }
            _ if name.is_empty() || among(IGNORED) || upper.starts_with("OPTIONS") => {}
            _ => {
                let (name, words) = (Symbol::new(name), names(body).map(Symbol::new).collect());
                let span = self.span_from(start);
                self.output.findings.marks.push(Mark { name, words, span });
            }
        }
        None
    }

    fn closed_classes(&mut self, body: &str) {
        for class in names(body) {
            let start = self.text.offset(class) as u32;
            let span = Span::new(start, start + class.len() as u32);
            let name =
                Name { qualifier: None, text: Symbol::new(class), span, home: Home::Unknown };
            self.output.findings.closed.push(name);
        }
    }
}
