//! Runs cargo, and shows how far it has come.

use super::mistakes::CompilerMessage;
use crate::cli::console::Console;
use crate::cli::context::Failure;
use indicatif::{ProgressBar, ProgressStyle};
use serde::Deserialize;
use std::io::{self, BufRead, BufReader, Seek};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const PROGRESS: &str = "{spinner} {pos} crates compiled{msg}, {elapsed}";
const FRAME: Duration = Duration::from_millis(100);
/// How often progress gets a line of its own, where there is no terminal.
const REMINDER: Duration = Duration::from_secs(20);
const LINES_OF_LOG: usize = 20;

/// A line of `--message-format json`.
#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Event {
    CompilerArtifact { target: Target, fresh: bool, executable: Option<PathBuf> },
    CompilerMessage { target: Target, message: CompilerMessage },
}

#[derive(Deserialize)]
struct Target {
    name: String,
    kind: Vec<String>,
}

pub fn find() -> Result<PathBuf, Failure> {
    which::which("cargo").map_err(|_| {
        Failure::Usage(format!(
            "`--rules` compiles the file, and `cargo` is not on the path; install Rust {} or later \
             from https://rustup.rs, and a C compiler",
            env!("CARGO_PKG_RUST_VERSION")
        ))
    })
}

/// The binary, or the compiler's errors in the rules.
pub fn build(
    cargo: &Path,
    manifest: &Path,
    console: &mut Console,
) -> Result<Result<PathBuf, Vec<CompilerMessage>>, Failure> {
    let broken =
        |error: io::Error| Failure::Usage(format!("cannot run {}: {error}", cargo.display()));
    let (folder, mut log) =
        (manifest.parent().unwrap_or(manifest), tempfile::tempfile().map_err(broken)?);
    // It runs in the cache, so that no setting of the project at hand reaches it.
    let mut command = Command::new(cargo);
    command.current_dir(folder).args(["build", "--message-format", "json", "--color", "never"]);
    command.args(["--target-dir", "target"]).stdin(Stdio::null()).stdout(Stdio::piped());
    command.env_remove("CARGO_INCREMENTAL");
    let mut child = command.stderr(log.try_clone().map_err(broken)?).spawn().map_err(broken)?;

    let bar = ProgressBar::no_length();
    bar.set_style(ProgressStyle::with_template(PROGRESS).unwrap_or(bar.style()));
    bar.enable_steady_tick(FRAME);
    let (mut binary, mut errors, mut others) = (None, Vec::new(), String::new());
    let mut reminded = Instant::now();
    let lines = child.stdout.take().into_iter().flat_map(|it| BufReader::new(it).lines());
    for event in lines.map_while(Result::ok).filter_map(|line| serde_json::from_str(&line).ok()) {
        match event {
            Event::CompilerArtifact { executable: Some(path), .. } => binary = Some(path),
            Event::CompilerArtifact { target, fresh: false, .. }
                if target.kind != ["custom-build"] =>
            {
                bar.inc(1);
                bar.set_message(format!(", the last {}", target.name));
                if bar.is_hidden() && reminded.elapsed() > REMINDER {
                    console.notes(&[format!(
                        "{} crates compiled{}",
                        bar.position(),
                        bar.message()
                    )]);
                    reminded = Instant::now();
                }
            }
            Event::CompilerMessage { target, message } if message.level == "error" => {
                match target.kind == ["bin"] {
                    true => errors.push(message),
                    false => others.extend(message.rendered),
                }
            }
            _ => {}
        }
    }
    bar.finish_and_clear();
    match binary.filter(|_| child.wait().is_ok_and(|status| status.success())) {
        Some(binary) => Ok(Ok(binary)),
        None if !errors.is_empty() => child.wait().map(|_| Err(errors)).map_err(broken),
        None => {
            let log =
                child.wait().and_then(|_| log.rewind()).and_then(|()| io::read_to_string(log));
            let log = others + &log.map_err(broken)?;
            let lines = log.lines().skip_while(|line| !line.starts_with("error"));
            let shown: Vec<&str> = lines.take(LINES_OF_LOG).collect();
            Err(Failure::Usage(format!(
                "cargo could not build what the rules need. The first build fetches crates, and \
                 needs Rust {} and a C compiler. Cargo says:\n{}",
                env!("CARGO_PKG_RUST_VERSION"),
                if shown.is_empty() { log.trim_end().to_owned() } else { shown.join("\n") }
            )))
        }
    }
}
