//! Reads a rule file as far as its statements. Only the compiler reads what is inside them.

use std::ops::Range;

const SOURCE: &str = "ascent_source!";

/// One `ascent_source!`.
pub struct RuleSource<'a> {
    /// The comments and attributes before its name.
    pub preamble: &'a str,
    pub name: &'a str,
    pub statements: Vec<Statement<'a>>,
}

/// A declaration or a rule.
pub struct Statement<'a> {
    /// As it is written, with the comments before it.
    pub text: &'a str,
    /// The same, with spaces for comments, attributes and literals.
    code: String,
}

pub fn sources(text: &str) -> Vec<RuleSource<'_>> {
    let code = masked(text);
    let source = |(at, _): (usize, &str)| {
        let open = at + SOURCE.len() + code[at + SOURCE.len()..].find(['{', '(', '['])?;
        let colon = open + code[open..].find(':')?;
        let name = trimmed(&code, open + 1..colon);
        let statements = pieces(&code[colon + 1..], ';').into_iter().map(|range| {
            let range = colon + 1 + range.start..(colon + 2 + range.end).min(code.len());
            Some(Statement { text: text.get(range.clone())?, code: code[range].to_owned() })
        });
        let statements = statements.flatten().filter(|it| it.code.ends_with(';')).collect();
        Some(RuleSource { preamble: &text[open + 1..name.start], name: &text[name], statements })
    };
    code.match_indices(SOURCE).filter_map(source).collect()
}

impl<'a> Statement<'a> {
    /// The name of the relation that it declares, and the Rust types of the columns.
    pub fn declaration(&self) -> Option<(&'a str, Vec<&'a str>)> {
        let start = trimmed(&self.code, 0..self.code.len()).start;
        let (keyword, _) = self.code[start..].split_once(char::is_whitespace)?;
        let open = self.code.find('(').filter(|_| ["relation", "lattice"].contains(&keyword))?;
        let inside = self.code[open + 1..].replace('<', "[").replace('>', "]");
        let columns = pieces(&inside, ',').into_iter();
        let columns = columns.map(|it| trimmed(&self.code, open + 1 + it.start..open + 1 + it.end));
        let columns = columns.filter(|it| !it.is_empty()).map(|it| &self.text[it]).collect();
        Some((&self.text[trimmed(&self.code, start + keyword.len()..open)], columns))
    }

    /// The first paragraph of its documentation, as one line.
    pub fn documentation(&self) -> String {
        let lines = self.text.lines().map(str::trim).skip_while(|line| !line.starts_with("///"));
        lines.map_while(|line| line.strip_prefix("/// ")).collect::<Vec<_>>().join(" ")
    }

    /// The name in a comment such as `// By-Inst` or `// By-Inst: why` before a rule.
    pub fn name(&self) -> Option<&'a str> {
        let before = self.text[..trimmed(&self.code, 0..self.code.len()).start].trim_end();
        let comments = before.lines().rev().map_while(|line| line.trim().strip_prefix("// "));
        comments.last()?.split([':', '.']).next().filter(|it| !it.is_empty() && !it.contains(' '))
    }

    /// The relations that it adds rows to.
    pub fn heads(&self) -> Vec<&'a str> {
        let heads = self.code.split("<--").next().filter(|_| self.declaration().is_none());
        let code = heads.unwrap_or_default();
        let name = |clause: Range<usize>| {
            let open = clause.start + code[clause.clone()].find('(')?;
            let before = code[clause.start..open].trim_end_matches(is_in_name);
            let name = &self.text[clause.start + before.len()..open];
            (before.trim().is_empty() && !name.is_empty()).then_some(name)
        };
        pieces(code, ',').into_iter().filter_map(name).collect()
    }

    /// What its body applies, relations and functions alike, and whether under `!` or `agg`.
    pub fn premises(&self) -> Vec<(&'a str, bool)> {
        let start = self.code.find("<--").unwrap_or(self.code.len());
        let premise = |(open, _): (usize, &str)| {
            let before = self.code[..start + open].trim_end_matches(is_in_name);
            let name = &self.text[before.len()..start + open];
            let is_negative = before.ends_with('!') || before.ends_with(") in ");
            (!name.is_empty() && !before.ends_with(['.', ':'])).then_some((name, is_negative))
        };
        self.code[start..].match_indices('(').filter_map(premise).collect()
    }

    /// Without the indent that the macro gives it, and without the comments that stand apart.
    pub fn shown(&self) -> String {
        let start = trimmed(&self.code, 0..self.code.len()).start;
        let lines: Vec<&str> = self.text.lines().collect();
        let first = self.text[..start].matches('\n').count();
        let apart = lines.iter().take(first).rposition(|line| line.trim().is_empty());
        let lines = lines[apart.map_or(0, |at| at + 1)..].iter();
        lines.map(|line| format!("{}\n", line.strip_prefix("    ").unwrap_or(line))).collect()
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn trimmed(code: &str, range: Range<usize>) -> Range<usize> {
    let part = &code[range.clone()];
    let start = range.end - part.trim_start().len();
    start..start + part.trim().len()
}

/// The parts between the separators that no bracket encloses, up to a bracket that was not opened.
fn pieces(code: &str, separator: char) -> Vec<Range<usize>> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0);
    let mut end = code.len();
    for (at, character) in code.char_indices() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' if depth == 0 => {
                end = at;
                break;
            }
            ')' | ']' | '}' => depth -= 1,
            _ if character == separator && depth == 0 => {
                pieces.push(std::mem::replace(&mut start, at + 1)..at)
            }
            _ => {}
        }
    }
    pieces.push(start..end);
    pieces
}

/// Rust text with a space for each byte of its comments, attributes and literals.
pub fn masked(text: &str) -> String {
    let (mut code, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let until = |end: &str| rest[1..].find(end).map_or(rest.len(), |at| 1 + at + end.len());
        let hidden = match rest.as_bytes() {
            [b'/', b'/', ..] => rest.find('\n').unwrap_or(rest.len()),
            [b'/', b'*', ..] => until("*/"),
            [b'#', b'[', ..] => until("]"),
            [b'r', b'#', b'"', ..] => until("\"#"),
            [b'\'', b'\\', _, b'\'', ..] => 4,
            [b'\'', _, b'\'', ..] => 3,
            [b'"', ..] => string_length(rest),
            _ => 0,
        };
        code.extend(std::iter::repeat_n(' ', hidden).chain((hidden == 0).then_some(first)));
        rest = &rest[hidden.max(first.len_utf8())..];
    }
    code
}

fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let mut characters = text.char_indices().skip(1);
    let end = characters.find(|&(_, character)| {
        let was_escaped = is_escaped;
        is_escaped = character == '\\' && !was_escaped;
        character == '"' && !was_escaped
    });
    end.map_or(text.len(), |(at, _)| at + 1)
}
