//! The options of a check, and the check itself.

use super::{Session, diagnose};
use crate::base::{Dialect, Language, Limits};
use crate::classes::RuleSet;
use crate::program::{ExtensionError, Flag, Input, Options, Progress, Reach, Run, language};
use crate::report::Report;
use std::path::PathBuf;
use std::sync::Arc;

/// Checks programs. It holds only options, so one can serve any number of checks and threads.
///
/// ```
/// use entail::{Checker, Dialect, Input};
///
/// let checker = Checker::new().dialect(Dialect::Modern).extension("LambdaCase")?;
/// let report = checker.check(&[Input::text("M.hs", r"isZero = \case { 'O' -> True; _ -> False }")]);
/// assert_eq!(report.modules[0].bindings[0].to_string(), "isZero :: Char -> Bool");
/// # Ok::<(), entail::ExtensionError>(())
/// ```
#[derive(Clone, Default)]
pub struct Checker {
    pub(super) options: Options,
}

impl Checker {
    /// A checker with the shipped rules and the default limits, which guesses each dialect.
    pub fn new() -> Checker {
        Checker::default()
    }

    /// As [`Checker::new`], with another crate's rules and the extensions that they define.
    pub fn with_rules(rules: RuleSet) -> Checker {
        Checker { options: Options { rules, ..Options::default() } }
    }

    /// Reads every program and query in this dialect.
    #[must_use]
    pub fn dialect(mut self, dialect: Dialect) -> Checker {
        self.options.dialect = Some(dialect);
        self
    }

    /// Switches an extension on (`LambdaCase`) or off (`NoImplicitPrelude`), as `-X` does. A
    /// file's own pragmas come after it.
    pub fn extension(mut self, name: &str) -> Result<Checker, ExtensionError> {
        self.options.flags.push(Flag::named(name, self.options.rules)?);
        match language(Language::new(Dialect::Modern), &self.options.flags).contradiction() {
            Some((one, other)) => Err(ExtensionError::Contradiction(one, other)),
            None => Ok(self),
        }
    }

    /// Adds a folder in which to look for imports, after a program's own source root.
    #[must_use]
    pub fn import_path(mut self, folder: impl Into<PathBuf>) -> Checker {
        self.options.import_path.push(folder.into());
        self
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn limits(mut self, limits: Limits) -> Checker {
        self.options.limits = limits;
        self
    }

    /// The limits in force.
    pub fn current_limits(&self) -> Limits {
        self.options.limits
    }

    /// Calls `report` after each module, from the thread that checked it.
    #[must_use]
    pub fn on_progress(mut self, report: impl Fn(Progress) + Send + Sync + 'static) -> Checker {
        self.options.on_progress = Some(Arc::new(report));
        self
    }

    /// Checks the inputs and what they import. Modules that do not depend on each other are
    /// checked in parallel, and the report is the same for any number of threads.
    pub fn check(&self, inputs: &[Input]) -> Report {
        diagnose::report(Run::of(inputs, &self.options, Reach::Mentioned), &self.options)
    }

    /// A session with the Prelude in scope.
    pub fn session(&self) -> Session {
        Session::on_prelude(self.clone())
    }

    /// Checks a module, and opens a session with all its top-level names in scope. If it has
    /// errors, the session has what could be checked.
    pub fn load(&self, input: Input) -> (Session, Report) {
        let (session, run) = Session::on_input(self.clone(), input.kept(&self.options));
        (session, diagnose::report(run, &self.options))
    }
}
