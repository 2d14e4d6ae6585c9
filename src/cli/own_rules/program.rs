//! Makes a whole program of a rule file, and finds the mistakes that need no compiler.

use crate::base::Span;
use crate::cli::context::Failure;
use crate::program::Source;
use crate::query::facts::rule_text::{RuleSource, masked, sources};
use crate::report::{Diagnostic, Message, Report, words};
use crate::{Checker, ExtensionError, RuleSet, Status};
use indexmap::IndexSet;
use std::path::Path;
use std::sync::Arc;

const CUSTOM: &str = "Extension::Custom(";
const PROGRAMS: [&str; 3] = ["declarations", "goals", "equalities"];
const LARGEST: u64 = 1 << 24;

pub struct RuleText {
    source: Arc<Source>,
    /// What `entail rules` calls it.
    name: String,
}

impl RuleText {
    pub fn read(path: &Path) -> Result<RuleText, Failure> {
        let bytes = match path.metadata() {
            Ok(found) if !found.is_file() => Err("it is not a file".to_owned()),
            Ok(found) if found.len() > LARGEST => Err("it is too large".to_owned()),
            _ => std::fs::read(path).map_err(|error| error.to_string()),
        };
        let bytes = bytes
            .map_err(|why| Failure::Usage(format!("cannot read {}: {why}", path.display())))?;
        let text = crate::syntax::decode(&bytes).text.replace("\r\n", "\n");
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok(RuleText { source: Arc::new(Source::new(path.to_string_lossy(), text)), name })
    }

    pub fn text(&self) -> &str {
        &self.source.text
    }

    pub fn refusal(&self, message: Message) -> Failure {
        let diagnostics = vec![Diagnostic::new(message, &self.source, |_| None)];
        Report { status: Status::Unusable, diagnostics, ..Report::default() }.into()
    }

    /// A message about `part`, which is a slice of the text.
    pub fn error(&self, part: &str, title: String) -> Message {
        let start = part.as_ptr().addr().saturating_sub(self.text().as_ptr().addr());
        Message::error("rule-file", Span::new(start as u32, (start + part.len()) as u32), title)
    }

    /// The file, then a `main`. So each line keeps its number, and each helper stays in scope.
    pub fn program(&self) -> Result<String, Failure> {
        let (text, name) = (self.text(), &self.name);
        let extensions = self.extensions().map_err(|message| self.refusal(*message))?;
        let [
            (declarations, declaration_relations),
            (goals, goal_relations),
            (equalities, equality_relations),
        ] = self.sources().map_err(|message| self.refusal(*message))?;
        Ok(format!(
            "{text}

#[allow(unused_imports)]
use entail::rules::*;

fn main() -> std::process::ExitCode {{
    entail::cli::run_as_built(entail::rule_set! {{
        extensions: {extensions:?},
        declarations: [{declarations}],
        declaration_relations: [{declaration_relations}],
        goals: [{goals}],
        goal_relations: [{goal_relations}],
        equalities: [{equalities}],
        equality_relations: [{equality_relations}],
        files: [({name:?}, {text:?})],
    }})
}}
"
        ))
    }

    /// Those that the first comment names; or, if it names none, those that the rules test.
    fn extensions(&self) -> Result<Vec<&str>, Box<Message>> {
        let summary = self.text().lines().find_map(|line| line.strip_prefix("//! "));
        let named =
            summary.and_then(|it| it.split_once(':')).map(|it| it.0.split(',').map(str::trim));
        let is_name =
            |it: &&str| it.starts_with(char::is_uppercase) && it.chars().all(char::is_alphanumeric);
        let named: Option<IndexSet<&str>> =
            named.filter(|it| it.clone().all(|it| is_name(&it))).map(Iterator::collect);
        let known =
            Vec::from_iter(named.unwrap_or_else(|| tested(self.text()).into_iter().collect()));
        if let Some(name) = tested(self.text()).into_iter().find(|name| !known.contains(name)) {
            let mut message = self.error(name, format!("this file has no extension `{name}`"));
            message.notes.extend(nearest(name, &known));
            let advice = format!("its first line names its extensions: {}", known.join(", "));
            return Err(Box::new(message.note(advice)));
        }
        let is_taken = |name: &&&str| {
            !matches!(Checker::new().extension(name), Err(ExtensionError::Unknown { .. }))
        };
        match known.iter().find(is_taken) {
            Some(name) => {
                Err(Box::new(self.error(name, format!("there is an extension `{name}` already"))))
            }
            None => Ok(known),
        }
    }

