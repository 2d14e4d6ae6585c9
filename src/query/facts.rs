//! `facts`: the rows of any relation.

use super::{Question, expanded};
use crate::base::{Location, ModuleId};
use crate::classes::{Entry, Table};
use crate::types::Printer;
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
}

/// The rows of a relation. They print tab-separated, a row a line.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Facts {
    /// The name of the relation.
    pub relation: String,
    /// The names of its columns.
    pub columns: Vec<String>,
    /// Sorted, and each once.
    pub rows: Vec<Vec<String>>,
}

impl Facts {
    /// Keeps the rows that begin with these values, where `_` matches anything.
    #[must_use]
    pub fn matching(mut self, values: &[impl AsRef<str>]) -> Facts {
        let fits = |(cell, value): (&String, &str)| value == "_" || cell == value;
        self.rows.retain(|row| row.iter().zip(values.iter().map(AsRef::as_ref)).all(fits));
        self
    }
}

/// How many answers a query with unknowns is run for.
const ANSWERS: usize = 20;

impl Question<'_> {
    /// The rows that the declarations in scope give `relation`, and those that the question adds.
    pub fn facts(&self, relation: &Relation) -> Facts {
        let (givens, goals) = (expanded(self.givens), expanded(self.goals));
        let mut asked = self.engine.goal_tables(&givens, &goals);
        if !self.unknowns.is_empty() {
            asked.extend(self.search(&mut self.engine.settle(&givens, &goals), ANSWERS).tables);
        }
        let tables = self.engine.declaration_tables().into_iter();
        let tables = tables.chain(asked.into_iter().map(|table| (None, table)));
        let named = tables.filter(|(_, table)| table.relation == relation.name);
        let mut rows: Vec<_> = named.flat_map(|(module, table)| self.rows(module, table)).collect();
        rows.sort();
        rows.dedup();
        Facts { relation: relation.name.clone(), columns: relation.columns.clone(), rows }
    }

    fn rows(&self, module: Option<ModuleId>, table: Table) -> Vec<Vec<String>> {
        let texts = |row: &Vec<Entry>| {
            let printer = &mut Printer::default();
            row.iter().map(|entry| self.text(entry, module, printer)).collect()
        };
        table.rows.iter().map(texts).collect()
    }

    fn text(&self, entry: &Entry, module: Option<ModuleId>, printer: &mut Printer) -> String {
        match entry {
            Entry::Text(text) => text.clone(),
            Entry::Span(span) => {
                let place =
                    module.and_then(|module| (self.place)(Location { module, span: *span }));
                place.map(|place| place.to_string()).unwrap_or_default()
            }
            Entry::Name(name) => name.to_string(),
            Entry::Type(ty) => printer.show_briefly(*ty),
            Entry::Context(preds) => printer.show_context(preds),
            Entry::Instance(instance) => instance.to_string(),
            Entry::Labelled(label, entry) => {
                format!("{label} {}", self.text(entry, module, printer))
            }
            Entry::List(entries) => {
                let texts = entries.iter().map(|entry| self.text(entry, module, printer));
                texts.collect::<Vec<_>>().join(", ")
            }
        }
    }
}
