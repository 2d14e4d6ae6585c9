//! A message with its positions as lines and columns.

use super::{Message, Severity, render};
use crate::base::Location;
use crate::program::{Place, Region, Source};
use serde::Serialize;
use std::fmt;
use std::sync::Arc;

/// An error or a note about a place in a file. It prints with an excerpt of the source.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Only an error makes a check fail.
    pub severity: Severity,
    /// The stable name of the fault, such as `missing-instance`.
    pub code: &'static str,
    /// All that there is to say. The first line stands on its own.
    pub message: String,
    /// What the diagnostic is about.
    #[serde(flatten)]
    pub place: Place,
    /// Other places that play a part.
    pub related: Vec<Related>,
    /// Changes that are known to mend the fault, the likeliest first.
    pub fixes: Vec<Fix>,
    #[serde(skip)]
    worded: Message,
}

/// A further place that a [`Diagnostic`] points to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Related {
    /// What the place has to do with the fault.
    pub message: String,
    /// It may be in another file.
    #[serde(flatten)]
    pub place: Place,
}

/// Edits to the file of a [`Diagnostic`] that mend it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fix {
    /// What the edits do.
    pub message: String,
    /// Each region is one of the unedited file.
    pub edits: Vec<TextEdit>,
}

/// Replaces a region of a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TextEdit {
    /// It is empty for an insertion.
    #[serde(flatten)]
    pub region: Region,
    /// It is empty for a deletion.
    pub text: String,
}

impl Diagnostic {
    /// `locate` finds the places that the message refers to in other files.
    pub(crate) fn new(
        mut worded: Message,
        source: &Arc<Source>,
        locate: impl Fn(Location) -> Option<Place>,
    ) -> Diagnostic {
        let others = worded.others.iter();
        let mut related: Vec<Related> = others
            .map(|(span, label)| Related { message: label.clone(), place: source.place(*span) })
            .collect();
        let mut notes = Vec::new();
        for (location, message) in std::mem::take(&mut worded.references) {
            let place = locate(location);
            notes.push(place.as_ref().map_or(message.clone(), |at| format!("{message} ({at})")));
            related.extend(place.map(|place| Related { message, place }));
        }
        worded.notes.splice(0..0, notes);
        let source = worded.move_to_written(source);
        let fixes = worded.fixes.iter().map(|proposal| {
            let edits = proposal.edits.iter();
            let edits =
                edits.map(|it| TextEdit { region: source.region(it.span), text: it.text.clone() });
            Fix { message: proposal.message.clone(), edits: edits.collect() }
        });
        let lines = [&worded.title, &worded.label].into_iter().chain(&worded.notes);
        let lines: Vec<&str> = lines.map(String::as_str).filter(|line| !line.is_empty()).collect();
        Diagnostic {
            severity: worded.severity,
            code: worded.code,
            message: lines.join("\n"),
            place: source.place(worded.span),
            related,
            fixes: fixes.collect(),
            worded,
        }
    }

    /// The first line of the message.
    pub fn title(&self) -> &str {
        &self.worded.title
    }

    /// The diagnostic as a terminal shows it, with or without colour.
    pub fn render(&self, color: bool) -> String {
        render::message(&self.worded, &self.place.source, color)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(false))
    }
}
