//! What a proposer sees of an error, and where it leaves its guesses.

use super::excerpt::Suspect;
use super::parts::Part;
use crate::base::{Span, Symbol};
use crate::infer::{self, Because, TypeError};
use crate::program::{Fault, Module};
use crate::report::{Edit, Proposal};
use crate::syntax::ast::Name;
use rustc_hash::FxHashSet;

/// How unlikely a guess is. Guesses are tried from the lowest up.
pub(super) type Doubt = u32;

/// The doubt of a place that is inside the error, or close around it.
pub(super) const AT_ERROR: Doubt = 5;

pub(super) struct Guess {
    pub doubt: Doubt,
    pub proposal: Proposal,
    /// It uses what only `modern` has, in a program that is guessed to be `haskell98`.
    pub makes_modern: bool,
}

pub(super) struct Site<'a> {
    pub module: &'a Module,
    pub fault: &'a Fault,
    /// The declaration to look for the slip in.
    pub suspect: &'a Suspect<'a>,
    /// The places that the error implicates, each with its doubt.
    leads: Vec<(Span, Doubt)>,
    pub guesses: Vec<Guess>,
}

impl<'a> Site<'a> {
    pub fn new(module: &'a Module, fault: &'a Fault, suspect: &'a Suspect<'a>) -> Self {
        let mut site = Site { module, fault, suspect, leads: Vec::new(), guesses: Vec::new() };
        site.leads.push((fault.span(), 0));
        if let Some(infer::Fault::Mismatch(mismatch)) = site.type_fault() {
            site.leads.extend(mismatch.clash.causes.into_iter().flatten().map(|span| (span, 3)));
            if let Because::Scrutinee(span) | Because::Pattern(span) = mismatch.because {
                site.leads.push((span, 3));
            }
        }
        site
    }

    pub fn type_error(&self) -> Option<&'a TypeError> {
        if let Fault::Type(error) = self.fault { Some(error) } else { None }
    }

    pub fn type_fault(&self) -> Option<&'a infer::Fault> {
        self.type_error().map(|error| &*error.fault)
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.module.source().slice(span)
    }

    /// Source text for a message: in backticks, on one line, and short.
    pub fn quote(&self, span: Span) -> String {
        const LONGEST: usize = 32;
        let text = self.text(span).trim_matches('`');
        let shown: String = text.chars().take_while(|it| !it.is_control()).take(LONGEST).collect();
        format!("`{shown}{}`", if shown.len() < text.len() { " …" } else { "" })
    }

    /// How unlikely it is that a slip at `span` caused the error.
    pub fn distance(&self, span: Span) -> Doubt {
        let source = self.module.source();
        let from = |&(lead, doubt): &(Span, Doubt)| {
            if lead.contains(span) || span.contains(lead) {
                let [one, other] = [lead, span].map(|it| (it.end - it.start + 4).ilog2());
                return doubt + one.abs_diff(other).min(AT_ERROR);
            }
            let (start, end) = (lead.end.min(span.end), lead.start.max(span.start));
            let lines = source.line_at(end as usize).abs_diff(source.line_at(start as usize));
            let gap = if lines == 0 { end.saturating_sub(start) / 16 } else { 2 + lines as u32 };
            doubt + AT_ERROR + 1 + gap.min(14)
        };
        self.leads.iter().map(from).min().unwrap_or(0) + 4 * self.suspect.remoteness
    }

    /// The suspect's parts that lie nearest to the error, each with its distance.
    pub fn nearest_parts(&self) -> Vec<(Part<'a>, Doubt)> {
        const MOST_PARTS: usize = 400;
        let measured = self.suspect.parts.iter().map(|&part| (part, self.distance(part.span())));
        let mut parts: Vec<_> = measured.collect();
        parts.sort_by_key(|(_, distance)| *distance);
        parts.truncate(MOST_PARTS);
        parts
    }

    /// The local variables that may be in scope at `span`, nearest first.
    pub fn locals(&self, span: Span) -> Vec<&'a Name> {
        let scopes = self.suspect.parts.iter().filter(|part| matches!(part, Part::Clause(_)));
        let around = scopes.map(|part| part.span()).filter(|scope| scope.contains(span));
        let equation = around.reduce(Span::to);
        let binders = self.suspect.parts.iter().filter_map(|part| part.local_binder());
        let mut locals: Vec<&Name> =
            binders.filter(|name| equation.is_none_or(|it| it.contains(name.span))).collect();
        locals.sort_by_key(|name| (name.span > span, name.span.start.abs_diff(span.start)));
        let mut seen = FxHashSet::<Symbol>::default();
        locals.retain(|name| seen.insert(name.text));
        locals
    }

    pub fn is_used(&self, binder: &Name) -> bool {
        let mut uses = self.suspect.parts.iter().filter_map(|part| part.used_name());
        uses.any(|name| name.ident() == binder.ident())
    }

    pub fn propose(&mut self, doubt: Doubt, message: String, edits: impl Into<Vec<Edit>>) {
        let mut edits = edits.into();
        edits.sort_by_key(|edit| edit.span);
        self.guesses.push(Guess {
            doubt,
            proposal: Proposal { message, edits },
            makes_modern: false,
        });
    }

    /// Proposes to write `text` for what stands at `span`.
    pub fn propose_text(&mut self, doubt: Doubt, span: Span, text: String) {
        let message = format!("replace {} with `{}`", self.quote(span), text.trim_matches('`'));
        self.propose(doubt, message, [replace(span, text)]);
    }
}

pub(super) fn replace(span: Span, text: impl Into<String>) -> Edit {
    Edit { span, text: text.into() }
}

pub(super) fn insert(offset: u32, text: impl Into<String>) -> Edit {
    replace(Span::new(offset, offset), text)
}

pub(super) fn surround(span: Span, before: &str, after: &str) -> [Edit; 2] {
    [insert(span.start, before), insert(span.end, after)]
}
