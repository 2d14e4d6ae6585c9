//! `entail lsp`
//!
//! Interned types live as long as their process, so the server is two. The `supervisor` talks to
//! the editor and holds the documents. A worker checks them and answers questions, as the
//! `service` says, and is replaced when it has grown.

mod answers;
mod diagnostics;
mod documents;
mod files;
mod positions;
mod service;
mod supervisor;
mod transport;
mod worker;

use super::context::{Context, Failure, Outcome};
use crate::Status;

/// Speak the Language Server Protocol on standard input and output
#[derive(clap::Args)]
pub struct Lsp {
    /// Replace the worker process when it has grown by this much
    /// [default: 96, or its size after its first check if that is more]
    #[arg(long, value_name = "MIB")]
    max_growth: Option<u64>,
    /// Some editors pass this; there is no other transport
    #[arg(long, hide = true)]
    stdio: bool,
}

impl Lsp {
    pub fn run(self, context: &mut Context) -> Outcome {
        if std::env::var_os(worker::VARIABLE).is_some() {
            service::serve(context.checker.clone());
            return Ok(Status::Passed);
        }
        supervisor::serve(self.max_growth.map(|mebibytes| mebibytes.saturating_mul(1 << 20)))
            .map_err(|error| Failure::Usage(format!("the language server cannot go on: {error}")))
    }
}
