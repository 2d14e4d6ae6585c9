//! The Prelude and the libraries of Haskell 98, as signature-only modules that are kept by hand.
//!
//! Start-up must not grow with the library, so only the modules that a program imports are
//! looked at, and of those only the declarations that it can reach are parsed.

mod outline;
mod reach;
mod sources;

use crate::base::{Dialect, Language, Limits, ModuleId, Symbol};
use crate::resolve::{Exports, Namespace, Request, resolve_module};
use crate::syntax::ast::Module;
use crate::syntax::{Parsed, parse_declarations};
use outline::Outline;
use reach::Reached;
use rustc_hash::{FxHashMap, FxHashSet};
use sources::Source;

/// A shipped module, parsed but not resolved.
pub struct LibraryModule {
    pub id: ModuleId,
    pub path: &'static str,
    pub text: &'static str,
    pub tree: Module,
}

/// Whether a program may import this module.
pub fn has_module(name: &str) -> bool {
    sources::find(name).is_some_and(Source::is_public)
}

/// The modules that a program may import, sorted.
pub fn modules() -> Vec<&'static str> {
    let public = sources::ALL.iter().filter(|source| source.is_public());
    let mut names: Vec<_> = public.map(|source| Symbol::new(&source.name()).as_str()).collect();
    names.sort_unstable();
    names
}

/// Whether some shipped module declares a value, type or class of this name.
pub fn declares(name: &str) -> bool {
    let mut mentioning = sources::ALL.iter().filter(|source| source.text.contains(name));
    mentioning.any(|source| Outline::of(source.text).names().any(|it| it == name))
}

/// The modules that export a value, type or class of this name.
pub fn exporters(name: &str) -> Vec<&'static str> {
    if !declares(name) {
        return Vec::new();
    }
    let (mut public, name) = (modules(), Symbol::new(name));
    let roots: Vec<Symbol> = public.iter().map(|module| Symbol::new(module)).collect();
    let (language, reach) =
        (Language::for_signatures(Dialect::Haskell98), FxHashSet::from_iter([name]));
    let mut all: FxHashMap<Symbol, Exports> = FxHashMap::default();
    for LibraryModule { id, mut tree, .. } in load(&roots, Some(&reach)) {
        let imports = &|module| all.get(&module).cloned();
        let request =
            Request { id, language: &language, signatures_only: true, imports, outer: None };
        let exports = resolve_module(&mut tree, &request).exports;
        all.insert(Symbol::new(id.name()), exports);
    }
    let has = |it: &Exports| it.get(Namespace::Value, name).or(it.get(Namespace::Type, name));
    public.retain(|module| all.get(&Symbol::new(module)).and_then(has).is_some());
    public
}

/// `Prelude.Core`, the `roots` and all that they import, each after its imports. With `reach`,
/// the names in a program, the modules hold only what can matter to that program.
pub fn load(roots: &[Symbol], reach: Option<&FxHashSet<Symbol>>) -> Vec<LibraryModule> {
    let mut loader = Loader {
        language: Language::for_signatures(Dialect::Haskell98),
        seen: FxHashSet::default(),
        opened: Vec::new(),
    };
    loader.open(ModuleId::core().name());
    roots.iter().for_each(|root| loader.open(root.as_str()));
    let outlines = loader.opened.iter().map(|module| &module.outline);
    let reached = reach.map(|names| Reached::starting_from(names, outlines));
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
        let Some(source) = sources::find(name) else { return };
        let (id, outline) = (ModuleId::library(name), Outline::of(source.text));
        let mut module = Opened { id, source, outline, parsed: Parsed::default() };
        module.parse(&source.text[..module.outline.header_end], &self.language);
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
    fn parse(&mut self, text: &str, language: &Language) {
        parse_declarations(text, 0..text.len(), language, &Limits::default(), &mut self.parsed);
    }

    fn finish(mut self, reached: Option<&Reached>, language: &Language) -> LibraryModule {
        let text = self.outline.only(|entry| reached.is_none_or(|it| it.includes(entry)));
        self.parse(&text, language);
        debug_assert!(self.parsed.errors.is_empty(), "{} does not parse", self.source.path);
        let mut tree = self.parsed.tree;
        reached.into_iter().for_each(|reached| reached.trim(&mut tree));
        LibraryModule { id: self.id, path: self.source.path, text: self.source.text, tree }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Resolves what `load` gives, and insists that nothing is missing from it.
    fn resolved(roots: &[Symbol], reach: Option<&FxHashSet<Symbol>>) -> FxHashMap<Symbol, Exports> {
        let (language, mut all) =
            (Language::for_signatures(Dialect::Haskell98), FxHashMap::default());
        for mut module in load(roots, reach) {
            let imports = &|name| all.get(&name).cloned();
            let id = module.id;
            let request =
                Request { id, language: &language, signatures_only: true, imports, outer: None };
            let resolved = resolve_module(&mut module.tree, &request);
            assert!(resolved.errors.is_empty(), "{}: {:?}", module.path, resolved.errors);
            all.insert(Symbol::new(id.name()), resolved.exports);
        }
        all
    }

    #[test]
    fn the_outline_finds_exactly_the_names_that_the_parser_does() {
        let roots: Vec<Symbol> = modules().into_iter().map(Symbol::new).collect();
        let language = Language::for_signatures(Dialect::Haskell98);
        for mut module in load(&roots, None) {
            module.tree.exports = None;
            let (id, imports) = (module.id, &|_| None);
            let request =
                Request { id, language: &language, signatures_only: true, imports, outer: None };
            let own = resolve_module(&mut module.tree, &request).exports;
            let own = [own.names(Namespace::Value), own.names(Namespace::Type)].concat();
            let parsed: FxHashSet<&str> = own.iter().map(|it| it.name.as_str()).collect();
            let outlined: FxHashSet<&str> = Outline::of(module.text).names().collect();
            assert_eq!(outlined, parsed, "{}", module.path);
        }
    }

    #[test]
    fn a_slice_for_one_name_resolves_and_gives_it_the_same_meaning() {
        for module in modules().into_iter().map(Symbol::new) {
            let whole = &resolved(&[module], None)[&module];
            for namespace in [Namespace::Value, Namespace::Type] {
                // A sample keeps this quick: the first name, and every fortieth after it.
                for global in whole.names(namespace).into_iter().step_by(40) {
                    let reach = FxHashSet::from_iter([global.name]);
                    let slice = &resolved(&[module], Some(&reach))[&module];
                    assert_eq!(slice.get(namespace, global.name), Some(global));
                }
            }
        }
    }

    #[test]
    fn a_program_that_names_nothing_gets_a_small_part_of_the_prelude() {
        let instances = |reach| load(&[], reach)[0].tree.instances.len();
        assert!(instances(Some(&FxHashSet::default())) * 2 < instances(None));
    }
}
