//! `entail test`

use super::Arguments;
use super::context::{Context, Failure, Outcome};
use super::golden::{Error, Runner, Test, are_alike};
use super::options::Format;
use crate::{Status, printable};
use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use serde::Serialize;
use serde_json::json;
use std::path::PathBuf;
use std::time::Duration;

const PROGRESS: &str = "testing {bar:30} {pos}/{len}, {elapsed}";
/// After this long, a diff settles for being longer than it need be.
const DIFF_TIME: Duration = Duration::from_secs(2);

/// Run golden tests, and compare what they print with their snapshots
#[derive(clap::Args)]
pub struct RunTests {
    /// Name.hs, name.modules, name.repl, or a folder of them
    #[arg(value_name = "PATH", default_value = "testdata")]
    paths: Vec<PathBuf>,
    /// Write each snapshot that is missing or differs
    #[arg(long)]
    accept: bool,
    /// End a command that takes longer
    #[arg(long, value_name = "SECONDS", default_value_t = Runner::SECONDS)]
    timeout: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Passed,
    Accepted,
    Mismatch,
    Missing,
    Error,
}

#[derive(Serialize)]
struct Judged {
    test: String,
    result: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    diff: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

impl RunTests {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let tests = Test::find(&self.paths).map_err(|error| Failure::Usage(error.to_string()))?;
        if tests.is_empty() {
            let paths: Vec<_> = self.paths.iter().map(|path| path.to_string_lossy()).collect();
            return Err(Failure::Usage(format!(
                "there is no test in {}; a test is `Name.hs`, `name.modules/` or `name.repl`",
                paths.join(", ")
            )));
        }
        let judged = self.judge_all(&tests, context.checker.rules().is_verified)?;
        let count = |verdict| judged.iter().filter(|it| it.result == verdict).count();
        let (passed, accepted) = (count(Verdict::Passed), count(Verdict::Accepted));
        let failed = judged.len() - passed - accepted;
        if format == Format::Json {
            context.console.json(&json!({
                "ok": failed == 0,
                "passed": passed,
                "failed": failed,
                "accepted": accepted,
                "tests": judged,
            }));
        } else {
            judged.iter().for_each(|it| show(it, context));
            let accepted =
                if self.accept { format!(", {accepted} accepted") } else { String::new() };
            let noun = if judged.len() == 1 { "test" } else { "tests" };
            let total = judged.len();
            context
                .console
                .line(format_args!("{total} {noun}: {passed} passed, {failed} failed{accepted}"));
            if failed > count(Verdict::Error) {
                context.console.notes(&["if the new output is right, `--accept` stores it".into()]);
            }
        }
        Ok(if failed == 0 { Status::Passed } else { Status::Failed })
    }

    fn judge_all(&self, tests: &[Test], is_verified: bool) -> Result<Vec<Judged>, Failure> {
        // This very program, so that the tests get whatever rules it was built with.
        let program = std::env::current_exe()
            .map_err(|error| Failure::Usage(format!("cannot find this program: {error}")))?;
        let runner =
            Runner::new(program).verified(is_verified).timeout(Duration::from_secs(self.timeout));
        let bar = ProgressBar::new(tests.len() as u64);
        bar.set_style(ProgressStyle::with_template(PROGRESS).unwrap_or(bar.style()));
        let judge = |test: &Test| {
            let (result, diff, error) = match self.judge(test, &runner) {
                Ok((result, diff)) => (result, diff, None),
                Err(error) => (Verdict::Error, None, Some(error.to_string())),
            };
            bar.inc(1);
            Judged { test: test.path().display().to_string(), result, diff, error }
        };
        let judged = tests.par_iter().with_max_len(1).map(judge).collect();
        bar.finish_and_clear();
        Ok(judged)
    }

    fn judge(&self, test: &Test, runner: &Runner) -> Result<(Verdict, Option<String>), Error> {
        let (stored, transcript) = (test.snapshot()?, runner.transcript(test)?);
        if stored.as_ref().is_some_and(|stored| are_alike(stored, &transcript)) {
            return Ok((Verdict::Passed, None));
        }
        if self.accept {
            return test.accept(&transcript).map(|()| (Verdict::Accepted, None));
        }
        let verdict = if stored.is_some() { Verdict::Mismatch } else { Verdict::Missing };
        let (old, new) = (stored.map(|text| text + "\n").unwrap_or_default(), transcript + "\n");
        let diff = similar::TextDiff::configure().timeout(DIFF_TIME).diff_lines(&old, &new);
        let name = test.snapshot_path().display().to_string();
        Ok((verdict, Some(diff.unified_diff().header(&name, "now").to_string())))
    }
}

/// A snapshot depends on its test alone, so an option that would change it belongs in the test.
pub fn refuse_options(matches: &ArgMatches) -> Result<(), Failure> {
    const HARMLESS: [&str; 5] = ["format", "color", "rules", "verify", "ghc"];
    let is_given = |id: &str| matches.value_source(id) == Some(ValueSource::CommandLine);
    let common = Arguments::command();
    let given = common.get_arguments().filter(|it| is_given(it.get_id().as_str()));
    let mut names = given.map(|it| it.get_long().unwrap_or(it.get_id().as_str()));
    names.find(|name| !HARMLESS.contains(name)).map_or(Ok(()), |name| {
        let advice = "a test has its options on its first line, after `-- args:`";
        Err(Failure::Usage(format!("`test` takes no `--{name}`; {advice}")))
    })
}

fn show(judged: &Judged, context: &mut Context) {
    let label = match judged.result {
        Verdict::Passed => return,
        Verdict::Accepted => "accepted",
        Verdict::Mismatch => "mismatch",
        Verdict::Missing => "no snapshot",
        Verdict::Error => "error",
    };
    context.console.line(format_args!("{label}: {}", printable(&judged.test)));
    judged.diff.iter().for_each(|diff| context.console.diff(diff));
    judged.error.iter().for_each(|it| context.console.line(format_args!("{}\n", printable(it))));
}
