//! `entail rules`

use super::context::{Context, Failure, Outcome};
use super::options::Format;
use crate::{Relation, RuleFile, Status};
use serde_json::json;

/// List the rule files, or print the rules of a file or of a relation
#[derive(clap::Args)]
pub struct Rules {
    /// A file (entailment), an extension (OrderedInstances) or a relation (by_super)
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
        let relations = context.checker.rules().relations();
        let relation = relations.iter().find(|relation| relation.name == name);
        let file = match (files.iter().find(|file| file.is_named(&name)), relation) {
            (Some(file), _) => file,
            (None, Some(relation)) => return derivation(relation, &files, context),
            (None, None) => {
                let names = files.iter().map(|file| file.name);
                return Err(not_found(&name, names.chain(relations.iter().map(|it| &*it.name))));
            }
        };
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

/// The rules that derive a relation, file by file.
fn derivation(relation: &Relation, files: &[RuleFile], context: &mut Context) -> Outcome {
    let in_file = |file: &RuleFile| (file.name, file.rules_for(&relation.name));
    let found: Vec<_> = files.iter().map(in_file).filter(|(_, rules)| !rules.is_empty()).collect();
    if context.format == Format::Json {
        let rules = found.iter().flat_map(|(file, rules)| {
            rules.iter().map(move |text| json!({"file": file, "text": text}))
        });
        context.console.json(&json!({"relation": relation, "rules": Vec::from_iter(rules)}));
        return Ok(Status::Passed);
    }
    context.console.line(format_args!("/// `{}`: {}", relation.heading(), relation.meaning));
    if found.is_empty() {
        context.console.line("// No rule derives it: the checker supplies its rows.");
    }
    for (file, rules) in found {
        context.console.print(format_args!("\n// {file}.rs\n\n{}", rules.join("\n")));
    }
    Ok(Status::Passed)
}

fn not_found<'a>(name: &str, names: impl Iterator<Item = &'a str>) -> Failure {
    let distances = names.map(|known| (strsim::damerau_levenshtein(name, known), known));
    let nearest = distances.min().filter(|(distance, _)| *distance <= 1 + name.len() / 3);
    let hint = nearest.map(|(_, known)| format!("did you mean `{known}`? ")).unwrap_or_default();
    Failure::Usage(format!(
        "there is no rule file or relation `{name}`; {hint}`entail rules` and `entail facts` list them"
    ))
}
