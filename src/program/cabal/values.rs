//! The grammar of what stands after a field's colon.

use super::formula::{Range, blanks, range, symbol};
use super::{CabalError, CabalFault, Text};
use crate::base::{Span, Symbol};
use crate::syntax::ast::Word;
use nom::branch::alt;
use nom::bytes::complete::{escaped, is_not, tag_no_case, take_till1, take_while, take_while1};
use nom::character::complete::{anychar, char, satisfy};
use nom::combinator::{consumed, cut, opt, peek, recognize, value};
use nom::error::ErrorKind;
use nom::multi::{separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, terminated};
use nom::{IResult, Parser};

/// An entry of `build-depends`, for one library.
#[derive(Clone)]
pub struct Dependency {
    pub package: Symbol,
    /// `None` for the package's main library.
    pub library: Option<Symbol>,
    pub range: Range,
    pub span: Span,
}

/// An entry of `mixins`.
#[derive(Clone)]
pub struct Mixin {
    pub package: Word,
    pub library: Option<Symbol>,
    pub renaming: Renaming,
}

/// Which of a library's modules can be imported, and by what names.
#[derive(Clone, Debug, PartialEq)]
pub enum Renaming {
    Hiding(Vec<Symbol>),
    /// Each module with its new name.
    Only(Vec<(Symbol, Symbol)>),
}

impl Renaming {
    /// The library's own name for what is imported as `name`.
    pub fn original(&self, name: Symbol) -> Option<Symbol> {
        match self {
            Renaming::Hiding(hidden) => (!hidden.contains(&name)).then_some(name),
            Renaming::Only(pairs) => pairs.iter().find(|pair| pair.1 == name).map(|pair| pair.0),
        }
    }
}

/// An entry of `reexported-modules`.
#[derive(Clone)]
pub struct Reexport {
    pub package: Option<Symbol>,
    pub original: Word,
    pub name: Symbol,
}

type Parsed<'a, T> = IResult<&'a str, T>;

fn quoted(text: &str) -> Parsed<'_, &str> {
    let inside = recognize(opt(escaped(is_not("\\\""), '\\', anychar)));
    delimited(char('"'), inside, cut(char('"'))).parse(text)
}

pub fn token(text: &str) -> Parsed<'_, &str> {
    alt((quoted, take_till1(|it: char| it.is_whitespace() || it == ','))).parse(text)
}

pub fn package_name(text: &str) -> Parsed<'_, &str> {
    recognize(separated_list1(char('-'), take_while1(char::is_alphanumeric))).parse(text)
}

pub fn module_name(text: &str) -> Parsed<'_, &str> {
    let rest = || take_while(|it: char| it.is_alphanumeric() || it == '_' || it == '\'');
    let name = || recognize(separated_list1(char('.'), (satisfy(char::is_uppercase), rest())));
    preceded(blanks, alt((name(), delimited(char('"'), name(), char('"'))))).parse(text)
}

pub fn boolean(text: &str) -> Parsed<'_, bool> {
    alt((value(true, tag_no_case("true")), value(false, tag_no_case("false")))).parse(text)
}

fn renamed(text: &str) -> Parsed<'_, (&str, Symbol)> {
    let (rest, (old, new)) = (module_name, opt(preceded(symbol("as"), module_name))).parse(text)?;
    Ok((rest, (old, Symbol::new(new.unwrap_or(old)))))
}

fn in_brackets<'a, T>(item: fn(&'a str) -> Parsed<'a, T>, text: &'a str) -> Parsed<'a, Vec<T>> {
    delimited(symbol("("), separated_list0(symbol(","), item), cut(symbol(")"))).parse(text)
}

fn renaming(text: &str) -> Parsed<'_, Renaming> {
    let hiding = preceded(symbol("hiding"), cut(|text| in_brackets(module_name, text)));
    let hiding = hiding.map(|names| Renaming::Hiding(names.into_iter().map(Symbol::new).collect()));
    let only = (|text| in_brackets(renamed, text)).map(|pairs: Vec<(&str, Symbol)>| {
        Renaming::Only(pairs.into_iter().map(|(old, new)| (Symbol::new(old), new)).collect())
    });
    opt(alt((hiding, only))).map(|it| it.unwrap_or(Renaming::Hiding(Vec::new()))).parse(text)
}

