//! An error put into words, while its positions are still byte offsets into one file.

use crate::base::{Location, Span};
use crate::program::Source;
use std::sync::Arc;

/// How serious a diagnostic is. Only an error makes a check fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    Error,
    Warning,
    Note,
}

/// Replaces the text of a span.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Edit {
    pub fn adds_line(&self) -> bool {
        self.span.start == self.span.end && self.text.contains('\n')
    }
}

/// A change that may mend an error. It is shown only after it has been tried.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proposal {
    pub message: String,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug)]
pub struct Message {
    pub severity: Severity,
    /// The stable name of the fault, such as `missing-instance`.
    pub code: &'static str,
    /// One line, in lower case, with source text in backticks.
    pub title: String,
    pub span: Span,
    /// What is written under `span` in the excerpt.
    pub label: String,
    /// Other places in the same file, each with its label.
    pub others: Vec<(Span, String)>,
    /// Places that may be in other files, each shown as a note that ends in its position.
    pub references: Vec<(Location, String)>,
    pub notes: Vec<String>,
    pub fixes: Vec<Proposal>,
}

impl Message {
    pub fn error(code: &'static str, span: Span, title: impl Into<String>) -> Message {
        Message {
            severity: Severity::Error,
            code,
            title: title.into(),
            span,
            label: String::new(),
            others: Vec::new(),
            references: Vec::new(),
            notes: Vec::new(),
            fixes: Vec::new(),
        }
    }

    /// Takes the spans from preprocessed text to the file that the user wrote, and gives that file.
    /// Labels in other files are dropped, and so are fixes that would edit another or a macro.
    pub(super) fn move_to_written<'a>(&mut self, source: &'a Arc<Source>) -> &'a Arc<Source> {
        let file;
        (file, self.span) = source.locate(self.span);
        self.others.retain_mut(|(span, _)| {
            let other;
            (other, *span) = source.locate(*span);
            Arc::ptr_eq(other, file)
        });
        let is_main = Arc::ptr_eq(file, source.written());
        let moves =
            |edit: &mut Edit| source.written_span(edit.span).map(|at| edit.span = at).is_some();
        self.fixes.retain_mut(|fix| is_main && fix.edits.iter_mut().all(moves));
        file
    }

    pub fn label(mut self, label: impl Into<String>) -> Message {
        self.label = label.into();
        self
    }

    pub fn also(mut self, span: Span, label: impl Into<String>) -> Message {
        self.others.push((span, label.into()));
        self
    }

    pub fn see(mut self, location: Location, text: impl Into<String>) -> Message {
        self.references.push((location, text.into()));
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Message {
        self.notes.push(note.into());
        self
    }
}