    /// For each of the programs, its sources and its relations.
    fn sources(&self) -> Result<[(String, String); 3], Box<Message>> {
        let found = sources(self.text());
        if found.is_empty() {
            let message = self.error(&self.text()[..0], "this file has no rules".into());
            let advice = "rules stand in `ascent::ascent_source! { … }`; `entail new` shows how";
            return Err(Box::new(message.note(advice)));
        }
        for source in &found {
            let (name, programs) = (source.name, joined(source));
            let message = match programs.iter().find(|it| !PROGRAMS.contains(it)) {
                Some(wrong) => self.error(wrong, format!("there is no program `{wrong}`")),
                None if programs.is_empty() => self
                    .error(name, format!("`{name}` does not say which program it joins"))
                    .note("write `/// Joins: goals.` on the line above it"),
                None => continue,
            };
            return Err(Box::new(
                message.note(format!("the programs are {}", PROGRAMS.join(", "))),
            ));
        }
        let shipped = RuleSet::default().relations();
        if let Some(name) =
            found.iter().flat_map(declared).find(|name| shipped.iter().any(|it| it.name == *name))
        {
            let message = self.error(name, format!("there is a relation `{name}` already"));
            return Err(Box::new(message.note("to add rows to it, leave out this declaration")));
        }
        Ok(PROGRAMS.map(|program| {
            let members = || found.iter().filter(|source| joined(source).contains(&program));
            let paths: Vec<String> = members().map(|it| format!("crate::{}", it.name)).collect();
            let relations: IndexSet<&str> = members().flat_map(declared).collect();
            (paths.join(", "), Vec::from_iter(relations).join(", "))
        }))
    }
}

/// The programs that its comment names, or else the one that its name ends with.
pub fn joined<'a>(source: &RuleSource<'a>) -> Vec<&'a str> {
    match source.preamble.lines().find_map(|line| line.trim().strip_prefix("/// Joins:")) {
        Some(list) => list
            .trim_end_matches('.')
            .split(',')
            .map(str::trim)
            .map(|it| it.trim_start_matches("extended "))
            .collect(),
        None => PROGRAMS.into_iter().filter(|program| source.name.ends_with(program)).collect(),
    }
}

fn declared<'a>(source: &RuleSource<'a>) -> Vec<&'a str> {
    source.statements.iter().filter_map(|it| Some(it.declaration()?.0)).collect()
}

/// The names in each `Extension::Custom("…")`.
fn tested(text: &str) -> Vec<&str> {
    let name = |(at, _): (usize, &str)| {
        Some(text[at + CUSTOM.len()..].trim_start().strip_prefix('"')?.split_once('"')?.0)
    };
    masked(text).match_indices(CUSTOM).filter_map(name).collect()
}

fn nearest(name: &str, known: &[&str]) -> Option<String> {
    words::program::nearest_name(name, &Vec::from_iter(known.iter().map(|it| (*it).to_owned())))
}

/// A rule of another crate that tests an extension which its `rule_set!` lacks could never fire.
pub fn misspelt_extension(rules: RuleSet) -> Result<(), Failure> {
    let known = rules.custom_extensions();
    for &(file, text) in rules.custom_files() {
        if let Some(name) = tested(text).into_iter().find(|name| !known.contains(name)) {
            let start = name.as_ptr().addr() - text.as_ptr().addr();
            let span = Span::new(start as u32, (start + name.len()) as u32);
            let title = format!("`rule_set!` lists no extension `{name}`");
            let mut message = Message::error("rule-file", span, title);
            message.notes.extend(nearest(name, known));
            let source = Arc::new(Source::new(format!("{file}.rs"), text));
            return Err(RuleText { source, name: file.to_owned() }.refusal(message));
        }
    }
    Ok(())
}
