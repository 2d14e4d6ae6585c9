//! The REPL at a terminal: prompts, line editing and history.

use super::answer;
use super::blocks::Block;
use super::completion::Names;
use super::state::State;
use crate::Session;
use crate::cli::context::Failure;
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::{CompletionType, Config};
use std::sync::Arc;

type Editor = rustyline::Editor<Names, DefaultHistory>;

pub fn converse(state: &mut State) -> Result<(), Failure> {
    let broken = |error: ReadlineError| Failure::Usage(format!("cannot use the terminal: {error}"));
    let config = Config::builder().completion_type(CompletionType::List).build();
    let mut editor = Editor::with_config(config).map_err(broken)?;
    // The limits end every check, so Ctrl-C need not end the process and its state with it.
    signal_hook::flag::register(signal_hook::consts::SIGINT, Arc::default())
        .map_err(|error| broken(error.into()))?;
    // History is a convenience: the REPL works where it cannot be read or written.
    let history = std::env::home_dir().map(|home| home.join(".entail_history"));
    history.iter().for_each(|path| drop(editor.load_history(path)));
    let version = env!("CARGO_PKG_VERSION");
    state
        .context
        .console
        .line(format_args!("entail {version}. :help lists the commands, and :quit leaves."));
    state.context.console.flush();
    loop {
        editor.set_helper(Some(Names::new(state.session().clone())));
        let input = match read(&mut editor, state.session()) {
            Ok(input) => input,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                continue;
            }
            Err(error) => return Err(broken(error)),
        };
        editor.add_history_entry(&input).map_err(broken)?;
        history.iter().for_each(|path| drop(editor.append_history(path)));
        if answer(state, &input).is_break() {
            return Ok(());
        }
    }
}

/// One line; or, if that lacks its end, the lines up to an empty one.
fn read(editor: &mut Editor, session: &Session) -> rustyline::Result<String> {
    let mut block = Block::default();
    block.push(&editor.readline(&format!("{}> ", session.dialect()))?);
    while !block.is_closed() && (block.has_several_lines() || block.wants_more(session)) {
        block.push(&editor.readline(&format!("{}| ", session.dialect()))?);
    }
    Ok(block.text())
}
