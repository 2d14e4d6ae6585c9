//! A converted module, read without parsing it.
//!
//! The text has its exports, then its orphan modules, its types and classes by name, its values by
//! name, and its instances. A declaration takes one line, so it is found by bisection. After a tab,
//! a comment says what a line declares and, after a semicolon, what it is looked up by:
//!
//! ```text
//! data Maybe a = Nothing | Just a                -- Maybe Nothing Just
//! instance forall a. Eq a => Eq (Maybe a)        --; Eq Maybe
//! ```
//!
//! Names from other modules are qualified by the module that declares them.

use crate::base::Few;
use memchr::{memchr, memrchr};

/// Starts an export of the members of a type or class that is not itself exported.
pub const ONLY_MEMBERS: &str = "{- only members -} ";
/// Starts a line of the header that names what the converter left out.
pub const UNREAD: &str = "-- Could not be read: ";
/// The first key of an instance that only the importers of its module see.
pub const ORPHAN: &str = "orphan";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    Header,
    Orphans,
    Types,
    Values,
    Instances,
}

#[derive(Clone, Copy)]
pub struct Text(pub &'static str);

impl Text {
    pub fn header(self) -> &'static str {
        &self.0[..self.0.len() - self.from((Section::Orphans, "")).len()]
    }

    pub fn exports(self) -> impl Iterator<Item = Export> {
        lines(self.0).skip(1).map_while(|line| line.strip_suffix(',')).map(Export::read)
    }

    /// Whether the converter could not read the declaration of this name.
    pub fn lacks(self, name: &str) -> bool {
        self.header().lines().any(|line| line.strip_prefix(UNREAD) == Some(name))
    }

    /// The modules with orphan instances that importing this one makes visible.
    pub fn orphans(self) -> impl Iterator<Item = &'static str> {
        self.section(Section::Orphans).filter_map(|line| line.0.split(' ').nth(1))
    }

    pub fn section(self, section: Section) -> impl Iterator<Item = Line> {
        let lines = lines(self.from((section, ""))).map(Line);
        lines.take_while(move |line| line.section() == section)
    }

    /// The line of a type, class, variable or pattern synonym.
    pub fn declaration(self, section: Section, name: &str) -> Option<Line> {
        let line = Line(lines(self.from((section, name))).next()?);
        (line.key() == (section, name)).then_some(line)
    }

    /// The line that has a constructor, field, method or associated type among its members.
    pub fn owner(self, is_type: bool, name: &str) -> Option<Line> {
        let mut lines = lines(self.from((Section::Types, ""))).map(Line);
        lines.find(|line| line.members().any(|member| member == (is_type, name)))
    }

    /// The text from the first line whose key is not below `key`.
    fn from(self, key: (Section, &str)) -> &'static str {
        let bytes = self.0.as_bytes();
        let (mut low, mut high) = (0, bytes.len());
        while low < high {
            let start =
                memrchr(b'\n', &bytes[low..low.midpoint(high)]).map_or(low, |at| low + at + 1);
            let end = memchr(b'\n', &bytes[start..]).map_or(bytes.len(), |at| start + at + 1);
            if Line(self.0[start..end].trim_ascii_end()).key() < key {
                low = end;
            } else {
                high = start;
            }
        }
        &self.0[low..]
    }
}

