//! Whole-process time and memory of one command.

use std::fs::File;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use wait4::Wait4;

/// A checker to measure.
#[derive(Clone, Copy)]
pub enum Tool {
    /// With this `--dialect`.
    Entail(&'static str),
    Hugs,
    Ghc,
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    pub peak_bytes: u64,
}

/// Commands take turns, so that a machine whose speed drifts slows them all alike. In each turn
/// one is repeated until it has run for `TURN`.
const ROUNDS: usize = 9;
const TURN: Duration = Duration::from_millis(200);

impl Tool {
    fn command(self, file: &Path) -> Command {
        let (program, options): (&str, Vec<&str>) = match self {
            Tool::Entail(dialect) => {
                (env!("CARGO_BIN_EXE_entail"), vec!["check", "--dialect", dialect])
            }
            Tool::Hugs => ("hugs", vec!["+98"]),
            Tool::Ghc => ("ghc", vec!["-fno-code", "-XHaskell2010", "-v0"]),
        };
        let mut command = Command::new(program);
        command.args(options).args(file.file_name()).stdin(Stdio::null());
        command.current_dir(file.parent().filter(|it| it.is_dir()).unwrap_or(Path::new(".")));
        command
    }

    fn run_once(self, file: &Path, log: &Path) -> io::Result<Cost> {
        let (mut command, output) = (self.command(file), File::create(log)?);
        command.stderr(output.try_clone()?).stdout(output);
        let start = Instant::now();
        let ended = command.spawn()?.wait4()?;
        let time = start.elapsed();
        // Hugs exits with 0 whatever it thinks of the program.
        let refused = matches!(self, Tool::Hugs) && std::fs::read_to_string(log)?.contains("ERROR");
        if refused || !ended.status.success() {
            return Err(io::Error::other("refused"));
        }
        Ok(Cost { time, peak_bytes: ended.rusage.maxrss })
    }
}

/// For each tool and file, the run with the median time. It is an error if the tool is absent or
/// refuses the file.
pub fn measure<const N: usize>(jobs: [(Tool, &Path); N], scratch: &Path) -> [io::Result<Cost>; N] {
    let log = scratch.join("output.txt");
    let mut runs: [io::Result<Vec<Cost>>; N] = jobs.map(|_| Ok(Vec::new()));
    for _ in 0..ROUNDS {
        for ((tool, file), outcome) in jobs.iter().zip(&mut runs) {
            let start = Instant::now();
            while let (Ok(costs), true) = (&mut *outcome, start.elapsed() < TURN) {
                match tool.run_once(file, &log) {
                    Ok(cost) => costs.push(cost),
                    Err(error) => *outcome = Err(error),
                }
            }
        }
    }
    let median = |mut costs: Vec<Cost>| {
        costs.sort_by_key(|cost| cost.time);
        costs[costs.len() / 2]
    };
    runs.map(|costs| costs.map(median))
}
