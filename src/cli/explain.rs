//! `entail explain`

use super::context::{Context, Failure, Outcome};
use super::options::{Format, input};
use crate::{Explanation, Status};
use std::path::PathBuf;

/// Tell how a binding or an expression got its type
#[derive(clap::Args)]
#[command(allow_missing_positional = true)]
pub struct Explain {
    /// The module; it may be left out after -l
    file: Option<PathBuf>,
    /// A top-level binding, or an expression
    name: String,
}

impl Explain {
    pub fn run(self, context: &mut Context) -> Outcome {
        context.format(&[Format::Html])?;
        let is_word = !self.name.contains(char::is_whitespace);
        let explanation = match &self.file {
            None if is_word && context.load.is_none() && context.session.is_none() => {
                return Err(Failure::Usage("`explain` needs a file and a name".into()));
            }
            None => context.session()?.explain(&self.name)?,
            Some(file) => {
                let (session, report) = context.checker.load(input(file));
                if report.modules.iter().all(|module| module.imported) {
                    return Err(report.into());
                }
                context.console.notes(&report.notes);
                let explanation = session.explain(&self.name);
                // The fault lies outside the binding: in what it uses, or in what did not parse.
                if explanation.as_ref().ok().is_none_or(|it| !it.ok && it.diagnostics.is_empty()) {
                    context.console.diagnostics(&report.diagnostics);
                }
                explanation?
            }
        };
        show(&explanation, context)
    }
}

pub fn show(explanation: &Explanation, context: &mut Context) -> Outcome {
    match context.format(&[Format::Html])? {
        Format::Json => context.console.json(explanation),
        Format::Html => context.console.print(explanation.to_html()),
        _ => {
            context.console.line(explanation);
            context.console.diagnostics(&explanation.diagnostics);
        }
    }
    Ok(if explanation.ok { Status::Passed } else { Status::Failed })
}