#[derive(Clone, Copy)]
pub struct Line(pub &'static str);

impl Line {
    pub fn code(self) -> &'static str {
        memrchr(b'\t', self.0.as_bytes()).map_or(self.0, |tab| &self.0[..tab])
    }

    /// Tells it from every other line of every module.
    pub fn address(self) -> usize {
        self.0.as_ptr().addr()
    }

    /// For a data type with constructors, its declaration without them, in pieces.
    pub fn without_constructors(self) -> Option<[&'static str; 3]> {
        let (code, mut start) = (self.code(), 0);
        while code[start..].starts_with("type ") || code[start..].starts_with("infix") {
            start += code[start..].find("; ")? + 2;
        }
        let (before, declaration) = code.split_at(start);
        let rest = declaration.strip_prefix("data ").or(declaration.strip_prefix("newtype "))?;
        let is_end =
            |at: &usize| rest[*at..].starts_with(" = ") || rest[*at..].starts_with(" where {");
        let end = memchr::memchr_iter(b' ', rest.as_bytes()).find(is_end)?;
        (self.section() == Section::Types).then_some([before, "data ", &rest[..end]])
    }

    /// What it declares, and its keys.
    fn comment(self) -> (&'static str, &'static str) {
        split_at_first(b';', self.0.get(self.code().len() + "\t--".len()..).unwrap_or_default())
    }

    pub fn section(self) -> Section {
        let (first, rest) = split_at_first(b' ', self.0);
        match first {
            "" | "module" | "--" => Section::Header,
            "import" => Section::Orphans,
            "instance" => Section::Instances,
            "type" | "data" | "newtype" if rest.starts_with("instance ") => Section::Instances,
            "type" | "data" | "newtype" | "class" | "infix" | "infixl" | "infixr" => Section::Types,
            _ => Section::Values,
        }
    }

    /// What the lines are sorted by.
    pub fn key(self) -> (Section, &'static str) {
        let section = self.section();
        let (first, rest) = split_at_first(b' ', self.0);
        let name = match section {
            // An operator with a `#` at either end has spaces inside its brackets.
            Section::Values if first == "(" => rest.split(' ').next().unwrap_or_default(),
            Section::Values if first != "pattern" || rest.starts_with("::") => bare(first),
            Section::Types | Section::Values => self.declared().next().unwrap_or_default(),
            _ => "",
        };
        (section, name)
    }

    fn declared(self) -> impl Iterator<Item = &'static str> {
        self.comment().0.split_ascii_whitespace()
    }

    /// Each with whether it is a type. An associated type is written in brackets.
    pub fn members(self) -> impl Iterator<Item = (bool, &'static str)> {
        let members = self.declared().skip(usize::from(self.section() != Section::Instances));
        members.map(|name| (name.starts_with('('), bare(name)))
    }

    /// For an instance, its class or family and then the constructor of each argument, or `_`.
    /// For a class or family, the arguments that do not choose an instance, counted from the last.
    pub fn keys(self) -> impl DoubleEndedIterator<Item = &'static str> {
        self.comment().1.split_ascii_whitespace()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Reference {
    pub module: Option<&'static str>,
    pub name: &'static str,
}

impl Reference {
    pub fn read(text: &'static str) -> Reference {
        let (module, name) = split_qualifier(bare(text));
        Reference { module, name }
    }

    /// The module that declares a type, or `None` for the one that mentions it.
    pub fn home(self) -> Option<&'static str> {
        self.module.or_else(|| super::homes::of_unqualified(self.name))
    }
}

/// What an export list says of the namespace of a name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marked {
    No,
    Type,
    Pattern,
    /// Only the members are exported.
    Hidden,
}

pub struct Export {
    pub marked: Marked,
    pub item: Reference,
    members: &'static str,
}

impl Export {
    fn read(line: &'static str) -> Export {
        let line = line.trim_start();
        let marks = [
            ("type ", Marked::Type),
            ("pattern ", Marked::Pattern),
            (ONLY_MEMBERS, Marked::Hidden),
        ];
        let marked = marks.iter().find_map(|&(mark, it)| Some((it, line.strip_prefix(mark)?)));
        let (marked, rest) = marked.unwrap_or((Marked::No, line));
        let (item, members) = split_at_first(b' ', rest);
        Export { marked, item: Reference::read(item), members: bare(members) }
    }

    /// One with no qualifier is declared in the same module as the item.
    pub fn members(&self) -> impl Iterator<Item = Reference> + use<> {
        self.members.split([',', ' ']).filter(|it| !it.is_empty()).map(Reference::read)
    }

    pub fn has_members(&self) -> bool {
        !self.members.is_empty()
    }
}

fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let end = memchr(b'\n', text.as_bytes()).or((!text.is_empty()).then_some(text.len()))?;
        let line = &text[..end];
        text = text.get(end + 1..).unwrap_or_default();
        Some(line.strip_suffix('\r').unwrap_or(line))
    })
}

/// What stands before and after an ASCII `mark`, which is near the start if it is there.
pub fn split_at_first(mark: u8, text: &str) -> (&str, &str) {
    text.bytes().position(|it| it == mark).map_or((text, ""), |at| (&text[..at], &text[at + 1..]))
}

