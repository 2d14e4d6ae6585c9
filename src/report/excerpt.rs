//! The part of a source that a message shows: a few lines, none of them long, and all safe to
//! send to a terminal.

use crate::base::Span;
use crate::program::Source;
use std::borrow::Cow;
use std::ops::Range;

/// A span over more lines than this is shown by its first line.
const TALLEST_SPAN: usize = 12;
/// Marks with more lines than this between them go into separate excerpts.
const WIDEST_GAP: usize = 60;
/// A line of more bytes than this is cut down to the surroundings of its marks.
const LONGEST_LINE: usize = 160;
const SURROUNDINGS: usize = 40;
const TAB_STOP: usize = 8;

/// A stand-in for a character that would control the terminal or reorder the text.
fn stand_in(character: char) -> Option<char> {
    match character {
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(character)),
        '\x7f' => Some('␡'),
        '\u{80}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => Some('\u{fffd}'),
        _ => None,
    }
}

/// `text` with a visible stand-in for each control character but the line feed.
pub fn printable(text: &str) -> Cow<'_, str> {
    let replaced = |character| stand_in(character).filter(|_| character != '\n');
    if text.chars().all(|character| replaced(character).is_none()) {
        return Cow::Borrowed(text);
    }
    text.chars().map(|character| replaced(character).unwrap_or(character)).collect()
}

/// The bytes to mark for `span`, and whether that is all of it.
pub fn mark(source: &Source, span: Span) -> (Range<usize>, bool) {
    let range = source.range(span);
    let first = source.line_at(range.start);
    if source.line_at(range.end) - first < TALLEST_SPAN {
        return (range, true);
    }
    (range.start..source.line(first).end.max(range.start), false)
}

pub struct Excerpt {
    pub text: String,
    /// Counted from 1.
    pub first_line: usize,
    /// Offsets in the source with their offsets in `text`, in order.
    offsets: Vec<(usize, usize)>,
}

impl Excerpt {
    /// Excerpts that hold all of `marks`, each with the indices of its own.
    pub fn around(source: &Source, marks: &[Range<usize>]) -> Vec<(Excerpt, Vec<usize>)> {
        let mut order: Vec<usize> = (0..marks.len()).collect();
        order.sort_by_key(|&index| marks[index].start);
        let mut groups: Vec<(Range<usize>, Vec<usize>)> = Vec::new();
        for index in order {
            let lines = source.line_at(marks[index].start)..source.line_at(marks[index].end) + 1;
            match groups.last_mut() {
                Some((shown, members)) if lines.start <= shown.end + WIDEST_GAP => {
                    shown.end = shown.end.max(lines.end);
                    members.push(index);
                }
                _ => groups.push((lines, vec![index])),
            }
        }
        let mut ends: Vec<usize> = marks.iter().flat_map(|mark| [mark.start, mark.end]).collect();
        ends.sort_unstable();
        let excerpt = |(lines, members)| (Excerpt::of_lines(source, lines, &ends), members);
        groups.into_iter().map(excerpt).collect()
    }

    fn of_lines(source: &Source, lines: Range<usize>, ends: &[usize]) -> Excerpt {
        let first_line = lines.start + 1;
        let mut excerpt = Excerpt { text: String::new(), first_line, offsets: Vec::new() };
        for line in lines.map(|line| source.line(line)) {
            let mut reached = line.start;
            for window in windows(source, &line, ends) {
                excerpt.text.push_str(if window.start > reached { "…" } else { "" });
                reached = window.end;
                excerpt.copy(source, window);
            }
            excerpt.text.push_str(if reached < line.end { "…\n" } else { "\n" });
        }
        excerpt
    }

    fn copy(&mut self, source: &Source, window: Range<usize>) {
        let mut column = 0;
        for (offset, character) in source.text[window.clone()].char_indices() {
            self.offsets.push((window.start + offset, self.text.len()));
            let (shown, width) = match character {
                '\t' => (' ', TAB_STOP - column % TAB_STOP),
                _ => (stand_in(character).unwrap_or(character), 1),
            };
            self.text.extend(std::iter::repeat_n(shown, width));
            column += width;
        }
        self.offsets.push((window.end, self.text.len()));
    }

    /// Where a mark is in [`Excerpt::text`].
    pub fn translate(&self, mark: &Range<usize>) -> Range<usize> {
        let translate = |offset: usize| {
            let after = self.offsets.partition_point(|&(original, _)| original <= offset);
            self.offsets.get(after.saturating_sub(1)).map_or(0, |&(_, shown)| shown)
        };
        translate(mark.start)..translate(mark.end)
    }
}

/// The parts of a line to show, in order and apart.
fn windows(source: &Source, line: &Range<usize>, ends: &[usize]) -> Vec<Range<usize>> {
    let mut windows: Vec<Range<usize>> = Vec::new();
    let is_long = line.len() > LONGEST_LINE;
    for &end in ends.iter().filter(|&&end| is_long && (line.start..=line.end).contains(&end)) {
        let from = source.text.floor_char_boundary(end.saturating_sub(SURROUNDINGS));
        let to = source.text.floor_char_boundary(end + SURROUNDINGS).min(line.end);
        match windows.last_mut() {
            Some(last) if from <= last.end => last.end = to,
            _ => windows.push(from.max(line.start)..to),
        }
    }
    if windows.is_empty() {
        let to = source.text.floor_char_boundary(line.end.min(line.start + LONGEST_LINE));
        windows.push(line.start..to);
    }
    windows
}
