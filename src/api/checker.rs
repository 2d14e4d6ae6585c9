//! The options of a check, and the check itself.

use super::{Session, diagnose};
use crate::base::{Dialect, Language, Limits};
use crate::classes::RuleSet;
use crate::program::{
    ExtensionError, Flag, Guessing, Input, Options, Progress, Reach, Run, language,
};
use crate::report::Report;
use std::path::{Path, PathBuf};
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

    /// Changes an option that bears on answers, after which nothing remembered holds.
    pub(super) fn changed(mut self, change: impl FnOnce(&mut Options)) -> Checker {
        change(&mut self.options);
        self.options.memory = self.options.memory.map(|_| Arc::default());
        self
    }

    /// Reads every program and query in this dialect. A file or folder then takes nothing from a
    /// `.cabal` file.
    #[must_use]
    pub fn dialect(self, dialect: Dialect) -> Checker {
        self.assuming(dialect).without_cabal().changed(|it| it.guessing = Guessing::Never)
    }

    /// Keeps to a dialect that was guessed. Packages and editions are found as before.
    pub(crate) fn assuming(self, dialect: Dialect) -> Checker {
        self.changed(|options| options.dialect = Some(dialect))
    }

    /// Switches an extension on (`LambdaCase`) or off (`NoImplicitPrelude`), as `-X` does. A
    /// file's own pragmas come after it.
    pub fn extension(self, name: &str) -> Result<Checker, ExtensionError> {
        let flag = Flag::named(name, self.options.rules)?;
        let checker = self.changed(|options| options.flags.push(flag));
        match language(Language::new(Dialect::Modern), &checker.options.flags).contradiction() {
            Some((one, other)) => Err(ExtensionError::Contradiction(one, other)),
            None => Ok(checker),
        }
    }

    /// Adds a folder in which to look for imports, after a program's own source root.
    #[must_use]
    pub fn import_path(self, folder: impl Into<PathBuf>) -> Checker {
        self.changed(|options| options.import_path.push(folder.into()))
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Checker {
        self.changed(|options| options.limits = limits)
    }

    /// Reads `text` wherever the file at `path` would be read, as an editor needs for text that is
    /// not saved. The file need not exist.
    #[must_use]
    pub fn overlay(mut self, path: impl AsRef<Path>, text: impl Into<String>) -> Checker {
        self.options.overlay.insert(path.as_ref(), text.into().into_bytes().into());
        self
    }

    /// Keeps checked modules from one check to the next, for this checker and its clones. A module
    /// is checked again only if its text or the interface of an import has changed.
    #[must_use]
    pub fn remembering(mut self) -> Checker {
        self.options.memory = Some(Arc::default());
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