fn bare(name: &str) -> &str {
    name.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(name)
}

pub fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || character == '\''
}

pub fn is_symbol(character: char) -> bool {
    "!#$%&*+./<=>?@\\^|-~:".contains(character)
        || !(character.is_ascii() || character.is_alphanumeric() || character.is_whitespace())
}

pub fn is_operator(name: &str) -> bool {
    name.starts_with(is_symbol)
}

pub fn is_constructor(name: &str) -> bool {
    name.starts_with(|first: char| first.is_uppercase() || first == ':')
}

fn after_name(text: &str) -> &str {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    text[letters..].trim_start_matches(is_name_character)
}

/// `A.B.c` as `A.B` and `c`.
pub fn split_qualifier(text: &str) -> (Option<&str>, &str) {
    let mut name = text;
    while name.starts_with(char::is_uppercase)
        && let Some(rest) = after_name(name).strip_prefix('.')
        && rest.starts_with(|next| is_name_character(next) || is_symbol(next))
    {
        name = rest;
    }
    let qualifier = text[..text.len() - name.len()].strip_suffix('.');
    (qualifier, name)
}

/// The words of a declaration, without brackets, separators and strings.
fn words(code: &'static str) -> impl Iterator<Item = &'static str> {
    let mut rest = code;
    std::iter::from_fn(move || {
        let separates =
            |byte: u8| matches!(byte, b' ' | b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';');
        rest = &rest[rest.bytes().position(|byte| !separates(byte))?..];
        let end = literal_length(rest).or_else(|| rest.bytes().position(separates));
        let word;
        (word, rest) = rest.split_at(end.unwrap_or(rest.len()));
        Some(word)
    })
}

/// The length of the string or character that a text starts with.
pub fn literal_length(text: &str) -> Option<usize> {
    let quote = text.bytes().next().filter(|first| b"\"'".contains(first))?;
    if quote == b'\'' && !text[1..].starts_with('\\') {
        let mut characters = text.char_indices().skip(2);
        return characters.next().filter(|(_, it)| *it == '\'').map(|(at, _)| at + 1);
    }
    let mut escaped = false;
    let closes = |byte: u8| {
        let closes = byte == quote && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    };
    text.bytes().skip(1).position(closes).map(|at| at + 2)
}

/// The names in a declaration that may be types, each with whether it is a promoted constructor.
pub fn references(code: &'static str) -> impl Iterator<Item = (bool, Reference)> {
    let pragma = code.strip_prefix("instance {-#").and_then(|it| it.split_once("#-}"));
    let mut previous = "";
    words(pragma.map_or(code, |(_, rest)| rest)).filter_map(move |word| {
        if std::mem::replace(&mut previous, word) == "pattern" || literal_length(word).is_some() {
            return None;
        }
        let is_marked = word.starts_with(['!', '@']) && !word[1..].starts_with(is_symbol);
        let word = &word[usize::from(is_marked && word.len() > 1)..];
        let (is_promoted, word) = word.strip_prefix('\'').map_or((false, word), |it| (true, it));
        let before = &code[..word.as_ptr().addr() - code.as_ptr().addr()];
        let is_promoted = is_promoted || before.ends_with("'(");
        word.starts_with(char::is_uppercase).then(|| (is_promoted, Reference::read(word)))
    })
}

/// The modules that a line names.
pub fn qualifiers(line: &'static str) -> impl Iterator<Item = &'static str> {
    references(Line(line).code()).filter_map(|(_, reference)| reference.module)
}

/// The sizes of the tuples in a declaration. A context is none.
pub fn tuple_sizes(code: &str) -> Few<usize> {
    let (mut open, mut sizes) = (Few::<usize>::new(), Few::new());
    if memchr(b',', code.as_bytes()).is_none() {
        return sizes;
    }
    for (at, byte) in code.bytes().enumerate() {
        match (byte, open.last_mut()) {
            (b'(', _) => open.push(1),
            (b',', Some(size)) => *size += 1,
            (b')', _) => {
                sizes.extend(open.pop().filter(|&it| it > 1 && !code[at..].starts_with(") =>")));
            }
            _ => {}
        }
    }
    sizes
}
