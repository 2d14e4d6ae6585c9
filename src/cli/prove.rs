//! `entail prove`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::{Session, Status, Verdict};

/// Say whether predicates hold, with the proof or the reason
#[derive(clap::Args)]
pub struct Prove {
    /// For example 'Ord a => Eq [a]', or 'Fractional ?t' to ask for the types
    #[arg(value_name = "QUERY")]
    pub query: String,
    /// The most answers to list for a query with unknowns
    #[arg(long, value_name = "N", default_value_t = Session::ANSWERS)]
    pub limit: usize,
}

impl Prove {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[Format::Html])?;
        let answer = context.session()?.prove_up_to(&self.query, self.limit)?;
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&answer.value),
            Format::Html => context.console.print(answer.value.to_html(&self.query)),
            _ => context.console.print(&answer.value),
        }
        Ok(if answer.value.answer == Verdict::Yes { Status::Passed } else { Status::Failed })
    }
}
