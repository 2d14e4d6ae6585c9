//! Runs the rules again in order to list every relation.

use crate::base::ModuleId;
use crate::classes::{Engine, Layer, Lookup, Table, Tally, rows};
use crate::rules::{DeclarationFacts, GoalFacts};
use crate::types::{Pred, Type};

/// These describe a module's language, so an imported module's rows would mislead.
const SETTING: [&str; 3] = ["dialect", "enabled", "lifted"];

impl Engine {
    /// The relations of the declarations program, for each module in the environment.
    pub fn declaration_tables(&self) -> Vec<(Option<ModuleId>, Table)> {
        let own = self.list(DeclarationFacts::default(), &self.lookup(&[]));
        let roles =
            self.run_roles(&self.lookup(&[]), &[], Tally::listing()).tables.unwrap_or_default();
        let mut tables: Vec<_> = own.into_iter().chain(roles).map(|table| (None, table)).collect();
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
        let lookup = engine.lookup(&[]);
        let facts = DeclarationFacts::of(
            &layer.classes,
            &source.instances,
            &source.derives(),
            &layer.types,
        );
        let (traced, catalogued) = (rows(&layer.classes), rows(&source.instances));
        let mut tables = engine.list(DeclarationFacts { traced, catalogued, ..facts }, &lookup);
        let types = Vec::from_iter(
            layer.types.data().filter(|data| lookup.data_of(data.head()) == Some(*data)),
        );
        tables.extend(
            engine.run_roles(&lookup, &types, Tally::listing()).tables.into_iter().flatten(),
        );
        tables
    }

    fn list<'a>(&self, facts: DeclarationFacts<'a>, lookup: &'a Lookup<'a>) -> Vec<Table> {
        let facts = DeclarationFacts { tally: Tally::listing(), ..facts };
        self.run_declarations(lookup, facts).tally.tables.unwrap_or_default()
    }

    /// The relations of the goals and the equalities programs, for one question.
    pub fn goal_tables(&self, givens: &[Pred], wanted: &[Pred]) -> Vec<Table> {
        let settled = self.settle(givens, wanted);
        let ask = |facts: &mut GoalFacts<'_>| {
            settled.ask_again(facts);
            facts.member = settled.roots.iter().copied().enumerate().collect();
            facts.tally = Tally::listing();
        };
        let mut tables =
            self.run_goals(&settled.roots, ask, |facts| facts.tally.tables.unwrap_or_default());
        let rewritten = settled.rewrites.values().flatten().map(|rewrite| rewrite.from);
        let left = settled.residue().into_iter().flat_map(|pred| pred.0.calls());
        let calls = Vec::from_iter(rewritten.filter(|from| from.as_family().is_some()).chain(left));
        let equalities =
            Vec::from_iter(settled.givens.iter().filter_map(|given| given.as_equality()));
        tables.extend(self.run_equalities(
            |facts| {
                (facts.to_reduce, facts.given_equal, facts.tally) =
                    (rows(&calls), equalities, Tally::listing())
            },
            |facts| facts.tally.tables.unwrap_or_default(),
        ));
        tables
    }

    /// The relations of the goals program, for the defaulting of `variable` to one of `defaults`.
    pub fn defaulting_tables(
        &self,
        variable: Type,
        preds: &[Pred],
        defaults: &[Type],
    ) -> Vec<Table> {
        let ask = |facts: &mut GoalFacts<'_>| {
            facts.constrains = preds.iter().map(|pred| (variable, pred.expand())).collect();
            facts.default_type = defaults.iter().copied().enumerate().collect();
            facts.tally = Tally::listing();
        };
        self.run_goals(&[], ask, |facts| facts.tally.tables.unwrap_or_default())
    }
}