impl Text<'_> {
    pub(super) fn word(self, part: &str) -> Word {
        Word { text: Symbol::new(part), span: self.span(part) }
    }

    fn step<'a, T>(
        self,
        parsed: Parsed<'a, T>,
        what: &'static str,
    ) -> Result<(&'a str, T), CabalError> {
        parsed.map_err(|error| match error {
            nom::Err::Failure(error) if error.code == ErrorKind::TooLarge => {
                self.error(CabalFault::TooDeep(self.deepest), &error.input[..0])
            }
            nom::Err::Error(error) | nom::Err::Failure(error) => self.expected(what, error.input),
            nom::Err::Incomplete(_) => self.expected(what, self.whole),
        })
    }

    /// Reads all of `value` as one thing.
    pub(super) fn whole_of<'a, T>(
        self,
        value: &'a str,
        what: &'static str,
        parse: impl Fn(&'a str) -> Parsed<'a, T>,
    ) -> Result<T, CabalError> {
        match self.step(parse(value.trim()), what)? {
            ("", result) => Ok(result),
            (rest, _) => Err(self.expected(what, rest)),
        }
    }

    /// Items with commas or blanks between them. Spare commas do no harm.
    pub(super) fn list<'a, T>(
        self,
        mut rest: &'a str,
        what: &'static str,
        parse: impl Fn(&'a str) -> Parsed<'a, T>,
    ) -> Result<Vec<T>, CabalError> {
        let is_gap = |it: char| it.is_whitespace() || it == ',';
        let mut items = Vec::new();
        while let start = rest.trim_start_matches(is_gap)
            && !start.is_empty()
        {
            let item;
            (rest, item) = self.step(parse(start), what)?;
            if rest.starts_with(|it| !is_gap(it)) {
                return Err(self.expected(what, start));
            }
            items.push(item);
        }
        Ok(items)
    }

    pub(super) fn tokens(self, value: &str) -> Result<Vec<Word>, CabalError> {
        let words = self.list(value, "a word, or a string in quotes", token)?;
        Ok(words.into_iter().map(|word| self.word(word)).collect())
    }

    pub(super) fn modules(self, value: &str) -> Result<Vec<Word>, CabalError> {
        self.list(value, "the name of a module", |it| module_name.map(|it| self.word(it)).parse(it))
    }

    /// A program's options, in which a comma is a letter like any other.
    pub(super) fn options(self, value: &str) -> Result<Vec<Word>, CabalError> {
        let option = |text| alt((quoted, take_till1(char::is_whitespace))).parse(text);
        let unescaped = |it: &str| match self.whole[..self.span(it).start as usize].ends_with('"') {
            true => Word { text: Symbol::new(&it.replace("\\\"", "\"")), span: self.span(it) },
            false => self.word(it),
        };
        Ok(self.list(value, "an option", option)?.into_iter().map(unescaped).collect())
    }

    pub(super) fn dependencies(self, value: &str) -> Result<Vec<Dependency>, CabalError> {
        let entry = |text| {
            let names = separated_list1(symbol(","), preceded(blanks, package_name));
            let several = delimited(char('{'), names, symbol("}"));
            let libraries =
                preceded(char(':'), cut(alt((several, package_name.map(|it| vec![it])))));
            let entry = (package_name, opt(libraries), opt(|text| range(text, self.deepest)));
            let end = peek((blanks, alt((nom::combinator::eof, symbol(",")))));
            terminated(consumed(entry), end).parse(text)
        };
        let entries = self.list(value, "a package with its versions, and then a comma", entry)?;
        let mut dependencies = Vec::new();
        for (written, (package, libraries, range)) in entries {
            dependencies.extend(libraries.unwrap_or(vec![package]).into_iter().map(|library| {
                Dependency {
                    package: Symbol::new(package),
                    library: (library != package).then(|| Symbol::new(library)),
                    range: range.clone().unwrap_or_else(Range::always),
                    span: self.span(written),
                }
            }));
        }
        Ok(dependencies)
    }

    pub(super) fn mixins(self, value: &str) -> Result<Vec<Mixin>, CabalError> {
        self.list(value, "a package with the modules to rename or hide", |text| {
            let library = opt(preceded(char(':'), package_name));
            let requires = opt((symbol("requires"), renaming));
            let (rest, (package, library, renaming, _)) =
                (package_name, library, renaming, requires).parse(text)?;
            let library = library.filter(|it| *it != package).map(Symbol::new);
            Ok((rest, Mixin { package: self.word(package), library, renaming }))
        })
    }

    pub(super) fn reexports(self, value: &str) -> Result<Vec<Reexport>, CabalError> {
        self.list(value, "a module, as in `package:Old as New`", |text| {
            let package = opt(terminated(package_name, char(':')).map(Symbol::new));
            let (rest, (package, (original, name))) = (package, renamed).parse(text)?;
            Ok((rest, Reexport { package, original: self.word(original), name }))
        })
    }
}
