//! Turns the compiler's errors into one, at a line of the user's own file.
//!
//! `ascent` makes much code of each rule, so one mistake gives many errors, mostly in that code.

use super::cycle;
use super::program::RuleText;
use crate::base::Span;
use crate::cli::context::Failure;
use crate::report::Message;
use serde::Deserialize;

/// A diagnostic of `rustc`.
#[derive(Deserialize)]
pub struct CompilerMessage {
    pub level: String,
    pub rendered: Option<String>,
    message: String,
    spans: Vec<CompilerSpan>,
    children: Vec<CompilerMessage>,
}

#[derive(Deserialize)]
struct CompilerSpan {
    file_name: String,
    byte_start: u32,
    byte_end: u32,
    is_primary: bool,
    label: Option<String>,
    suggested_replacement: Option<String>,
    expansion: Option<Box<Expansion>>,
}

#[derive(Deserialize)]
struct Expansion {
    span: CompilerSpan,
}

impl CompilerSpan {
    /// Where it is in the user's text, or where that text calls the macro that it is in.
    fn in_text(&self, text: &str) -> Option<Span> {
        let mut calls = std::iter::successors(Some(self), |it| Some(&it.expansion.as_ref()?.span));
        let own =
            calls.find(|it| it.file_name == "main.rs" && it.byte_end as usize <= text.len())?;
        Some(Span::new(own.byte_start, own.byte_end))
    }
}

impl CompilerMessage {
    /// Its places in the user's text, each with its label, the main one first.
    fn places(&self, text: &str) -> Vec<(Span, String)> {
        let mut spans: Vec<&CompilerSpan> = self.spans.iter().collect();
        spans.sort_by_key(|span| !span.is_primary);
        let place =
            |it: &CompilerSpan| Some((it.in_text(text)?, it.label.clone().unwrap_or_default()));
        spans.into_iter().filter_map(place).collect()
    }

    /// A remark of the compiler's, unless it is about code that the user never sees.
    fn as_note(&self, text: &str) -> Option<String> {
        let Some(span) = self.spans.first() else {
            return (!self.message.contains("macro")).then(|| self.message.clone());
        };
        span.in_text(text)?;
        let replacement = span.suggested_replacement.as_ref().filter(|it| !it.is_empty())?;
        Some(format!("{}: `{replacement}`", self.message))
    }
}

pub fn explain(errors: &[CompilerMessage], rules: &RuleText) -> Failure {
    let text = rules.text();
    let is_unstratified = errors.iter().any(|error| error.message.contains("stratified"));
    if let Some(message) = is_unstratified.then(|| cycle::blame(rules)).flatten() {
        return rules.refusal(message);
    }
    let placed = errors.iter().find(|error| !error.places(text).is_empty());
    let Some(error) = placed.or(errors.first()) else {
        return Failure::Usage("cargo failed".into());
    };
    let mut places = error.places(text).into_iter();
    let (span, label) = places.next().unwrap_or_default();
    let mut message = Message::error("rule-file", span, &error.message).label(label);
    message.others.extend(places.filter(|(other, label)| *other != span && !label.is_empty()));
    message.notes.extend(error.children.iter().filter_map(|child| child.as_note(text)));
    rules.refusal(message)
}
