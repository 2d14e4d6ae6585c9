//! Interned names, and the identity of what a name refers to.

use super::intern::{Interned, Interner};
use std::cmp::Ordering;
use std::fmt;
use std::sync::LazyLock;

static SYMBOLS: Interner<Box<str>> = Interner::new();

/// An interned string. Symbols sort alphabetically.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Symbol(Interned<Box<str>>);

impl Symbol {
    pub fn new(text: &str) -> Self {
        Symbol(SYMBOLS.intern(text, |stored| **stored == *text, || text.into()))
    }

    pub fn as_str(self) -> &'static str {
        self.0.get()
    }

    /// Whether the name is written infix, like `+` or `:|`.
    pub fn is_operator(self) -> bool {
        let starts_word = |first: char| first.is_alphanumeric() || "_([".contains(first);
        !self.as_str().starts_with(starts_word)
    }

    /// Whether the name is spelt like a constructor or a type, such as `Just`, `:|` or `[]`.
    pub fn is_constructor(self) -> bool {
        self.as_str().starts_with(|first: char| first.is_uppercase() || ":([".contains(first))
    }

    /// The label of the field that has this name. What follows a space tells it from its namesakes.
    pub(crate) fn label(self) -> &'static str {
        self.as_str().split_once(' ').map_or(self.as_str(), |(label, _)| label)
    }

    /// The name as it is written on its own: an operator gets parentheses.
    pub fn prefix_form(self) -> String {
        if self.is_operator() { format!("({self})") } else { self.to_string() }
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other { Ordering::Equal } else { self.as_str().cmp(other.as_str()) }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// A module. A user's module never equals a shipped one, even if they share a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ModuleId(Symbol);

const LIBRARY_MARK: &str = "library:";

impl ModuleId {
    pub fn user(name: Symbol) -> Self {
        ModuleId(name)
    }

    /// A user's module in a component of a package, such as `parsec/lib`.
    pub fn in_component(component: &str, name: Symbol) -> Self {
        ModuleId(Symbol::new(&format!("{component}:{name}")))
    }

    pub fn library(name: &str) -> Self {
        ModuleId(Symbol::new(&format!("{LIBRARY_MARK}{name}")))
    }

    /// A module of a library other than base, whose namesakes in other packages are different.
    pub fn in_package(package: &str, name: &str) -> Self {
        ModuleId(Symbol::new(&format!("{LIBRARY_MARK}{package}:{name}")))
    }

    /// The package that was given to [`ModuleId::in_package`].
    pub fn package(self) -> Option<&'static str> {
        Some(self.0.as_str().strip_prefix(LIBRARY_MARK)?.rsplit_once(':')?.0)
    }

    /// The home of what is syntax rather than a declaration: lists, tuples, `->` and `~`.
    pub fn builtin() -> Self {
        static ID: LazyLock<ModuleId> = LazyLock::new(|| ModuleId::library("Builtin"));
        *ID
    }

    /// The module that declares what the Prelude exports.
    pub fn core() -> Self {
        static ID: LazyLock<ModuleId> = LazyLock::new(|| ModuleId::library("Prelude.Core"));
        *ID
    }

    pub fn name(self) -> &'static str {
        let text = self.0.as_str();
        text.bytes().rposition(|byte| byte == b':').map_or(text, |colon| &text[colon + 1..])
    }

    pub fn is_library(self) -> bool {
        self.0.as_str().starts_with(LIBRARY_MARK)
    }
}

/// A top-level entity: its name, and the module that declares it.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Global {
    pub name: Symbol,
    pub module: ModuleId,
}

impl Global {
    /// An entity of the Prelude, such as `Eq` or `Int`.
    pub fn core(name: &str) -> Self {
        Global { name: Symbol::new(name), module: ModuleId::core() }
    }

    /// An entity of a library, by the module that declares it in GHC 9.0.
    pub fn library(module: &str, name: &str) -> Self {
        Global { name: Symbol::new(name), module: ModuleId::library(module) }
    }

    /// One of `[]`, `:`, `()`, `(,)`, `(,,)` …, `->` and `~`.
    pub fn builtin(name: &str) -> Self {
        Global { name: Symbol::new(name), module: ModuleId::builtin() }
    }

    /// The constructor of tuples with `size` components; unit for 0.
    pub fn tuple(size: usize) -> Self {
        Global::builtin(&format!("({})", ",".repeat(size.saturating_sub(1))))
    }

    /// The number of components, if this is a tuple constructor or unit.
    pub fn tuple_size(self) -> Option<usize> {
        match self.name.as_str().strip_prefix('(')?.as_bytes() {
            [b')'] => Some(0),
            commas @ [b',', ..] => Some(commas.len()),
            _ => None,
        }
    }
}

impl fmt::Display for Global {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(formatter)
    }
}

impl fmt::Debug for Global {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}", self.module.name(), self.name)
    }
}
