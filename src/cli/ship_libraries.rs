//! `entail ship-libraries`

use super::context::{Context, Failure, Outcome};
use crate::Status;
use std::path::PathBuf;

/// Write the modern library from the interfaces of an installed GHC
#[derive(clap::Args)]
#[command(hide = true)]
pub struct ShipLibraries {
    /// In a checkout, src/library/modern
    folder: PathBuf,
    /// The GHC whose libraries are read
    #[arg(long, value_name = "PATH")]
    ghc: Option<PathBuf>,
}

impl ShipLibraries {
    pub fn run(self, context: &mut Context) -> Outcome {
        let written =
            crate::library::write_shipped(&self.ghc.unwrap_or("ghc".into()), &self.folder);
        let count = written.map_err(|error| Failure::Usage(error.to_string()))?;
        context.console.line(format_args!("wrote {count} modules"));
        Ok(Status::Passed)
    }
}
