//! The text of a join: `superclass(?c, Num), not superclass(_, ?c)`.

use crate::api::question::phrasing::{
    after_word, between_commas, depths, outside_brackets, parenthesised, without_marks,
};
use crate::base::Span;
use crate::report::Message;
use std::ops::Range;

/// A join as it is written. Each part is a slice of its text.
#[derive(Default)]
pub struct Written<'a> {
    pub atoms: Vec<WrittenAtom<'a>>,
    /// The two sides of each `?a /= ?b`.
    pub distinct: Vec<(&'a str, &'a str)>,
}

pub struct WrittenAtom<'a> {
    pub relation: &'a str,
    pub values: Vec<&'a str>,
    pub is_negated: bool,
}

/// Where `part`, which is a slice of `text`, lies in it.
pub fn span(text: &str, part: &str) -> Span {
    let start = part.as_ptr().addr().saturating_sub(text.as_ptr().addr());
    Span::new(start as u32, (start + part.len()) as u32)
}

pub fn parse(text: &str) -> Result<Written<'_>, Box<Message>> {
    let error = |part: &str, title: &str| {
        let example = "a join looks like `superclass(?c, Num), not superclass(_, ?c)`";
        Box::new(Message::error("parse-error", span(text, part), title).note(example))
    };
    let body = without_marks(text);
    if depths(body).any(|(_, depth)| depth < 0) || depths(body).last().is_some_and(|it| it.1 > 0) {
        return Err(error(body, "the brackets of this join do not match"));
    }
    let mut written = Written::default();
    for part in items(bare(body)) {
        if let Some(at) = outside_brackets(part, "/=").chain(outside_brackets(part, "!=")).next() {
            let sides = (part[..at].trim(), part[at + "/=".len()..].trim());
            if !is_unknown(sides.0) || !is_unknown(sides.1) {
                return Err(error(part, "`/=` stands between two unknowns"));
            }
            written.distinct.push(sides);
            continue;
        }
        let negated = after_word(part, "not").or(part.strip_prefix(['!', '¬']));
        let atom = negated.map_or(part, bare);
        let (relation, rest) = atom.split_at(atom.find(|it| !is_in_name(it)).unwrap_or(atom.len()));
        let inside = parenthesised(rest.trim_start()).filter(|_| !relation.is_empty());
        let inside = inside.ok_or_else(|| error(part, "expected a relation with its columns"))?;
        let values = if inside.trim().is_empty() { Vec::new() } else { items(inside) };
        if values.contains(&"") {
            return Err(error(part, "a column has no value; `_` matches anything"));
        }
        written.atoms.push(WrittenAtom { relation, values, is_negated: negated.is_some() });
    }
    Ok(written)
}

fn items(list: &str) -> Vec<&str> {
    between_commas(list).into_iter().map(|range| &list[range]).collect()
}

fn bare(text: &str) -> &str {
    parenthesised(text.trim()).unwrap_or(text).trim()
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || "_'".contains(character)
}

pub fn is_unknown(text: &str) -> bool {
    text.strip_prefix('?').is_some_and(|name| !name.is_empty() && name.chars().all(is_in_name))
}

/// Where a value has an unknown or a `_`.
pub fn holes(value: &str) -> Vec<Range<usize>> {
    let hole = |(start, _): (usize, isize)| {
        let rest = value[start..].strip_prefix(['?', '_'])?;
        let end = value.len() - rest.trim_start_matches(is_in_name).len();
        let is_hole = &value[start..end] == "_" || is_unknown(&value[start..end]);
        (is_hole && !value[..start].ends_with(|it| is_in_name(it) || it == '?'))
            .then_some(start..end)
    };
    depths(value).filter_map(hole).collect()
}
