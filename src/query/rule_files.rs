//! The rule files, described from their own text.

use super::Relation;
use super::facts::rule_text::{Statement, sources};
use super::facts::{Sort, topic};
use crate::base::{Language, Switch};
use crate::classes::RuleSet;
use rustc_hash::FxHashSet;
use serde::Serialize;

/// One file of rules.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RuleFile {
    /// The file's name, without `.rs`.
    pub name: &'static str,
    /// Whether it is an extension, and not a part of Haskell 98's class system.
    pub is_extension: bool,
    /// The first line of its opening comment.
    pub summary: &'static str,
    /// The file itself.
    #[serde(skip)]
    pub text: &'static str,
}

impl RuleFile {
    /// Whether `name` is the file's, or that of an extension that its summary begins with.
    pub fn is_named(&self, name: &str) -> bool {
        let extensions = self.summary.split_once(':').filter(|_| self.is_extension);
        let mut extensions = extensions.into_iter().flat_map(|(names, _)| names.split(", "));
        self.name == name.trim_end_matches(".rs") || extensions.any(|extension| extension == name)
    }

    /// The relations that the file declares. A comment `` `name(columns)`: meaning`` describes
    /// one; without it, the columns are named after their types.
    pub fn relations(&self) -> Vec<Relation> {
        let relation = |statement: Statement<'_>| {
            let (name, types) = statement.declaration()?;
            let comment = statement.documentation();
            let described =
                comment.strip_prefix(&format!("`{name}(")).and_then(|it| it.split_once(")`: "));
            let (columns, meaning) = match described {
                Some((columns, meaning)) if columns.split(", ").count() == types.len() => {
                    (columns.split(", ").collect(), meaning)
                }
                _ => (types.clone(), comment.as_str()),
            };
            let topic = topic(name).or(self.is_own().then_some(self.name));
            Some(Relation {
                name: name.to_owned(),
                columns: columns.into_iter().map(str::to_owned).collect(),
                meaning: meaning.to_owned(),
                file: self.name,
                topic: topic.unwrap_or(self.name),
                is_internal: topic.is_none(),
                sorts: types.into_iter().map(Sort::of).collect(),
            })
        };
        self.statements().filter_map(relation).collect()
    }

    /// The rules of the file that add rows to `relation`, each with the comment that names it.
    pub fn rules_for(&self, relation: &str) -> Vec<String> {
        self.statements().filter(|it| it.heads().contains(&relation)).map(|it| it.shown()).collect()
    }

    fn statements(&self) -> impl Iterator<Item = Statement<'static>> + use<> {
        sources(self.text).into_iter().flat_map(|source| source.statements)
    }

    /// Whether it is another crate's.
    fn is_own(&self) -> bool {
        self.is_extension && !crate::rules::extensions::FILES.contains(&(self.name, self.text))
    }
}

impl RuleSet {
    /// The files of the core, then those of the extensions.
    pub fn files(&self) -> Vec<RuleFile> {
        let file = |is_extension: bool| {
            move |&(name, text): &(&'static str, &'static str)| {
                let summary = text.lines().find_map(|line| line.strip_prefix("//! "));
                RuleFile { name, is_extension, summary: summary.unwrap_or_default(), text }
            }
        };
        let extensions = crate::rules::extensions::FILES.iter().chain(self.custom_files());
        crate::rules::FILES.iter().map(file(false)).chain(extensions.map(file(true))).collect()
    }

    /// The name of another crate's rule, if it alone can add rows to these relations. A row does
    /// not say which rule made it, so this goes by their text.
    pub(crate) fn only_writer(
        &self,
        relations: &[&str],
        language: &Language,
    ) -> Option<&'static str> {
        let is_off = |name: &str| {
            let switch = Switch::named(name, self.custom_extensions());
            switch.is_some_and(|switch| !language.has(switch.extension))
        };
        let is_idle = |rule: &Statement| {
            let tested = rule.text.split(" enabled(Extension::Custom(\"").skip(1);
            tested.filter_map(|rest| rest.split('"').next()).any(is_off)
        };
        let sources = self.custom_files().iter().flat_map(|(_, text)| sources(text));
        let rules = sources.flat_map(|source| source.statements).filter(|rule| !is_idle(rule));
        let mut writers = rules.filter(|rule| rule.heads().iter().any(|it| relations.contains(it)));
        writers.next().filter(|_| writers.next().is_none())?.name()
    }

    /// Every relation, in the order of the files.
    pub fn relations(&self) -> Vec<Relation> {
        let mut relations: Vec<_> = self.files().iter().flat_map(RuleFile::relations).collect();
        // A relation may be declared once for each program.
        let mut seen = FxHashSet::default();
        relations.retain(|relation| seen.insert(relation.name.clone()));
        relations
    }
}
