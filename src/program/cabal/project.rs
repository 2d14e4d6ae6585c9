//! A `cabal.project` file: where its packages are, and how it sets their flags.

use super::condition::{Configuration, Tree};
use super::layout::{self, Element};
use super::{CabalError, Text};
use crate::base::Symbol;
use crate::syntax::ast::Word;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, take_till1};
use nom::character::complete::char;
use nom::combinator::recognize;
use nom::multi::many1_count;

/// How many bytes the choices in `{a,b}` may add to a file, since they multiply.
const ROOM_FOR_CHOICES: usize = 1 << 20;

#[derive(Clone, Default)]
pub struct Project {
    /// Folders and `.cabal` files, which may hold `*` and `{a,b}`.
    pub packages: Vec<Word>,
    pub optional_packages: Vec<Word>,
    /// Further project files.
    pub imports: Vec<Word>,
    /// A package, or `None` for all, with `+flag`, `flag` or `-flag`.
    pub flags: Vec<(Option<Symbol>, Symbol)>,
}

impl Project {
    pub fn parse(
        text: &str,
        configuration: &Configuration,
        deepest: usize,
    ) -> Result<Project, CabalError> {
        layout::read(text, deepest, |text, elements| {
            let mut room = text.whole.len() + ROOM_FOR_CHOICES;
            let tree =
                Tree::<Project>::read(text, elements, &mut Vec::new(), &mut |tree, element| {
                    tree.fields.read(text, element, None, &mut room)
                })?;
            Ok(tree
                .in_force(configuration)
                .into_iter()
                .cloned()
                .fold(Project::default(), Self::and))
        })
    }

    fn and(mut self, later: Project) -> Project {
        self.packages.extend(later.packages);
        self.optional_packages.extend(later.optional_packages);
        self.imports.extend(later.imports);
        self.flags.extend(later.flags);
        self
    }

    fn read(
        &mut self,
        text: Text,
        element: &Element,
        package: Option<Symbol>,
        room: &mut usize,
    ) -> Result<(), CabalError> {
        match *element {
            Element::Section { name, arguments, ref body }
                if name.eq_ignore_ascii_case("package") =>
            {
                let package = (arguments != "*").then(|| Symbol::new(arguments));
                let mut fields = body.iter().filter(|it| matches!(it, Element::Field { .. }));
                fields.try_for_each(|field| self.read(text, field, package, room))?;
            }
            Element::Section { .. } => {}
            Element::Field { name, value } => match name.to_lowercase().as_str() {
                "packages" => self.packages.extend(locations(text, value, room)?),
                "optional-packages" => self.optional_packages.extend(locations(text, value, room)?),
                "import" => self.imports.extend(text.tokens(value)?),
                "flags" => {
                    self.flags.extend(text.tokens(value)?.iter().map(|it| (package, it.text)))
                }
                "constraints" => value.split(',').for_each(|it| self.constrain(it)),
                _ => {}
            },
        }
        Ok(())
    }

    /// Of all that a constraint can say, only `package +flag -flag` matters here.
    fn constrain(&mut self, constraint: &str) {
        let mut words = constraint.split_whitespace();
        let package = words.next().map(|name| Symbol::new(name.trim_start_matches("any.")));
        let flags = words.filter(|word| word.starts_with(['+', '-']));
        self.flags.extend(flags.map(|flag| (package, Symbol::new(flag))));
    }
}

/// One location for each choice in `{a,b}`.
fn locations(text: Text, value: &str, room: &mut usize) -> Result<Vec<Word>, CabalError> {
    let location = |it| {
        let plain = take_till1(|it: char| it.is_whitespace() || ",{\"".contains(it));
        let choices = recognize((char('{'), is_not("}"), char('}')));
        alt((recognize(many1_count(alt((plain, choices)))), super::values::token)).parse(it)
    };
    let written = text.list(value, "a folder or a `.cabal` file", location)?;
    let mut found = Vec::new();
    for location in written {
        let chosen = choices(location, room);
        let chosen = chosen.ok_or_else(|| text.expected("fewer choices in `{…}`", location))?;
        let span = text.span(location);
        found.extend(chosen.iter().map(|it| Word { text: Symbol::new(it), span }));
    }
    Ok(found)
}

/// `None` if they take more than `room`.
fn choices(location: &str, room: &mut usize) -> Option<Vec<String>> {
    let (mut found, mut pending) = (Vec::new(), vec![location.to_owned()]);
    while let Some(next) = pending.pop() {
        match next.split_once('{').and_then(|(before, rest)| Some((before, rest.split_once('}')?)))
        {
            Some((before, (inside, after))) => {
                for choice in inside.rsplit(',') {
                    *room = room.checked_sub(before.len() + choice.len() + after.len() + 1)?;
                    pending.push(format!("{before}{choice}{after}"));
                }
            }
            None => found.push(next),
        }
    }
    Some(found)
}

/// Whether a file's name fits a pattern in which `*` stands for any text. A hidden one never does.
pub fn matches_glob(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inside = name.strip_prefix(start).and_then(|it| it.strip_suffix(end));
    let rest = middle.split('*').fold(inside, |rest, part| Some(rest?.split_once(part)?.1));
    rest.is_some() && !name.starts_with('.')
}
