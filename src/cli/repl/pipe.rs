//! The REPL on a pipe or a file: no prompts, only answers.

use super::answer;
use super::blocks::Block;
use super::state::State;
use crate::cli::context::Failure;
use std::io::{self, BufRead, BufReader, Read, Stdin};

struct Lines {
    reader: BufReader<Stdin>,
    longest: u64,
    returned: Option<String>,
}

impl Lines {
    fn next(&mut self) -> Result<Option<String>, Failure> {
        if self.returned.is_some() {
            return Ok(self.returned.take());
        }
        let mut line = Vec::new();
        match (&mut self.reader).take(self.longest).read_until(b'\n', &mut line) {
            Ok(length) if length as u64 == self.longest => Err(Failure::Usage(
                "a line of the input is over the size limit; `--max-file-size` raises it".into(),
            )),
            Ok(length) => Ok((length > 0).then(|| String::from_utf8_lossy(&line).into_owned())),
            Err(error) => Err(Failure::Usage(format!("cannot read the input: {error}"))),
        }
    }

    /// Whether more has arrived. A program that writes a line and waits must get its answer.
    fn is_ready(&self) -> bool {
        !self.reader.buffer().is_empty()
    }
}

pub fn converse(state: &mut State) -> Result<(), Failure> {
    let longest = state.session().checker().current_limits().file_size.saturating_add(1) as u64;
    let reader = BufReader::with_capacity(1 << 20, io::stdin());
    let mut lines = Lines { reader, longest, returned: None };
    while let Some(first) = lines.next()? {
        let mut block = Block::default();
        block.push(&first);
        while !block.is_closed() && (lines.is_ready() || block.wants_more(state.session())) {
            let Some(line) = lines.next()? else { break };
            if !block.is_continued_by(&line, state.session()) {
                lines.returned = Some(line);
                break;
            }
            block.push(&line);
        }
        state.context.console.echo(&block.text());
        if answer(state, &block.text()).is_break() {
            break;
        }
    }
    Ok(())
}
