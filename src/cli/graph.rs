//! `entail graph`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::Status;

/// Draw the class hierarchy, as DOT or with --format svg
#[derive(clap::Args)]
pub struct Graph {
    /// Draw only this class, and those above and below it
    class: Option<String>,
}

impl Graph {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[Format::Dot, Format::Svg])?;
        let answer = context.session()?.graph(self.class.as_deref())?;
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&answer.value),
            Format::Svg => context.console.print(answer.value.to_svg()),
            _ => context.console.print(answer.value.to_dot()),
        }
        Ok(Status::Passed)
    }
}
