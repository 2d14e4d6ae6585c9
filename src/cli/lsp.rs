//! `entail lsp`

use super::context::{Context, Failure, Outcome};

/// Speak the Language Server Protocol on standard input and output
#[derive(clap::Args)]
pub struct Lsp {}

impl Lsp {
    pub fn run(self, _: &mut Context) -> Outcome {
        Err(Failure::Usage("there is no language server yet".to_owned()))
    }
}
