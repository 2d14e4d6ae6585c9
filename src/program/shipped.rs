//! The shipped modules, checked: the slice that one program reaches, or whole.

use super::file::File;
use super::module::Imports;
use super::parse::Draft;
use super::{Attention, Module, Options, Source};
use crate::base::persistent::Map;
use crate::base::{Dialect, Language, ModuleId, Symbol};
use crate::library::{self, LibraryModule};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

#[derive(Clone)]
pub struct Shipped {
    dialect: Dialect,
    modules: Map<Symbol, Arc<Module>>,
}

impl Shipped {
    fn empty(dialect: Dialect) -> Shipped {
        Shipped { dialect, modules: Map::default() }
    }

    /// The Prelude and those of `wanted` that exist, with only what `reach` needs of them.
    pub fn sliced(
        dialect: Dialect,
        wanted: impl Iterator<Item = Symbol>,
        reach: &FxHashSet<Symbol>,
    ) -> Shipped {
        let mut shipped = Shipped::empty(dialect);
        shipped.load(wanted, Some(reach));
        shipped
    }

    /// The Prelude and those of `wanted` that exist. Each is checked once in a process.
    pub fn whole(dialect: Dialect, wanted: impl Iterator<Item = Symbol>) -> Shipped {
        static CACHE: LazyLock<Mutex<FxHashMap<Dialect, Shipped>>> = LazyLock::new(Mutex::default);
        let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
        let shipped = cache.entry(dialect).or_insert_with(|| Shipped::empty(dialect));
        shipped.load(wanted, None);
        shipped.clone()
    }

    /// A module that users may import.
    pub fn get(&self, name: Symbol) -> Option<Arc<Module>> {
        let is_public = library::has_module(self.dialect, name.as_str());
        self.modules.get(&name).filter(|_| is_public).cloned()
    }

    pub fn prelude(&self) -> Option<Arc<Module>> {
        self.get(Symbol::new("Prelude"))
    }

    fn load(&mut self, wanted: impl Iterator<Item = Symbol>, reach: Option<&FxHashSet<Symbol>>) {
        let mut roots: Vec<Symbol> = wanted.chain([Symbol::new("Prelude")]).collect();
        roots.sort();
        roots.dedup();
        roots.retain(|root| {
            !self.modules.contains_key(root) && library::has_module(self.dialect, root.as_str())
        });
        if roots.is_empty() {
            return;
        }
        for module in library::load(self.dialect, &roots, reach) {
            let name = Symbol::new(module.id.name());
            if !self.modules.contains_key(&name) {
                self.modules.insert(name, Arc::new(self.check(module)));
            }
        }
    }

    /// The user's limits and rules play no part, so one result serves every run.
    fn check(&self, module: LibraryModule) -> Module {
        let mut imports = Imports::default();
        imports.unnamed.extend(self.modules.get(&Symbol::new(ModuleId::core().name())).cloned());
        for import in &module.tree.imports {
            let name = import.module.text;
            imports.named.insert(name, self.modules.get(&name).cloned());
        }
        let draft = Draft {
            file: Arc::new(File::plain(Source::new(module.path, module.text))),
            language: Language::for_signatures(self.dialect),
            signatures_only: true,
            tree: module.tree,
            faults: Vec::new(),
            mentions: FxHashSet::default(),
        };
        Module::check(module.id, draft, imports, &Options::default(), Attention::default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shipped_module_checks() {
        for dialect in [Dialect::Haskell98, Dialect::Modern] {
            let names = library::modules(dialect).into_iter().map(Symbol::new);
            let shipped = Shipped::whole(dialect, names);
            assert!(shipped.modules.len() > 30);
            for module in shipped.modules.values() {
                let faults = module.faults.iter();
                let faults: Vec<_> = faults.map(|it| module.source().slice(it.span())).collect();
                assert!(faults.is_empty(), "{dialect} {}: {faults:#?}", module.name);
            }
        }
    }
}
