//! `entail reduce`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::Status;

/// Print the simplest form of a context
#[derive(clap::Args)]
pub struct Reduce {
    /// For example '(Eq [a], Ord a)'
    #[arg(value_name = "CONTEXT")]
    pub query: String,
}

impl Reduce {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let answer = context.session()?.reduce(&self.query)?;
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&answer.value),
            _ => context.console.print(&answer.value),
        }
        Ok(if answer.value.ok { Status::Passed } else { Status::Failed })
    }
}
