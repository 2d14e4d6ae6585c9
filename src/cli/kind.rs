//! `entail kind`

use super::context::{Context, Outcome};
use super::options::Format;
use crate::{Status, printable};
use serde_json::json;

/// Print the kind of a type or a class
#[derive(clap::Args)]
pub struct KindOf {
    /// For example 'Either Int'
    #[arg(value_name = "TYPE")]
    ty: String,
    /// Also print the type with its synonyms expanded and its families reduced
    #[arg(long)]
    reduce: bool,
}

impl KindOf {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let (session, ty) = (context.session()?, self.ty.trim());
        let answer = match self.reduce {
            true => session.normal_form_of(ty)?.map(|(reduced, kind)| (Some(reduced), kind)),
            false => session.kind_with_library(ty)?.map(|kind| (None, kind)),
        };
        let (reduced, kind) =
            (answer.value.0.map(|it| context.shown(it)), context.shown(answer.value.1));
        context.console.notes(&answer.notes);
        if format == Format::Json {
            let mut object = json!({
                "ok": true,
                "type": ty,
                "kind": kind,
                "dialect": answer.dialect.name(),
                "diagnostics": [],
            });
            reduced.into_iter().for_each(|reduced| object["reduced"] = reduced.into());
            context.console.json(&object);
        } else {
            context.console.line(format_args!("{} :: {kind}", printable(ty)));
            reduced.iter().for_each(|reduced| context.console.line(format_args!("= {reduced}")));
        }
        Ok(Status::Passed)
    }
}
