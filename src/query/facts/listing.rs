//! Gathers the tables that a question about facts reads.

use crate::base::{Location, ModuleId};
use crate::classes::{Entry, Table};
use crate::query::{Question, expanded};

/// How many answers a query with unknowns is run for.
const ANSWERS: usize = 20;

/// A relation may have several tables. No entry of theirs is a span any more.
pub struct Listing {
    /// From the declarations in scope.
    pub declared: Vec<Table>,
    /// From the question, or from the binding.
    pub derived: Vec<Table>,
}

impl Question<'_> {
    /// The tables of the relations that are wanted.
    pub fn listing(&self, is_wanted: &dyn Fn(&str) -> bool) -> Listing {
        let (givens, goals) = (expanded(self.givens), expanded(self.goals));
        let mut derived = self.engine.goal_tables(&givens, &goals);
        if !self.unknowns.is_empty() {
            derived.extend(
                self.search(&mut self.engine.settle(&givens, &goals), ANSWERS, true).tables,
            );
        }
        let placed = |(module, table): (Option<ModuleId>, Table)| {
            is_wanted(table.relation).then(|| self.with_places(module, table))
        };
        Listing {
            declared: self.engine.declaration_tables().into_iter().filter_map(placed).collect(),
            derived: derived.into_iter().filter_map(|table| placed((None, table))).collect(),
        }
    }

    fn with_places(&self, module: Option<ModuleId>, mut table: Table) -> Table {
        for entry in table.rows.iter_mut().flatten() {
            if let Entry::Span(span) = *entry {
                let place = module.and_then(|module| (self.place)(Location { module, span }));
                *entry = Entry::Text(place.map(|place| place.to_string()).unwrap_or_default());
            }
        }
        table
    }
}
