//! The session of the REPL, and the inputs that change it.

use crate::cli::check::print_bindings;
use crate::cli::context::{Context, Failure, Outcome};
use crate::cli::options::{Format, Options};
use crate::cli::r#type::TypeOf;
use crate::{Entry, Input, Report, Session, Status, printable};
use std::path::PathBuf;

pub struct State<'a> {
    pub context: &'a mut Context,
    current: Session,
    /// What `:undo` goes back to. Sessions share their parts, so keeping them all is cheap.
    earlier: Vec<Session>,
}

impl<'a> State<'a> {
    pub fn new(context: &'a mut Context) -> Result<State<'a>, Failure> {
        let current = context.session()?;
        context.finish(Ok(Status::Passed));
        Ok(State { context, current, earlier: Vec::new() })
    }

    pub fn session(&self) -> &Session {
        &self.current
    }

    /// Returns the session that was current.
    fn replace(&mut self, session: Session) -> Session {
        self.context.checker = session.checker().clone();
        self.context.session = Some(session.clone());
        std::mem::replace(&mut self.current, session)
    }

    fn advance(&mut self, session: Session) {
        let previous = self.replace(session);
        self.earlier.push(previous);
    }

    /// An expression gets its type printed, and declarations join the session.
    pub fn enter(&mut self, text: &str) -> Outcome {
        match self.current.classify(text) {
            Entry::Nothing => Ok(Status::Passed),
            Entry::Expression => TypeOf { expression: text.to_owned() }.run(self.context),
            _ => {
                let (session, report) = self.current.declare(text)?;
                self.advance(session);
                Ok(self.announce(&report, print_bindings))
            }
        }
    }

    fn announce(&mut self, report: &Report, as_text: impl Fn(&Report, &mut Context)) -> Status {
        let status = self.context.show(report);
        if self.context.format != Format::Json {
            as_text(report, self.context);
        }
        status
    }

    /// Starts afresh from a module, unless it has errors.
    pub fn load(&mut self, path: PathBuf) -> Outcome {
        self.context.load = Some(path.clone());
        let (session, report) = self.context.checker.load(Input::path(path));
        if !report.is_ok() {
            return Err(report.into());
        }
        self.advance(session);
        Ok(self.announce(&report, |report, context| {
            let names: Vec<&str> = report.modules.iter().map(|module| module.name).collect();
            context.console.line(format_args!("loaded {}", printable(&names.join(", "))));
        }))
    }

    pub fn reload(&mut self) -> Outcome {
        let path = self.context.load.clone();
        self.load(path.ok_or(Failure::Usage("no file has been loaded".into()))?)
    }

    pub fn undo(&mut self) -> Outcome {
        let previous =
            self.earlier.pop().ok_or(Failure::Usage("there is nothing to undo".into()))?;
        self.replace(previous);
        Ok(Status::Passed)
    }

    /// Checks the session's module and declarations again, with these options added.
    pub fn set(&mut self, options: &Options) -> Outcome {
        let checker = options.apply(self.context.checker.clone())?;
        self.advance(self.current.with_checker(checker)?);
        self.context.format = options.format.unwrap_or(self.context.format);
        options.color.into_iter().for_each(|choice| self.context.console.set_color(choice));
        options.load.clone().map_or(Ok(Status::Passed), |path| self.load(path))
    }
}
