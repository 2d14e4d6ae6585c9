//! The rule files, described from their own text.

use super::Relation;
use crate::classes::RuleSet;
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

    /// The relations that the file declares. Each has a comment: `` `name(columns)`: meaning``.
    pub fn relations(&self) -> Vec<Relation> {
        let lines: Vec<&str> = self.text.lines().map(str::trim).collect();
        let comments =
            lines.chunk_by(|one, next| one.starts_with("///") && next.starts_with("///"));
        let relation = |comment: &[&str]| {
            let lines = comment.iter().map_while(|line| line.strip_prefix("/// "));
            let paragraph = lines.collect::<Vec<_>>().join(" ");
            let (heading, meaning) = paragraph.strip_prefix('`')?.split_once(")`: ")?;
            let (name, columns) = heading.split_once('(')?;
            Some(Relation {
                name: name.to_owned(),
                columns: columns.split(", ").map(str::to_owned).collect(),
                meaning: meaning.to_owned(),
                file: self.name,
            })
        };
        comments.filter_map(relation).collect()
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

    /// Every relation, in the order of the files.
    pub fn relations(&self) -> Vec<Relation> {
        self.files().iter().flat_map(RuleFile::relations).collect()
    }
}
