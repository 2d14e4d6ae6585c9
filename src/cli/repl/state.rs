//! The session of the REPL, and the inputs that change it.

use crate::cli::check::print_bindings;
use crate::cli::context::{Context, Failure, Outcome};
use crate::cli::explain;
use crate::cli::options::{Format, Options};
use crate::cli::r#type::TypeOf;
use crate::{Entry, Input, Report, Session, Status, printable};
use std::path::PathBuf;

pub struct State<'a> {
    pub context: &'a mut Context,
    current: Session,
    /// What `:undo` goes back to. Sessions share their parts, so keeping them all is cheap.
    earlier: Vec<Session>,
    /// What the last declarations or file would have given, if they were refused.
    refused: Option<Session>,
    /// The last expression or declarations.
    last: Option<String>,
}

impl<'a> State<'a> {
    pub fn new(context: &'a mut Context) -> Result<State<'a>, Failure> {
        let current = context.session()?;
        context.finish(Ok(Status::Passed));
        Ok(State { context, current, earlier: Vec::new(), refused: None, last: None })
    }

    pub fn session(&self) -> &Session {
        &self.current
    }

    /// Returns the session that was current.
    fn replace(&mut self, session: Session) -> Session {
        self.context.checker = session.checker().clone();
        self.context.session = Some(session.clone());
        self.refused = None;
        std::mem::replace(&mut self.current, session)
    }

    fn advance(&mut self, session: Session) {
        let previous = self.replace(session);
        self.earlier.push(previous);
    }

    /// An expression gets its type printed, and declarations join the session.
    pub fn enter(&mut self, text: &str) -> Outcome {
        let entry = self.current.classify(text);
        if entry == Entry::Nothing {
            return Ok(Status::Passed);
        }
        self.last = Some(text.to_owned());
        if entry == Entry::Expression {
            return TypeOf { expression: text.to_owned() }.run(self.context);
        }
        let (session, report) = self.current.attempt(text);
        if !report.is_ok() {
            self.refused = Some(session);
            return Err(report.into());
        }
        self.advance(session);
        Ok(self.announce(&report, print_bindings))
    }

    /// Explains a name, which may be that of something refused, or any text, or the last input.
    pub fn explain(&mut self, text: &str) -> Outcome {
        let text = Some(text).filter(|text| !text.is_empty()).or(self.last.as_deref());
        let text = text.ok_or(Failure::Usage(
            "`:explain` needs a name, an expression or an earlier input".into(),
        ))?;
        let session = self.refused.as_ref().filter(|it| it.defines(text)).unwrap_or(&self.current);
        explain::show(&session.explain(text)?, self.context)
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
        let (session, report) = self.context.checker.load(Input::path(&path));
        if !report.is_ok() {
            self.refused = Some(session);
            let status = self.context.show(&report);
            let kept = match self.current.loaded_file() {
                Some(file) if file == path => "its text as it was last loaded".to_owned(),
                Some(file) => format!("`{}`", file.display()),
                None => "the Prelude".to_owned(),
            };
            let note =
                format!("`{}` is not loaded, and answers still come from {kept}", path.display());
            self.context.console.notes(&[note]);
            return Ok(status);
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
        let session = self.current.with_checker(checker)?;
        let session = self.context.imported(session, &options.modules)?;
        self.advance(session);
        self.context.explicit_kinds |= options.explicit_kinds;
        self.context.format = options.format.unwrap_or(self.context.format);
        options.color.into_iter().for_each(|choice| self.context.console.set_color(choice));
        options.load.clone().map_or(Ok(Status::Passed), |path| self.load(path))
    }
}
