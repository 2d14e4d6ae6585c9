//! `--rules FILE`: builds `entail` again with that file, and hands the command to the result.
//!
//! An installed binary has no checkout, and no registry need have its version. So it carries its
//! own source, and cargo fetches only the dependencies that its lock file names.

mod cargo;
mod cycle;
mod mistakes;
mod program;
mod workshop;

pub use program::misspelt_extension;

use super::context::{Context, Failure, Outcome};
use crate::Status;
use program::RuleText;
use std::path::Path;
use std::process::Command;
use workshop::Workshop;

/// The files of this crate, by their paths below its root.
pub type OwnSource = &'static [(&'static str, &'static [u8])];

/// It returns only if the command could not be handed over.
pub fn run(file: &Path, source: OwnSource, context: &mut Context) -> Outcome {
    if super::golden::is_running() {
        return Err(Failure::Usage("a test may not use `--rules`".into()));
    }
    let rules = RuleText::read(file)?;
    let main = rules.program()?;
    let workshop = Workshop::of_user(source)?;
    let binary = workshop.binary_for(&main);
    if !binary.is_file() {
        let cargo = cargo::find()?;
        let _turn = workshop.take_turn(&mut context.console)?;
        // Whoever had the turn before may have built this very file.
        if !binary.is_file() {
            context.console.notes(&[workshop.forecast(file)]);
            let manifest = workshop.lay_out(&main)?;
            match cargo::build(&cargo, &manifest, &mut context.console)? {
                Ok(built) => workshop.keep(&built, &binary)?,
                Err(errors) => return Err(mistakes::explain(&errors, &rules)),
            }
        }
    }
    let mut command = Command::new(&binary);
    command.args(std::env::args_os().skip(1));
    hand_over(command)
        .map_err(|it| Failure::Usage(format!("cannot run {}: {it}", binary.display())))
}

#[cfg(unix)]
fn hand_over(mut command: Command) -> std::io::Result<Status> {
    Err(std::os::unix::process::CommandExt::exec(&mut command))
}

#[cfg(not(unix))]
fn hand_over(mut command: Command) -> std::io::Result<Status> {
    std::process::exit(command.status()?.code().unwrap_or(Status::Unusable as i32))
}
