//! `entail rules`

use super::context::{Context, Outcome};
use super::facts::not_found;
use super::options::Format;
use crate::{RuleFile, Status};
use serde_json::json;

/// List the rule files, or print one
#[derive(clap::Args)]
pub struct Rules {
    /// A file, such as entailment, or an extension, such as OrderedInstances
    name: Option<String>,
}

impl Rules {
    pub fn run(self, context: &mut Context) -> Outcome {
        let format = context.format(&[])?;
        let files = context.checker.rules().files();
        let Some(name) = self.name else {
            match format {
                Format::Json => context.console.json(&json!({ "files": files })),
                _ => list(&files, context),
            }
            return Ok(Status::Passed);
        };
        let names = files.iter().map(|file| file.name);
        let found = files.iter().find(|file| file.is_named(&name));
        let file = found.ok_or_else(|| not_found("rule file", &name, names, "rules"))?;
        match format {
            Format::Json => context.console.json(&json!({
                "name": file.name,
                "is_extension": file.is_extension,
                "summary": file.summary,
                "relations": file.relations(),
                "text": file.text,
            })),
            _ => context.console.print(file.text),
        }
        Ok(Status::Passed)
    }
}

fn list(files: &[RuleFile], context: &mut Context) {
    let width = files.iter().map(|file| file.name.len()).max().unwrap_or(0);
    for (heading, is_extension) in [("Haskell 98:", false), ("Extensions:", true)] {
        context.console.line(heading);
        for file in files.iter().filter(|file| file.is_extension == is_extension) {
            context.console.line(format_args!("  {:width$}  {}", file.name, file.summary));
        }
    }
}
