//! Runs the commands of a test, each in a process of its own.

use super::places::without_library_lines;
use super::script::{Script, words};
use super::{Error, Form, MARK, Test, with_plain_line_ends};
use crate::cli::VERIFY;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::time::{Duration, Instant};

/// Makes the transcripts of tests.
#[derive(Clone, Debug)]
pub struct Runner {
    program: PathBuf,
    patience: Duration,
    is_verified: bool,
}

impl Runner {
    /// How many seconds a command may take, unless [`Runner::timeout`] says otherwise.
    pub const SECONDS: u64 = 120;

    /// `program` is `entail`, or any program whose `main` is [`run`](crate::cli::run).
    pub fn new(program: impl Into<PathBuf>) -> Runner {
        let program = program.into();
        let program = std::path::absolute(&program).unwrap_or(program);
        Runner { program, patience: Duration::from_secs(Runner::SECONDS), is_verified: false }
    }

    /// Ends each command that takes longer than this, as rules that never stop would.
    #[must_use]
    pub fn timeout(self, patience: Duration) -> Runner {
        Runner { patience, ..self }
    }

    /// Whether the kernel checks every proof, as under `--verify`.
    #[must_use]
    pub fn verified(self, is_verified: bool) -> Runner {
        Runner { is_verified, ..self }
    }

    /// What the snapshot should hold: the source, then each command with its output, its
    /// diagnostics, and its exit status unless that is 0.
    pub fn transcript(&self, test: &Test) -> Result<String, Error> {
        let Script { listing: mut transcript, commands, input } = Script::of(test)?;
        let split: Vec<_> = commands.iter().map(|it| words(it)).collect::<Result<_, _>>()?;
        for (command, words) in commands.iter().zip(split) {
            let (status, output) =
                self.run(test, &words, &input).map_err(Error::at(&self.program))?;
            let code =
                self.code(status, &output).map_err(|how| Error::Crashed(command.clone(), how))?;
            let output = without_library_lines(&output, test.folder());
            transcript += &format!("$ entail {command}\n{output}");
            transcript += &if code == 0 { "\n".to_owned() } else { format!("[exit {code}]\n\n") };
        }
        Ok(with_plain_line_ends(&transcript).trim_end().to_owned())
    }

    /// The exit status, if it is one that `entail` gives on purpose.
    fn code(&self, status: Option<ExitStatus>, output: &str) -> Result<i32, String> {
        let seconds = self.patience.as_secs();
        let status = status
            .ok_or_else(|| format!("did not end in {seconds} s; `--timeout` raises the limit"))?;
        let code = status.code().filter(|code| (0..=2).contains(code));
        code.ok_or_else(|| format!("crashed ({status}):\n{}", output.trim_end()))
    }

    fn run(
        &self,
        test: &Test,
        words: &[String],
        input: &str,
    ) -> io::Result<(Option<ExitStatus>, String)> {
        let (mut stdin, stdout) = (tempfile::tempfile()?, tempfile::tempfile()?);
        stdin.write_all(input.as_bytes())?;
        stdin.rewind()?;
        // The REPL's two streams are kept in the order that a terminal would show.
        let stderr = (test.form != Form::Repl).then(tempfile::tempfile).transpose()?;
        let mut command = Command::new(&self.program);
        command.current_dir(test.folder()).args(words).env(MARK, "1");
        command.envs(self.is_verified.then_some((VERIFY, "1")));
        command.stdin(stdin).stdout(stdout.try_clone()?);
        command.stderr(stderr.as_ref().unwrap_or(&stdout).try_clone()?);
        let status = self.wait(command.spawn()?)?;
        let errors = stderr.map(contents).transpose()?.unwrap_or_default();
        Ok((status, contents(stdout)? + &errors))
    }

    fn wait(&self, mut child: Child) -> io::Result<Option<ExitStatus>> {
        let start = Instant::now();
        while start.elapsed() < self.patience {
            if let Some(status) = child.try_wait()? {
                return Ok(Some(status));
            }
            let pause = start.elapsed() / 16;
            std::thread::sleep(pause.clamp(Duration::from_micros(500), Duration::from_millis(50)));
        }
        child.kill()?;
        child.wait().map(|_| None)
    }
}

fn contents(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
