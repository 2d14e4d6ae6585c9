//! Whole-process time and memory of one command.

use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use wait4::Wait4;

/// A checker to measure, with what it is to check.
pub struct Job {
    program: &'static str,
    arguments: Vec<OsString>,
    folder: PathBuf,
    /// A cache folder that is emptied before each run.
    cold_cache: Option<PathBuf>,
}

#[derive(Clone, Copy)]
pub struct Cost {
    pub time: Duration,
    pub peak_bytes: u64,
}

/// Commands take turns, so that a machine whose speed drifts slows them all alike. In each turn
/// one is repeated until it has run for this long.
const TURN: Duration = Duration::from_millis(200);

impl Job {
    /// It runs in the folder of `file`, which is not among the arguments yet.
    fn beside(file: &Path, program: &'static str, options: &[&str]) -> Job {
        let folder = file.parent().filter(|it| it.is_dir()).unwrap_or(Path::new(".")).to_owned();
        let arguments = options.iter().map(OsString::from).collect();
        Job { program, arguments, folder, cold_cache: None }
    }

    fn on(file: &Path, program: &'static str, options: &[&str]) -> Job {
        let mut job = Job::beside(file, program, options);
        job.arguments.extend(file.file_name().map(OsString::from));
        job
    }

    pub fn entail(file: &Path, option: &str, value: &str) -> Job {
        Job::on(file, env!("CARGO_BIN_EXE_entail"), &["check", option, value])
    }

    pub fn hugs(file: &Path) -> Job {
        Job::on(file, "hugs", &["+98"])
    }

    pub fn ghc(file: &Path) -> Job {
        Job::on(file, "ghc", &["-fno-code", "-XHaskell2010", "-v0"])
    }

    pub fn ghc_on_package(description: &Path, arguments: &[String]) -> Job {
        let mut job = Job::beside(description, "ghc", &["-fno-code", "-v0", "-w"]);
        job.arguments.extend(arguments.iter().map(OsString::from));
        job
    }

    pub fn with_empty_cache(self, folder: PathBuf) -> Job {
        Job { cold_cache: Some(folder), ..self }
    }

    fn run_once(&self, log: &Path) -> io::Result<Cost> {
        let (mut command, output) = (Command::new(self.program), File::create(log)?);
        command.args(&self.arguments).current_dir(&self.folder).stdin(Stdio::null());
        command.stderr(output.try_clone()?).stdout(output);
        if let Some(folder) = &self.cold_cache {
            std::fs::create_dir_all(folder)?;
            std::fs::remove_dir_all(folder)?;
            command.env("XDG_CACHE_HOME", folder);
        }
        let start = Instant::now();
        let ended = command.spawn()?.wait4()?;
        let time = start.elapsed();
        // Hugs exits with 0 whatever it thinks of the program.
        let refused = self.program == "hugs" && std::fs::read_to_string(log)?.contains("ERROR");
        if refused || !ended.status.success() {
            return Err(io::Error::other("refused"));
        }
        Ok(Cost { time, peak_bytes: ended.rusage.maxrss })
    }
}

/// For each job, the run with the median time over so many turns. It is an error if its program is
/// absent or refuses what it is given.
pub fn measure<const N: usize>(
    jobs: [Job; N],
    turns: usize,
    scratch: &Path,
) -> [io::Result<Cost>; N] {
    let log = scratch.join("output.txt");
    let mut runs: [io::Result<Vec<Cost>>; N] = std::array::from_fn(|_| Ok(Vec::new()));
    for _ in 0..turns {
        for (job, outcome) in jobs.iter().zip(&mut runs) {
            let start = Instant::now();
            while let (Ok(costs), true) = (&mut *outcome, start.elapsed() < TURN) {
                match job.run_once(&log) {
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

impl Cost {
    pub fn time(self) -> String {
        match self.time.as_secs_f64() * 1000.0 {
            short @ ..100.0 => format!("{short:.1} ms"),
            long => format!("{long:.0} ms"),
        }
    }

    pub fn memory(self) -> String {
        format!("{} MiB", self.peak_bytes >> 20)
    }

    /// Two cells: a peer's time, and how many times this one that is.
    pub fn beside(self, theirs: &io::Result<Cost>) -> String {
        match theirs {
            Ok(it) => format!("{} | {:.1}", it.time(), it.time.div_duration_f64(self.time)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => "not installed | ".to_owned(),
            Err(error) => format!("{error} | "),
        }
    }
}
