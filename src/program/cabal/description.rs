//! A `.cabal` file: the package's name, its flags and its components.

use super::condition::{Configuration, Tree};
use super::formula::version;
use super::layout::{self, Element};
use super::values::{boolean, package_name, token};
use super::{Build, CabalError, CabalFault, Text};
use crate::base::{Span, Symbol};
use crate::library::Version;
use crate::syntax::ast::Word;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub struct Description {
    pub name: Symbol,
    pub version: Version,
    /// By their names in lower case.
    pub flags: IndexMap<Symbol, FlagDeclaration>,
    /// Libraries first, and otherwise in the file's order.
    pub stanzas: Vec<Stanza>,
}

#[derive(Clone, Copy)]
pub struct FlagDeclaration {
    pub default: bool,
    /// Only the user sets it. Any other is changed if the dependencies call for that.
    pub is_manual: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Library,
    ForeignLibrary,
    Executable,
    Test,
    Benchmark,
}

/// A component, with its conditions still open.
pub struct Stanza {
    pub kind: Kind,
    /// `None` for the main library.
    pub name: Option<Symbol>,
    pub span: Span,
    tree: Tree<Build>,
}

impl Stanza {
    /// As `--component` names it: `lib`, `lib:NAME`, `exe:NAME` and so on.
    pub fn label(&self) -> String {
        let kind = match self.kind {
            Kind::Library => "lib",
            Kind::ForeignLibrary => "flib",
            Kind::Executable => "exe",
            Kind::Test => "test",
            Kind::Benchmark => "bench",
        };
        self.name.map_or(kind.to_owned(), |name| format!("{kind}:{name}"))
    }

    pub fn build(&self, configuration: &Configuration) -> Build {
        self.tree.in_force(configuration).into_iter().fold(Build::default(), Build::and)
    }
}

fn field<'a>(elements: &[Element<'a>], wanted: &str) -> Option<&'a str> {
    elements.iter().rev().find_map(|element| match element {
        Element::Field { name, value } if name.eq_ignore_ascii_case(wanted) => Some(*value),
        _ => None,
    })
}

impl Description {
    pub fn parse(text: &str, deepest: usize) -> Result<Description, CabalError> {
        layout::read(text, deepest, |text, elements| {
            let (flags, commons, tested, stanzas) = Default::default();
            let mut reader = Reader { text, flags, commons, tested, stanzas };
            elements.iter().try_for_each(|element| reader.section(element))?;
            if reader.stanzas.is_empty() {
                reader.without_sections(elements)?;
            }
            reader.finish(elements)
        })
    }
}

struct Reader<'a> {
    text: Text<'a>,
    flags: IndexMap<Symbol, FlagDeclaration>,
    commons: FxHashMap<Symbol, Arc<Tree<Build>>>,
    tested: Vec<Word>,
    stanzas: Vec<Stanza>,
}

impl Reader<'_> {
    fn section(&mut self, element: &Element) -> Result<(), CabalError> {
        let Element::Section { name: keyword, arguments, body } = element else { return Ok(()) };
        let text = self.text;
        let name = || text.whole_of(arguments, "one name for this section", token).map(Symbol::new);
        let kind = match keyword.to_lowercase().as_str() {
            "library" => Kind::Library,
            "foreign-library" => Kind::ForeignLibrary,
            "executable" => Kind::Executable,
            "test-suite" => Kind::Test,
            "benchmark" => Kind::Benchmark,
            "flag" => return self.flag(name()?, body),
            "common" => {
                let tree = Arc::new(self.tree(body)?);
                self.commons.insert(name()?, tree);
                return Ok(());
            }
            _ => return Ok(()),
        };
        let is_main = kind == Kind::Library && arguments.is_empty();
        let name = if is_main { None } else { Some(name()?) };
        let (tree, span) = (self.tree(body)?, text.span(keyword));
        self.stanzas.push(Stanza { kind, name, span, tree });
        Ok(())
    }

    fn flag(&mut self, name: Symbol, body: &[Element]) -> Result<(), CabalError> {
        let read = |name, otherwise| match field(body, name) {
            Some(value) => self.text.whole_of(value, "`True` or `False`", boolean),
            None => Ok(otherwise),
        };
        let flag =
            FlagDeclaration { default: read("default", true)?, is_manual: read("manual", false)? };
        self.flags.insert(Symbol::new(&name.as_str().to_lowercase()), flag);
        Ok(())
    }

    fn tree<'e, 't: 'e>(
        &mut self,
        body: impl IntoIterator<Item = &'e Element<'t>>,
    ) -> Result<Tree<Build>, CabalError> {
        let Reader { text, commons, tested, .. } = self;
        Tree::<Build>::read(*text, body, tested, &mut |tree, element| match *element {
            Element::Field { name, value } if name.eq_ignore_ascii_case("import") => {
                text.tokens(value)?.into_iter().try_for_each(|Word { text: name, span }| {
                    let unknown = CabalError { fault: CabalFault::UnknownStanza(name), span };
                    tree.imports.push(commons.get(&name).ok_or(unknown)?.clone());
                    Ok(())
                })
            }
            Element::Field { name, value } => tree.fields.read(*text, name, value),
            Element::Section { name, .. } => {
                Err(text.expected("a field with a `:`, or `if`", name))
            }
        })
    }

    /// The oldest form: the library's fields come first, and a field `executable` starts each
    /// program. They all share the library's dependencies.
    fn without_sections(&mut self, elements: &[Element]) -> Result<(), CabalError> {
        let is = |wanted: &'static str| {
            move |it: &&Element| field(std::slice::from_ref(*it), wanted).is_some()
        };
        let groups = elements.chunk_by(|_, next| !is("executable")(&next));
        let first = groups.clone().next().unwrap_or_default();
        for group in groups {
            let fields = group.iter().filter(|it| matches!(it, Element::Field { .. }));
            let (kind, name, written) = match field(group, "executable") {
                Some(name) => (Kind::Executable, Some(Symbol::new(name.trim())), name),
                None => match field(group, "exposed-modules") {
                    Some(modules) => (Kind::Library, None, modules),
                    None => continue,
                },
            };
            let shared = first.iter().filter(is("build-depends")).filter(|_| name.is_some());
            let tree = self.tree(shared.chain(fields))?;
            self.stanzas.push(Stanza { kind, name, span: self.text.span(written.trim()), tree });
        }
        Ok(())
    }

    fn finish(self, elements: &[Element]) -> Result<Description, CabalError> {
        let Reader { text, flags, tested, mut stanzas, .. } = self;
        if let Some(flag) = tested.iter().find(|flag| !flags.contains_key(&flag.text)) {
            return Err(CabalError { fault: CabalFault::UnknownFlag(flag.text), span: flag.span });
        }
        let mut seen = FxHashSet::default();
        if let Some(second) = stanzas.iter().find(|it| !seen.insert((it.kind, it.name))) {
            return Err(CabalError {
                fault: CabalFault::Repeated(second.label()),
                span: second.span,
            });
        }
        stanzas.sort_by_key(|stanza| (stanza.kind, stanza.name.is_some()));
        let required = |name| {
            let missing =
                CabalError { fault: CabalFault::MissingField(name), span: Span::default() };
            field(elements, name).ok_or(missing)
        };
        let name = text.whole_of(required("name")?, "the name of a package", package_name)?;
        let version = text.whole_of(required("version")?, "a version, such as `1.2.0`", version)?;
        Ok(Description { name: Symbol::new(name), version, flags, stanzas })
    }
}
