//! `entail compare`

use super::context::{Context, Outcome};
use super::options::{Format, input};
use super::progress::with_progress;
use crate::Input;
use std::path::PathBuf;

/// List each verdict and type that an extension changes
#[derive(clap::Args)]
pub struct Compare {
    /// A Haskell file, a .cabal file, a folder, or - for standard input
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The extension to switch on, or NoEXT to switch one off; may be repeated
    #[arg(long, value_name = "EXT", required = true, value_delimiter = ',')]
    with: Vec<String>,
}

impl Compare {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let inputs: Vec<Input> = self.paths.iter().map(|path| input(path)).collect();
        let extensions: Vec<&str> = self.with.iter().map(String::as_str).collect();
        let comparison = with_progress(&context.checker, |it| it.compare(&inputs, &extensions))?;
        context.console.notes(&comparison.notes);
        if format == Format::Json {
            context.console.json(&comparison);
        } else {
            context.console.diagnostics(&comparison.diagnostics);
            context.console.line(&comparison);
        }
        Ok(comparison.status())
    }
}
