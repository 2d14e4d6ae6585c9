//! `entail facts`

use super::context::{Context, Failure, Outcome};
use super::options::Format;
use crate::{Relation, Status};
use serde_json::json;

/// List the relations of the rules, or the rows of one
#[derive(clap::Args)]
pub struct ListFacts {
    /// For example superclass [default: describe them all]
    relation: Option<String>,
    /// Keep the rows that begin with these values; _ matches anything
    #[arg(value_name = "VALUE")]
    values: Vec<String>,
    /// Add the facts that this query derives
    #[arg(long, value_name = "QUERY")]
    goal: Option<String>,
}

impl ListFacts {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let relations = context.checker.rules().relations();
        let Some(name) = self.relation else {
            match format {
                Format::Json => context.console.json(&json!({ "relations": relations })),
                _ => relations.iter().for_each(|relation| context.console.line(describe(relation))),
            }
            return Ok(Status::Passed);
        };
        let names = relations.iter().map(|relation| relation.name.as_str());
        let found = relations.iter().find(|relation| relation.name == name);
        let relation = found.ok_or_else(|| not_found("relation", &name, names, "facts"))?;
        if self.values.len() > relation.columns.len() {
            return Err(Failure::Usage(format!("too many values for {}", heading(relation))));
        }
        let answer = context.session()?.facts(relation, self.goal.as_deref())?;
        context.console.notes(&answer.notes);
        let facts = answer.value.matching(&self.values);
        match format {
            Format::Json => context.console.json(&facts),
            _ => context.console.print(&facts),
        }
        Ok(Status::Passed)
    }
}

fn heading(relation: &Relation) -> String {
    format!("{}({})", relation.name, relation.columns.join(", "))
}

fn describe(relation: &Relation) -> String {
    format!("{}\t{}", heading(relation), relation.meaning)
}

/// The error for a name that `command` does not list, with the nearest one that it does.
pub fn not_found<'a>(
    what: &str,
    name: &str,
    names: impl Iterator<Item = &'a str>,
    command: &str,
) -> Failure {
    let distances = names.map(|known| (strsim::damerau_levenshtein(name, known), known));
    let nearest = distances.min().filter(|(distance, _)| *distance <= 1 + name.len() / 3);
    let hint = nearest.map(|(_, known)| format!("did you mean `{known}`? ")).unwrap_or_default();
    Failure::Usage(format!("there is no {what} `{name}`; {hint}`entail {command}` lists them"))
}
