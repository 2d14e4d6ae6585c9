//! What a command runs in, on the command line and in the REPL alike.

use super::console::Console;
use super::options::{Format, Options, input};
use crate::{Checker, ExtensionError, Report, RuleSet, Session, Status};
use clap::ValueEnum;
use std::path::PathBuf;

/// Why a command has no answer.
pub enum Failure {
    /// A wrong command line.
    Usage(String),
    Refused(Box<Report>),
}

impl From<Report> for Failure {
    fn from(report: Report) -> Failure {
        Failure::Refused(Box::new(report))
    }
}

impl From<ExtensionError> for Failure {
    fn from(error: ExtensionError) -> Failure {
        Failure::Usage(error.to_string())
    }
}

pub type Outcome = Result<Status, Failure>;

pub struct Context {
    pub checker: Checker,
    pub console: Console,
    pub format: Format,
    pub explicit_kinds: bool,
    /// The module of `-l`.
    pub load: Option<PathBuf>,
    /// Those of `-m`.
    modules: Vec<String>,
    /// Opened when a command first asks for it.
    pub session: Option<Session>,
    /// Errors in the loaded module do not stop an answer, but they count in the exit status.
    load_status: Status,
    /// The last report. Its trees are not freed if the process ends first.
    kept: Option<Report>,
}

impl Context {
    pub fn new(options: &Options) -> Context {
        Context {
            checker: Checker::new(),
            console: Console::new(options.color.unwrap_or_default()),
            format: options.format.unwrap_or(Format::Text),
            explicit_kinds: options.explicit_kinds,
            load: options.load.clone(),
            modules: options.modules.clone(),
            session: None,
            load_status: Status::Passed,
            kept: None,
        }
    }

    pub fn configure(&mut self, options: &Options, rules: RuleSet) -> Result<(), Failure> {
        self.checker = options.apply(Checker::with_rules(rules))?;
        Ok(())
    }

    /// The chosen format, if it is text, JSON or one of the `others` that the command has.
    pub fn format(&self, others: &[Format]) -> Result<Format, Failure> {
        let known = [&[Format::Text, Format::Json], others].concat();
        if known.contains(&self.format) {
            return Ok(self.format);
        }
        let names = known.iter().filter_map(Format::to_possible_value);
        let names: Vec<String> = names.map(|value| value.get_name().to_owned()).collect();
        Err(Failure::Usage(format!("the formats of this command are {}", names.join(", "))))
    }

    /// The scope for questions: that of `-l`, or the Prelude's, and what `-m` adds.
    pub fn session(&mut self) -> Result<Session, Failure> {
        let session = match (&self.session, &self.load) {
            (Some(session), _) => return Ok(session.clone()),
            (None, None) => self.checker.session(),
            (None, Some(path)) => {
                let (session, report) = self.checker.load(input(path));
                if report.status == Status::Unusable {
                    return Err(report.into());
                }
                self.console.report(&report);
                self.load_status = report.status;
                session
            }
        };
        let session = self.imported(session, &self.modules.clone())?;
        Ok(self.session.insert(session).clone())
    }

    /// The session with the exports of these modules in scope.
    pub fn imported(&mut self, session: Session, modules: &[String]) -> Result<Session, Failure> {
        modules.iter().try_fold(session, |session, module| {
            let answer = session.import(module)?;
            self.console.notes(&answer.notes);
            Ok(answer.value)
        })
    }

    /// A type or a kind, as the options ask for it.
    pub fn shown(&self, ty: impl std::fmt::Display) -> String {
        if self.explicit_kinds { format!("{ty:#}") } else { ty.to_string() }
    }

    pub fn keep(&mut self, report: Report) {
        self.kept = Some(report);
    }

    /// Shows a report's diagnostics in the chosen format.
    pub fn show(&mut self, report: &Report) -> Status {
        if self.format == Format::Json {
            self.console.notes(&report.notes);
            self.console.json(report);
        } else {
            self.console.report(report);
        }
        report.status
    }

    /// Shows a command's failure, if it had one, and gives its status.
    pub fn finish(&mut self, outcome: Outcome) -> Status {
        let status = match outcome {
            Ok(status) => status.max(std::mem::take(&mut self.load_status)),
            Err(Failure::Refused(report)) => self.show(&report),
            Err(Failure::Usage(text)) => {
                self.console.error(&text);
                Status::Unusable
            }
        };
        self.console.flush();
        let Some(reason) = self.console.lost_output() else { return status };
        self.console.error(&reason);
        Status::Unusable
    }
}
