//! Runs the rules again in order to list every relation.

use super::engine::{Engine, rows};
use super::environment::Layer;
use super::table::Table;
use super::vocabulary::{DeclarationFacts, GoalFacts, Lookup, Tally};
use crate::base::ModuleId;
use crate::types::Pred;

/// These describe a module's language, so an imported module's rows would mislead.
const SETTING: [&str; 3] = ["dialect", "enabled", "lifted"];

impl Engine {
    /// The relations of the declarations program, for each module in the environment.
    pub fn declaration_tables(&self) -> Vec<(Option<ModuleId>, Table)> {
        let own = self.list(DeclarationFacts::default(), &self.lookup(&[]));
        let mut tables: Vec<_> = own.into_iter().map(|table| (None, table)).collect();
        for layer in self.classes.layers() {
            let listed = self.list_layer(layer).into_iter();
            let listed = listed.filter(|table| !SETTING.contains(&table.relation));
            tables.extend(listed.map(|table| (layer.module(), table)));
        }
        tables
    }

    fn list_layer(&self, layer: &Layer) -> Vec<Table> {
        let engine = Engine::new(self.rules, self.classes.clone(), &layer.language, &self.limits);
        let Some(source) = layer.source.get() else { return Vec::new() };
        let facts = DeclarationFacts::of(&layer.classes, &source.instances, &source.derives());
        engine.list(DeclarationFacts { traced: rows(&layer.classes), ..facts }, &engine.lookup(&[]))
    }

    fn list<'a>(&self, facts: DeclarationFacts<'a>, lookup: &'a Lookup<'a>) -> Vec<Table> {
        let facts = DeclarationFacts { tally: Tally::listing(), ..facts };
        self.run_declarations(lookup, facts).tally.tables.unwrap_or_default()
    }

    /// The relations of the goals program, for one question.
    pub fn goal_tables(&self, givens: &[Pred], wanted: &[Pred]) -> Vec<Table> {
        let ask = |facts: &mut GoalFacts<'_>| {
            facts.given = rows(givens);
            facts.member = wanted.iter().copied().enumerate().collect();
            facts.tally = Tally::listing();
        };
        self.run_goals(wanted, ask, |facts| facts.tally.tables.unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{Dialect, Language, Limits};
    use crate::classes::{ClassEnv, RuleSet};

    #[test]
    fn every_declared_relation_is_listed() {
        let (rules, language) = (RuleSet::default(), Language::new(Dialect::Modern));
        let engine = Engine::new(rules, ClassEnv::default(), &language, &Limits::default());
        let mut tables = engine.goal_tables(&[], &[]);
        tables.extend(engine.declaration_tables().into_iter().map(|(_, table)| table));
        tables
            .extend(engine.search(&[], (crate::types::Type::tuple(&[]), &[]), |_| true, 1).tables);
        for relation in rules.relations() {
            assert!(
                tables.iter().any(|table| table.relation == relation.name),
                "{}",
                relation.name
            );
        }
    }
}
