//! A message as a terminal shows it.

use super::excerpt::{Excerpt, mark, printable};
use super::{Message, Proposal, Severity};
use crate::base::Span;
use crate::program::Source;
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Patch, Renderer, Snippet};
use std::borrow::Cow;

/// The text of a message is cut after this many characters, since it may quote a huge token.
const LONGEST_TEXT: usize = 2_000;
/// Wider than any excerpt, which has been cut to size already.
const WIDTH: usize = 1_000;

pub fn message(message: &Message, source: &Source, color: bool) -> String {
    let title = match message.severity {
        Severity::Error => Level::ERROR.primary_title(text(&message.title)).id(message.code),
        Severity::Warning => Level::WARNING.primary_title(text(&message.title)).id(message.code),
        Severity::Note => {
            return format!("note: {}: {}", printable(&source.name), text(&message.title));
        }
    };
    let mut main = Group::with_title(title);
    let origin = Origin::path(printable(&source.name).replace('\n', "␊"));
    if message.span == Span::default() && source.text.is_empty() {
        main = main.element(origin);
    } else {
        let region = source.region(message.span);
        main = main.element(origin.line(region.line).char_column(region.column));
        main = labelled_excerpts(main, message, source);
    }
    let mut groups =
        vec![main.elements(message.notes.iter().map(|it| Level::NOTE.message(text(it))))];
    groups.extend(message.fixes.iter().map(|proposal| fix(proposal, source)));
    let renderer = if color { Renderer::styled() } else { Renderer::plain() };
    without_second_origin(&renderer.term_width(WIDTH).render(&groups))
}

/// The origin is given apart from the excerpt, whose columns are not the file's. The renderer
/// then heads the excerpt with an empty origin of its own.
fn without_second_origin(rendered: &str) -> String {
    let is_decoration = |it: char| it.is_ascii_digit() || " \x1b[;m".contains(it);
    let mut lines: Vec<&str> = rendered.lines().collect();
    if let Some(at) = lines.iter().position(|line| line.trim_matches(is_decoration) == ":::") {
        lines.remove(at);
    }
    lines.join("\n")
}

fn text(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(LONGEST_TEXT) {
        Some((cut, _)) => Cow::Owned(format!("{}…", printable(&text[..cut]))),
        None => printable(text),
    }
}

fn labelled_excerpts<'a>(group: Group<'a>, message: &'a Message, source: &Source) -> Group<'a> {
    let others = message.others.iter().map(|(span, label)| (*span, label));
    let labels: Vec<(Span, &String)> =
        std::iter::once((message.span, &message.label)).chain(others).collect();
    let marks: Vec<_> = labels.iter().map(|(span, _)| mark(source, *span).0).collect();
    group.elements(Excerpt::around(source, &marks).into_iter().map(|(excerpt, members)| {
        let annotations = members.into_iter().map(|index| {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            let label = Some(text(labels[index].1)).filter(|label| !label.is_empty());
            kind.span(excerpt.translate(&marks[index])).label(label)
        });
        let annotations: Vec<_> = annotations.collect();
        Snippet::source(excerpt.text).line_start(excerpt.first_line).annotations(annotations)
    }))
}

/// A fix that rewrites many lines is shown by its message alone.
fn fix<'a>(proposal: &'a Proposal, source: &Source) -> Group<'a> {
    let group = Group::with_title(Level::HELP.secondary_title(text(&proposal.message)));
    let (marks, are_whole): (Vec<_>, Vec<bool>) =
        proposal.edits.iter().map(|edit| mark(source, edit.span)).unzip();
    if are_whole.contains(&false) {
        return group;
    }
    group.elements(Excerpt::around(source, &marks).into_iter().map(|(excerpt, members)| {
        let patches = members.into_iter().map(|index| {
            let replacement = proposal.edits[index].text.replace("\r\n", "\n").replace('\r', "\n");
            let replacement = text(&replacement.replace('\t', "        ")).into_owned();
            Patch::new(excerpt.translate(&marks[index]), replacement)
        });
        let patches: Vec<_> = patches.collect();
        Snippet::source(excerpt.text).line_start(excerpt.first_line).patches(patches)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::Edit;

    fn rendered(text: &str, start: usize, end: usize) -> String {
        let error = Message::error("example", Span::new(start as u32, end as u32), "wrong");
        message(&error.label("here"), &Source::new("M.hs", text.to_owned()), false)
    }

    #[test]
    fn a_huge_line_is_cut_down_to_its_mark_and_keeps_its_column() {
        let line = format!("{}oops{}", "x".repeat(500_000), "y".repeat(500_000));
        let shown = rendered(&line, 500_000, 500_004);
        assert!(shown.contains("M.hs:1:500001") && shown.contains("xoopsy"), "{shown}");
        assert!(shown.len() < 400, "{shown}");
    }

    #[test]
    fn a_huge_span_is_shown_by_its_first_line() {
        let shown = rendered(&"line\n".repeat(100_000), 5, 400_000);
        assert_eq!(shown, "error[example]: wrong\n --> M.hs:2:1\n  |\n2 | line\n  | ^^^^ here");
    }

    #[test]
    fn control_characters_become_visible_and_tabs_reach_their_stop() {
        let shown = rendered("a\tb -- \x1b[2J\u{9b}\rnext", 2, 3);
        assert!(shown.contains("1 | a       b -- ␛[2J\u{fffd}\n  |         ^ here"), "{shown}");
    }

    #[test]
    fn a_fix_shows_the_edited_line() {
        let mut error = Message::error("example", Span::new(5, 6), "wrong");
        let edits = vec![Edit { span: Span::new(5, 5), text: "Eq a => ".into() }];
        error.fixes.push(Proposal { message: "add the constraint".into(), edits });
        let shown = message(&error, &Source::new("M.hs", "f :: a -> Bool"), false);
        assert!(
            shown.contains("help: add the constraint\n  |\n1 | f :: Eq a => a -> Bool"),
            "{shown}"
        );
    }
}
