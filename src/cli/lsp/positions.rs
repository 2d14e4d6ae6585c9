//! The protocol counts from 0 and in UTF-16 units, and the checker from 1 and in characters.

use crate::{Place, Region, editor};
use lsp_types::{Position, Range};

/// Where a line starts, and its text without the line end. Past the last line, it is empty.
fn line(text: &str, number: u32) -> (usize, &str) {
    let length = |rest: &str| rest.find(['\n', '\r']).unwrap_or(rest.len());
    let mut start = 0;
    for _ in 0..number {
        start += length(&text[start..]);
        if start == text.len() {
            break;
        }
        start += if text[start..].starts_with("\r\n") { 2 } else { 1 };
    }
    (start, &text[start..start + length(&text[start..])])
}

/// The start of a line, up to a column. Past the end of the line, that is all of it.
fn before(line: &str, units: u32) -> &str {
    let mut passed = 0;
    let end = line.char_indices().find(|(_, character)| {
        passed += character.len_utf16();
        passed > units as usize
    });
    &line[..end.map_or(line.len(), |(offset, _)| offset)]
}

pub fn offset(text: &str, position: Position) -> usize {
    let (start, line) = line(text, position.line);
    start + before(line, position.character).len()
}

pub fn position(text: &str, position: Position) -> editor::Position {
    let before = before(line(text, position.line).1, position.character);
    let column = before.trim_start_matches('\u{feff}').chars().count() + 1;
    editor::Position { line: position.line as usize + 1, column }
}

/// A region of the file that `place` is in.
pub fn range(place: &Place, region: Region) -> Range {
    let position = |line: usize, column: usize| {
        let before = place.line_text(line).chars().take(column.saturating_sub(1));
        let units: usize = before.map(char::len_utf16).sum();
        Position::new(line.saturating_sub(1) as u32, units as u32)
    };
    Range::new(position(region.line, region.column), position(region.end_line, region.end_column))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_outside_the_text_or_inside_a_character_moves_back() {
        let text = "a😀b\r\nc\rd";
        let at = |line, character| offset(text, Position::new(line, character));
        assert_eq!([at(0, 1), at(0, 2), at(0, 3), at(0, 99)], [1, 1, 5, 6]);
        assert_eq!([at(1, 0), at(2, 0), at(u32::MAX, 0)], [8, 10, 11]);
    }
}
