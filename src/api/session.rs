//! A scope to ask questions in, as a value.

use super::entry::without_let;
use super::{Checker, diagnose};
use crate::base::persistent::Vector;
use crate::base::{Dialect, Extension, Location};
use crate::infer::Setting;
use crate::program::{Input, Module, Need, Options, Place, Reach, Run};
use crate::report::{Report, words};
use crate::resolve::Scope;
use std::sync::{Arc, OnceLock};

/// The name of a declared text in diagnostics.
pub(super) const INPUT: &str = "<input>";

/// The Prelude or a loaded module, and whatever has been declared since.
///
/// A session never changes: [`Session::declare`] returns a new one, a clone costs nothing, and
/// to undo is to go back to an earlier value.
///
/// ```
/// let prelude = entail::Checker::new().session();
/// let (shapes, _) = prelude.declare("data Shape = Square Double | Point")?;
/// assert_eq!(shapes.type_of("Square")?.value.to_string(), "Double -> Shape");
/// assert!(prelude.type_of("Square").is_err());
/// # Ok::<(), entail::Report>(())
/// ```
#[derive(Clone)]
pub struct Session {
    checker: Arc<Checker>,
    module: Arc<Module>,
    /// With `declared`, what it takes to build the session again under other options.
    loaded: Option<Arc<Input>>,
    declared: Vector<Arc<str>>,
    other: Arc<OnceLock<Option<Session>>>,
    /// The modules of the check that it comes from, whose texts its places refer to.
    newest: Arc<[Arc<Module>]>,
}

impl Checker {
    pub(crate) fn options(&self) -> &Options {
        &self.options
    }
}

impl Session {
    fn new(checker: Checker, module: Arc<Module>, loaded: Option<Arc<Input>>) -> Session {
        let (declared, other, newest) = Default::default();
        Session { checker: Arc::new(checker), module, loaded, declared, other, newest }
    }

    /// A session in the scope of one of the modules of a check.
    pub(crate) fn among(
        checker: Checker,
        module: Arc<Module>,
        newest: Arc<[Arc<Module>]>,
    ) -> Session {
        Session { newest, ..Session::new(checker, module, None) }
    }

    pub(super) fn on_prelude(checker: Checker) -> Session {
        let module = Arc::new(Module::empty(&checker.options));
        Session::new(checker, module, None)
    }

    pub(super) fn on_input(checker: Checker, input: Input) -> (Session, Run) {
        let run = Run::of(std::slice::from_ref(&input), &checker.options, Reach::Whole);
        let first = run.members.first().map(|member| member.module.clone());
        let module = first.unwrap_or_else(|| Arc::new(Module::empty(&checker.options)));
        let newest = run.members.iter().map(|member| member.module.clone()).collect();
        (Session { newest, ..Session::new(checker, module, Some(Arc::new(input))) }, run)
    }

    /// The session's options, in the scope of another module.
    pub(super) fn moved_to(&self, module: Arc<Module>) -> Session {
        Session::among(self.checker().clone(), module, self.newest.clone())
    }

    /// The dialect that the session is in, whether it was given or guessed.
    pub fn dialect(&self) -> Dialect {
        self.module.language.dialect
    }

    /// The extensions that are on, by the dialect, the options and the pragmas.
    pub fn extensions(&self) -> &[Extension] {
        self.module.language.extensions()
    }

    /// The file that the session was opened on, if any.
    pub fn loaded_file(&self) -> Option<&std::path::Path> {
        match self.loaded.as_deref()? {
            Input::Path(path) | Input::Memory(path, _) => Some(path),
            Input::Stdin => None,
        }
    }

    /// The options that the session was opened with.
    pub fn checker(&self) -> &Checker {
        &self.checker
    }

    /// Adds imports and top-level declarations, which may shadow earlier names. The report has
    /// the new bindings. A session with no given dialect becomes `modern` if the text needs that.
    pub fn declare(&self, text: &str) -> Result<(Session, Report), Report> {
        let (session, report) = self.attempt(text);
        if report.is_ok() { Ok((session, report)) } else { Err(report) }
    }

    /// As [`Session::declare`], but if the text has errors, the session has what could be checked.
    pub fn attempt(&self, text: &str) -> (Session, Report) {
        let text: &str = &without_let(text);
        let (mut session, mut run) = self.extended(text.into());
        let mut note = None;
        if !run.passes()
            && let Some(other) = self.in_other_dialect()
        {
            let (other, other_run) = other.extended(text.into());
            let (old, new) = (&session.module, &other.module);
            let need = Need::between(old.source(), &old.faults, &new.faults);
            if let Some(need) = need.filter(|_| other.dialect() == Dialect::Modern) {
                note = Some(words::program::dialect_note("the input", &need));
                (session, run) = (other, other_run);
            } else if other_run.passes() {
                run.choices.iter_mut().for_each(|it| it.passes_in = Some(other.dialect()));
            }
        }
        let mut report = diagnose::report(run, self.options());
        report.notes.extend(note);
        (session, report)
    }

    fn extended(&self, text: Arc<str>) -> (Session, Run) {
        let run = Run::continuing(&self.module, INPUT, text.to_string(), self.options());
        let module = run.members.first().map_or(&self.module, |member| &member.module).clone();
        let mut session = Session { module, other: Arc::default(), ..self.clone() };
        session.declared.push_back(text);
        (session, run)
    }

    /// The same module and declarations under other options, unless they then have errors.
    pub fn with_checker(&self, checker: Checker) -> Result<Session, Report> {
        let options = checker.options.clone();
        self.rebuilt(checker).map_err(|run| diagnose::report(run, &options))
    }

    fn rebuilt(&self, checker: Checker) -> Result<Session, Run> {
        let passed =
            |(session, run): (Session, Run)| if run.passes() { Ok(session) } else { Err(run) };
        // A dialect that declarations led to is kept, though the options do not name it.
        let dialect = checker.options.dialect.unwrap_or(self.dialect());
        let fixed = checker.clone().assuming(dialect);
        let start = match self.loaded.as_deref() {
            Some(input) => passed(Session::on_input(fixed, input.clone()))?,
            None => Session::on_prelude(fixed),
        };
        let mut texts = self.declared.iter().cloned();
        let session = texts.try_fold(start, |session, text| passed(session.extended(text)))?;
        Ok(Session { checker: Arc::new(checker), ..session })
    }

    /// The session in the other dialect, if its own was guessed and it has no errors there.
    pub(crate) fn in_other_dialect(&self) -> Option<&Session> {
        let other = self.other.get_or_init(|| {
            let guessed = self.options().dialect.is_none().then(|| self.checker().clone())?;
            let other = self.rebuilt(guessed.assuming(self.dialect().other())).ok()?;
            Some(Session { checker: self.checker.clone(), ..other })
        });
        other.as_ref()
    }

    pub(crate) fn options(&self) -> &Options {
        &self.checker.options
    }

    pub(crate) fn module(&self) -> &Module {
        &self.module
    }

    pub(crate) fn scope(&self) -> &Scope {
        &self.module.scope
    }

    pub(crate) fn setting(&self) -> Setting<'_> {
        self.module.setting(self.options())
    }

    /// The file, line and column of a declaration that the session can see.
    pub(crate) fn place(&self, location: Location) -> Option<Place> {
        diagnose::place(&self.newest, &self.module, location)
    }
}
