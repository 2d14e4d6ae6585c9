//! `facts`: the rows of any relation, and joins of them.

mod join;
mod listing;
mod pattern;
pub mod rule_text;
mod topics;
mod value;

pub use join::{Atom, Join, TooManyRows};
pub use listing::Listing;
pub use pattern::{Pattern, Sort, Term};
pub use topics::topic;

use crate::classes::RuleSet;
use serde::Serialize;

/// A relation of the rules.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Relation {
    /// Such as `by_inst`.
    pub name: String,
    /// The names of its columns.
    pub columns: Vec<String>,
    /// What is true of each row.
    pub meaning: String,
    /// The rule file that declares it.
    pub file: &'static str,
    /// The heading that it is listed under. For an internal one, or another crate's, its file.
    pub topic: &'static str,
    /// Whether it is only a step on the way to another relation.
    #[serde(rename = "internal")]
    pub is_internal: bool,
    #[serde(skip)]
    pub(crate) sorts: Vec<Sort>,
}

impl Relation {
    /// Such as `superclass(class, super)`.
    pub fn heading(&self) -> String {
        format!("{}({})", self.name, self.columns.join(", "))
    }
}

impl RuleSet {
    /// Every relation, with those of one topic together, and the internal ones last.
    pub fn relations_by_topic(&self) -> Vec<Relation> {
        let mut relations = self.relations();
        relations.sort_by_key(|it| (it.is_internal, topics::rank(it.topic)));
        relations
    }
}

/// The rows of a relation or of a join. They print tab-separated, a row a line.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Facts {
    /// The name of the relation, or the text of the join.
    pub relation: String,
    /// The names of its columns, or of the unknowns.
    pub columns: Vec<String>,
    /// Sorted, and each once.
    pub rows: Vec<Vec<String>>,
}

impl Facts {
    /// Keeps the rows that begin with these very texts, where `_` matches anything.
    #[must_use]
    pub fn matching(mut self, values: &[impl AsRef<str>]) -> Facts {
        let fits = |(cell, value): (&String, &str)| value == "_" || cell == value;
        self.rows.retain(|row| row.iter().zip(values.iter().map(AsRef::as_ref)).all(fits));
        self
    }
}
