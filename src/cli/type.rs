//! `entail type`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::{Status, printable};
use serde_json::json;

/// Print the type of an expression
#[derive(clap::Args)]
pub struct TypeOf {
    /// For example 'map fst'
    #[arg(value_name = "EXPR", allow_negative_numbers = true)]
    pub expression: String,
}

impl TypeOf {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        // In the REPL, which has its session already, the imports say which values are in scope.
        let answer = match &context.session {
            Some(session) => session.type_of(&self.expression)?,
            None => context.session()?.type_with_library(&self.expression)?,
        };
        let (expression, ty) = (self.expression.trim(), answer.value);
        let (ty, expanded) = (context.shown(ty), context.shown(ty.expand()));
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&json!({
                "ok": true,
                "expression": expression,
                "type": ty,
                "expanded": expanded,
                "dialect": answer.dialect.name(),
                "diagnostics": [],
            })),
            _ => context.console.line(format_args!("{} :: {ty}", printable(expression))),
        }
        Ok(Status::Passed)
    }
}
