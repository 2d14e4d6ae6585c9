//! Finds the declarations of a shipped module, and their names, without parsing them.
//!
//! This relies on how those files are written: a declaration starts in the first column, a
//! method in the third, comments have lines of their own, and the text is ASCII.

use crate::base::Few;
use crate::library::text::split_at_first;
use std::ops::Range;

pub(super) struct Outline {
    /// Where the header and the imports end.
    pub header_end: usize,
    pub entries: Vec<Entry>,
}

/// One top-level declaration.
pub(super) struct Entry {
    pub text: &'static str,
    start: usize,
    pub subject: Subject,
}

pub(super) enum Subject {
    /// A signature's values, or a type or class with its constructors, fields and methods.
    Names(Few<&'static str>),
    Fixity(Few<&'static str>),
    /// `head` is the type constructor of the last argument, which in every shipped class
    /// determines the other arguments. It is `None` for lists, functions and small tuples.
    /// A larger tuple is named by its commas.
    Instance {
        class: &'static str,
        head: Option<&'static str>,
    },
}

impl Outline {
    pub fn of(text: &'static str) -> Outline {
        let chunks = chunks(text);
        let mut outline = Outline { header_end: 0, entries: Vec::with_capacity(chunks.len()) };
        for range in chunks {
            let (start, end, text) = (range.start, range.end, &text[range]);
            match subject(text) {
                Some(subject) => outline.entries.push(Entry { text, start, subject }),
                None => outline.header_end = end,
            }
        }
        outline
    }

    /// Everything that the module declares.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        let lists = self.entries.iter().filter_map(|entry| match &entry.subject {
            Subject::Names(names) => Some(names),
            _ => None,
        });
        lists.flatten().copied()
    }

    /// The text with blanks for all but the wanted declarations, which keep their places.
    pub fn only(&self, wanted: impl Fn(&Entry) -> bool) -> String {
        let mut text =
            Vec::with_capacity(self.entries.last().map_or(0, |it| it.start + it.text.len()));
        for entry in self.entries.iter().filter(|entry| wanted(entry)) {
            if text.len() < entry.start {
                text.resize(entry.start - 1, b' ');
                text.push(b'\n');
            }
            text.extend(entry.text.as_bytes());
        }
        String::from_utf8(text).unwrap_or_default()
    }
}

/// Each line that starts in the first column, with its indented continuation lines.
fn chunks(text: &str) -> Vec<Range<usize>> {
    let (mut chunks, mut end) = (Vec::<Range<usize>>::new(), 0);
    for newline in memchr::memchr_iter(b'\n', text.as_bytes()) {
        let start = std::mem::replace(&mut end, newline + 1);
        match (&text.as_bytes()[start..end], chunks.last_mut()) {
            ([b'\n' | b'\r' | b'-', ..], _) => {}
            ([b' ', ..], Some(last)) => last.end = end,
            _ => chunks.push(start..end),
        }
    }
    chunks
}

/// `None` for the header or an import.
fn subject(text: &'static str) -> Option<Subject> {
    let (keyword, rest) = split_at_first(b' ', text);
    Some(match keyword {
        "module" | "import" => return None,
        "instance" => instance(rest),
        "infix" | "infixl" | "infixr" => Subject::Fixity(tokens(rest).skip(1).collect()),
        "type" => Subject::Names(tokens(rest).take(1).collect()),
        "data" | "newtype" => Subject::Names(data_names(rest)),
        "class" => Subject::Names(class_names(rest)),
        _ => Subject::Names(signature_names(text).collect()),
    })
}

/// The names and operators of a text, without brackets, commas and backticks.
pub(super) fn tokens(text: &'static str) -> impl Iterator<Item = &'static str> {
    let separates =
        |it: u8| matches!(it, b' ' | b'\n' | b'\r' | b'(' | b')' | b'[' | b']' | b',' | b'`');
    let mut rest = text;
    std::iter::from_fn(move || {
        let (_, from) = rest.split_at(rest.bytes().position(|it| !separates(it))?);
        let token;
        (token, rest) = from.split_at(from.bytes().position(separates).unwrap_or(from.len()));
        Some(token)
    })
}

pub(super) fn is_type_name(token: &str) -> bool {
    token.starts_with(|first: char| first.is_ascii_uppercase())
}

fn signature_names(text: &'static str) -> impl Iterator<Item = &'static str> {
    tokens(text).take_while(|token| *token != "::")
}

fn after_context(text: &'static str) -> &'static str {
    let arrow = text.as_bytes().windows(2).position(|pair| pair == b"=>");
    arrow.map_or(text, |at| &text[at + 2..])
}

fn data_names(text: &'static str) -> Few<&'static str> {
    let mut sides = text.splitn(2, " = ");
    let mut names: Few<_> = tokens(after_context(sides.next().unwrap_or(text))).take(1).collect();
    for constructor in sides.flat_map(|body| body.split(" | ")).map(after_context) {
        let (arguments, fields) = constructor.split_once('{').unwrap_or((constructor, ""));
        let infix = tokens(arguments).find(|token| token.starts_with(':'));
        names.extend(infix.or(tokens(arguments).next()));
        let labels = fields.split(',').filter_map(|field| field.split_whitespace().next());
        // A comma in a field's type leaves a piece like `String)` or `s)`.
        names.extend(labels.filter(|label| !is_type_name(label) && !label.contains(')')));
    }
    names
}

fn class_names(text: &'static str) -> Few<&'static str> {
    let (head, body) = text.split_once(" where").unwrap_or((text, ""));
    let mut names: Few<_> = tokens(after_context(head)).take(1).collect();
    let starts = body.match_indices("\n  ").map(|(at, indent)| &body[at + indent.len()..]);
    names.extend(starts.filter(|rest| !rest.starts_with(' ')).flat_map(signature_names));
    names
}

fn instance(text: &'static str) -> Subject {
    let predicate = after_context(text).trim();
    let class = tokens(predicate).next().unwrap_or_default();
    Subject::Instance { class, head: head_of(last_argument(predicate)) }
}

fn last_argument(predicate: &'static str) -> &'static str {
    let mut depth = 0;
    let between_arguments = |character: char| {
        depth +=
            i32::from(matches!(character, ')' | ']')) - i32::from(matches!(character, '(' | '['));
        depth == 0 && character == ' '
    };
    predicate.rfind(between_arguments).map_or(predicate, |space| &predicate[space + 1..])
}

fn head_of(argument: &'static str) -> Option<&'static str> {
    let inner = argument.strip_prefix('(').unwrap_or(argument);
    if is_type_name(inner) { tokens(inner).next() } else { large_tuples(argument).pop() }
}

/// The constructors of the tuples in a text that are larger than triples.
pub(super) fn large_tuples(text: &str) -> Vec<&'static str> {
    const COMMAS: &str = ",,,,,,,,,,,,,,";
    let (mut open, mut found) = (Vec::new(), Vec::new());
    for byte in text.bytes() {
        match (byte, open.last_mut()) {
            (b'(', _) => open.push(0),
            (b',', Some(commas)) => *commas += 1,
            (b')', _) => {
                found.extend(open.pop().filter(|&it| it > 2).and_then(|it| COMMAS.get(..it)))
            }
            _ => {}
        }
    }
    found
}
