//! The Prelude and the libraries, as signature-only Haskell modules.
//!
//! Start-up must not grow with the library, so only the modules that a program imports are
//! looked at, and of those only the declarations that it can reach are parsed.

mod outline;
mod reach;
mod sources;

use crate::base::{Dialect, Language, Limits, ModuleId, Symbol};
use crate::syntax::ast::Module;
use crate::syntax::{Parsed, parse_declarations};
use outline::Outline;
use reach::Reached;
use rustc_hash::FxHashSet;
use sources::Source;
use std::ops::Range;

/// A shipped module, parsed but not resolved.
pub struct LibraryModule {
    pub id: ModuleId,
    pub path: &'static str,
    pub text: &'static str,
    pub tree: Module,
}

/// Whether a program may import this module.
pub fn has_module(dialect: Dialect, name: &str) -> bool {
    sources::find(dialect, name).is_some_and(Source::is_public)
}

/// The modules that a program may import, sorted.
pub fn modules(dialect: Dialect) -> Vec<&'static str> {
    let public = sources::all(dialect).iter().filter(|source| source.is_public());
    let mut names: Vec<_> = public.map(|source| Symbol::new(&source.name()).as_str()).collect();
    names.sort_unstable();
    names
}

/// `Prelude.Core`, the `roots` and all that they import, each after its imports. With `reach`,
/// the names in a program, the modules hold only what can matter to that program.
pub fn load(
    dialect: Dialect,
    roots: &[Symbol],
    reach: Option<&FxHashSet<Symbol>>,
) -> Vec<LibraryModule> {
    let mut loader = Loader {
        language: Language::for_signatures(dialect),
        seen: FxHashSet::default(),
        opened: Vec::new(),
    };
    loader.open(ModuleId::core().name());
    roots.iter().for_each(|root| loader.open(root.as_str()));
    let outlines = loader.opened.iter().map(|module| &module.outline);
    let reached = reach.map(|names| Reached::starting_from(names, dialect, outlines));
    let finish = |module: Opened| module.finish(reached.as_ref(), &loader.language);
    loader.opened.into_iter().map(finish).collect()
}

struct Loader {
    language: Language,
    seen: FxHashSet<&'static str>,
    opened: Vec<Opened>,
}

impl Loader {
    fn open(&mut self, name: &'static str) {
        if !self.seen.insert(name) {
            return;
        }
        let Some(source) = sources::find(self.language.dialect, name) else { return };
        let (id, outline) = (ModuleId::library(name), Outline::of(source.text));
        let mut module = Opened { id, source, outline, parsed: Parsed::default() };
        module.parse(0..module.outline.header_end, &self.language);
        module.parsed.tree.imports.iter().for_each(|import| self.open(import.module.text.as_str()));
        self.opened.push(module);
    }
}

/// A module of which only the header and the imports have been parsed.
struct Opened {
    id: ModuleId,
    source: &'static Source,
    outline: Outline,
    parsed: Parsed<Module>,
}

impl Opened {
    fn parse(&mut self, range: Range<usize>, language: &Language) {
        parse_declarations(self.source.text, range, language, &Limits::default(), &mut self.parsed);
    }

    fn finish(mut self, reached: Option<&Reached>, language: &Language) -> LibraryModule {
        for range in self.outline.ranges(|entry| reached.is_none_or(|it| it.includes(entry))) {
            self.parse(range, language);
        }
        debug_assert!(self.parsed.errors.is_empty(), "{} does not parse", self.source.path);
        let mut tree = self.parsed.tree;
        reached.into_iter().for_each(|reached| reached.trim(&mut tree));
        LibraryModule { id: self.id, path: self.source.path, text: self.source.text, tree }
    }
}
