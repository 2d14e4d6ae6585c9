//! `entail completions`

use super::Arguments;
use super::context::{Context, Outcome};
use crate::Status;
use clap::CommandFactory;

/// Print a completion script for a shell
#[derive(clap::Args)]
pub struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, context: &mut Context) -> Outcome {
        // The generator panics if a write fails, so it does not get to see the pipe.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Arguments::command(), "entail", &mut script);
        context.console.print(String::from_utf8_lossy(&script));
        Ok(Status::Passed)
    }
}
