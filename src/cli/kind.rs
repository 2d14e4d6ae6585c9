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
}

impl KindOf {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let answer = context.session()?.kind_with_library(&self.ty)?;
        let (ty, kind) = (self.ty.trim(), answer.value);
        context.console.notes(&answer.notes);
        match format {
            Format::Json => context.console.json(&json!({
                "ok": true,
                "type": ty,
                "kind": kind.to_string(),
                "dialect": answer.dialect.name(),
                "diagnostics": [],
            })),
            _ => context.console.line(format_args!("{} :: {kind}", printable(ty))),
        }
        Ok(Status::Passed)
    }
}
