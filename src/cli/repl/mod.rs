//! `entail repl`

mod blocks;
mod commands;
mod completion;
mod pipe;
mod state;
mod terminal;

use super::context::{Context, Outcome};
use super::options::Format;
use crate::Status;
use state::State;
use std::io::IsTerminal;
use std::ops::ControlFlow;
use std::path::PathBuf;

/// Enter expressions, declarations and commands, at a terminal or from a pipe
#[derive(clap::Args)]
pub struct Repl {
    /// A module to load first, as with -l
    file: Option<PathBuf>,
}

impl Repl {
    pub fn run(self, context: &mut Context) -> Outcome {
        context.format(&[Format::Html, Format::Dot, Format::Svg])?;
        context.load = self.file.or(context.load.take());
        let mut state = State::new(context)?;
        if std::io::stdin().is_terminal() {
            terminal::converse(&mut state)?;
        } else {
            pipe::converse(&mut state)?;
        }
        Ok(Status::Passed)
    }
}

/// Answers one input. Whatever goes wrong is shown, and leaves the session as it was.
fn answer(state: &mut State, input: &str) -> ControlFlow<()> {
    let outcome = match input.trim().strip_prefix(':') {
        Some(command) => commands::run(state, command)?,
        None => state.enter(input),
    };
    state.context.finish(outcome);
    if state.context.console.is_closed() {
        ControlFlow::Break(())
    } else {
        ControlFlow::Continue(())
    }
}
