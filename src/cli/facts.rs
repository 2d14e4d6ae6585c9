//! `entail facts`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::{FactQuery, Status};
use serde_json::json;

/// List the relations of the rules, the rows of one, or the answers to a join
#[derive(clap::Args)]
pub struct ListFacts {
    /// For example superclass, or 'superclass(?c, Num), not superclass(_, ?c)' [default: describe
    /// the relations]
    #[arg(value_name = "RELATION|JOIN")]
    relation: Option<String>,
    /// Keep the rows that begin with these values; _ matches anything
    #[arg(value_name = "VALUE")]
    values: Vec<String>,
    /// Add the facts that this query derives
    #[arg(long, value_name = "QUERY")]
    goal: Option<String>,
    /// Add the facts that were derived while this binding of -l was checked
    #[arg(long, value_name = "NAME")]
    binding: Option<String>,
    /// Describe the internal relations too
    #[arg(long)]
    all: bool,
    /// The most rows that a join may have
    #[arg(long, value_name = "N", default_value_t = FactQuery::ROWS)]
    max_rows: usize,
}

impl ListFacts {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let Some(first) = &self.relation else { return self.describe(format, context) };
        let values: Vec<&str> = self.values.iter().map(String::as_str).collect();
        let mut query = if first.contains('(') || (first == "not" && !values.is_empty()) {
            // A join that came without quotes has been split at its spaces.
            FactQuery::join(&[&[first.as_str()], &values[..]].concat().join(" "))
        } else {
            FactQuery::relation(first, &values)
        };
        query = self.goal.iter().fold(query, |query, goal| query.goal(goal));
        query = self.binding.iter().fold(query, |query, name| query.binding(name));
        let answer = context.session()?.find(&query.max_rows(self.max_rows))?;
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&answer.value),
            _ => context.console.print(&answer.value),
        }
        Ok(Status::Passed)
    }

    fn describe(&self, format: Format, context: &mut Context) -> Outcome {
        let mut relations = context.checker.rules().relations_by_topic();
        let count = relations.len();
        relations.retain(|relation| self.all || !relation.is_internal);
        if format == Format::Json {
            context.console.json(&json!({ "relations": relations }));
            return Ok(Status::Passed);
        }
        let mut gap = "";
        for group in relations.chunk_by(|one, next| one.topic == next.topic) {
            let mark = if group[0].is_internal { "Internal to " } else { "" };
            context.console.line(format_args!("{gap}-- {mark}{}", group[0].topic));
            for relation in group {
                context.console.line(format_args!("{}\t{}", relation.heading(), relation.meaning));
            }
            gap = "\n";
        }
        if relations.len() < count {
            context
                .console
                .notes(&["--all adds the relations that are internal to the rules".into()]);
        }
        Ok(Status::Passed)
    }
}
