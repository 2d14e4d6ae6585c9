//! What each reader must do with any bytes at all. A law panics where it is broken.
//!
//! `tests/.fuzz/` has a target for each, and the tests here put seeded damage through the same laws.

use crate::base::Span;
use crate::{Checker, Dialect, FactQuery, Session};
use std::sync::LazyLock;

pub use crate::cli::golden::laws::golden;
pub use crate::library::laws::interface;
pub use crate::program::laws::{cabal, cpp};
pub use crate::syntax::laws::syntax;

/// An excerpt can be cut only between characters of the text.
pub(crate) fn assert_within(text: &str, span: Span) {
    assert!(text.get(span.range()).is_some(), "{span:?} is not a part of the text");
}

/// A join, or a relation with a value, gives a table with a row a line or a reason for refusing.
pub fn join(bytes: &[u8]) {
    static PRELUDE: LazyLock<Session> =
        LazyLock::new(|| Checker::new().dialect(Dialect::Haskell98).session());
    let text = String::from_utf8_lossy(bytes);
    let query = match text.split_once(' ').filter(|_| !text.contains('(')) {
        Some((relation, value)) => FactQuery::relation(relation, &[value]),
        None => FactQuery::join(&text),
    };
    match PRELUDE.find(&query.max_rows(1000)) {
        Ok(answer) => {
            let (facts, table) = (&answer.value, answer.value.to_string());
            assert_eq!(table.lines().count(), facts.rows.len());
            assert!(table.lines().all(|row| row.split('\t').count() == facts.columns.len().max(1)));
        }
        Err(report) => assert!(report.errors().any(|error| !error.to_string().is_empty())),
    }
}

#[cfg(test)]
mod tests;
