//! The library modules that a program imports, checked: the slice that it reaches, or whole.

use super::file::File;
use super::module::Imports;
use super::parse::Draft;
use super::{Attention, Module, Options, Progress, Reach, Source};
use crate::base::persistent::Map;
use crate::base::{Dialect, Language, ModuleId, Symbol};
use crate::library::by_hand::{self, LibraryModule};
use crate::library::{self, Catalog, LibraryError, Linked, ModuleRef, Offer};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

pub use crate::library::Needs;

const PRELUDE: &str = "Prelude";

#[derive(Clone)]
pub struct Shipped {
    dialect: Dialect,
    by_name: Map<Symbol, Arc<Module>>,
    /// `None` for the modules that are kept by hand.
    converted: Option<Arc<Converted>>,
}

#[derive(Clone)]
struct Converted {
    linked: Linked,
    modules: FxHashMap<ModuleRef, Result<Arc<Module>, LibraryError>>,
    /// The modules that have all their exports.
    whole: FxHashSet<ModuleRef>,
}

impl Needs {
    pub(super) fn of<'a>(drafts: impl Iterator<Item = &'a Draft>, reach: Reach) -> Needs {
        let mut needs = Needs { whole: reach == Reach::Whole, ..Needs::default() };
        for draft in drafts {
            needs.mentions.extend(&draft.mentions);
            let unspelt = library::by_syntax(draft.file.code(), &draft.language);
            needs.mentions.extend(unspelt.map(Symbol::new));
            needs.extensions.extend(draft.language.extensions());
        }
        needs
    }

    fn everything() -> Needs {
        Needs { whole: true, ..Needs::default() }
    }
}

impl Shipped {
    /// The Prelude and the `wanted` modules of a catalog, for one program.
    pub fn load(
        catalog: &Arc<Catalog>,
        dialect: Dialect,
        wanted: &[ModuleRef],
        needs: &Needs,
        options: &Options,
    ) -> Shipped {
        Shipped::starting(catalog, dialect, needs).extended(wanted, needs, options)
    }

    /// The shipped Prelude and those of `wanted` that exist.
    pub fn load_by_name(
        dialect: Dialect,
        wanted: impl Iterator<Item = Symbol>,
        needs: &Needs,
    ) -> Shipped {
        if dialect == Dialect::Modern {
            let start = Shipped::starting(&Catalog::shipped(), dialect, needs);
            return start.extended_by_name(wanted, needs, &Options::default());
        }
        static WHOLE: LazyLock<Mutex<Shipped>> = LazyLock::new(|| Shipped::by_hand().into());
        if !needs.whole {
            return Shipped::by_hand().with_by_hand(wanted, Some(&needs.mentions));
        }
        // Whole modules depend on nothing else, so each is checked once in a process.
        let mut whole = WHOLE.lock().unwrap_or_else(PoisonError::into_inner);
        *whole = whole.with_by_hand(wanted, None);
        whole.clone()
    }

    pub fn sliced(
        dialect: Dialect,
        wanted: impl Iterator<Item = Symbol>,
        reach: &FxHashSet<Symbol>,
    ) -> Shipped {
        Shipped::load_by_name(
            dialect,
            wanted,
            &Needs { mentions: reach.clone(), ..Needs::default() },
        )
    }

    /// The whole shipped Prelude is checked once in a process.
    fn starting(catalog: &Arc<Catalog>, dialect: Dialect, needs: &Needs) -> Shipped {
        fn empty(catalog: &Arc<Catalog>) -> Shipped {
            let linked = Linked::new(catalog.clone());
            let (modules, whole) = Default::default();
            let converted = Some(Arc::new(Converted { linked, modules, whole }));
            Shipped { dialect: Dialect::Modern, by_name: Map::default(), converted }
        }
        static WHOLE: LazyLock<Shipped> = LazyLock::new(|| {
            empty(&Catalog::shipped()).extended(&[], &Needs::everything(), &Options::default())
        });
        let is_shared = needs.whole && Arc::ptr_eq(catalog, &Catalog::shipped());
        Shipped { dialect, ..if is_shared { WHOLE.clone() } else { empty(catalog) } }
    }

    /// With more modules or names. What was checked against `self` can be used beside these.
    pub fn extended(&self, wanted: &[ModuleRef], needs: &Needs, options: &Options) -> Shipped {
        let Some(converted) = &self.converted else {
            return self.extended_by_name(wanted.iter().map(|it| it.name), needs, options);
        };
        let (mut converted, mut by_name) = (Converted::clone(converted), self.by_name.clone());
        let Some(prelude) = converted.linked.catalog().prelude() else { return self.clone() };
        let mut seen = FxHashSet::from_iter([prelude]);
        let is_new = |module: &ModuleRef| !converted.whole.contains(module) && seen.insert(*module);
        let imports =
            Vec::from_iter([prelude].into_iter().chain(wanted.iter().copied().filter(is_new)));

        let done = AtomicUsize::new(0);
        let on_converted = |among: usize| {
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            let progress = Progress { done, total: done + among };
            options.on_progress.iter().for_each(|report| report(progress));
        };
        let whole = needs.whole || converted.whole.contains(&prelude);
        let offers =
            converted.linked.extend(&imports, &Needs { whole, ..needs.clone() }, &on_converted);
        let language = Language::for_signatures(self.dialect);
        for (module, offer) in imports.into_iter().zip(offers) {
            let offered = offer.map(|offer| Arc::new(importable(module, offer, &language)));
            if module == prelude || module.name != prelude.name {
                by_name.extend(offered.iter().map(|it| (module.name, it.clone())));
            }
            converted.modules.insert(module, offered);
            converted.whole.extend(whole.then_some(module));
        }
        Shipped { dialect: self.dialect, by_name, converted: Some(Arc::new(converted)) }
    }

    /// The same for a file that belongs to no package. Names that mean nothing are passed over.
    pub fn extended_by_name(
        &self,
        wanted: impl Iterator<Item = Symbol>,
        needs: &Needs,
        options: &Options,
    ) -> Shipped {
        if self.converted.is_none() {
            return self.with_by_hand(wanted, None);
        }
        let catalog = self.catalog();
        let found = wanted.filter_map(|name| catalog.exposing(name).first().copied());
        self.extended(&found.collect::<Vec<_>>(), needs, options)
    }

    pub fn catalog(&self) -> Arc<Catalog> {
        self.converted.as_ref().map_or_else(Catalog::shipped, |it| it.linked.catalog().clone())
    }

    /// One of the modules that were wanted.
    pub fn module(&self, module: ModuleRef) -> Result<Arc<Module>, LibraryError> {
        let found = match &self.converted {
            Some(converted) => converted.modules.get(&module).cloned(),
            None => self.get(module.name).map(Ok),
        };
        found.unwrap_or_else(|| Err(LibraryError::NotInstalled("base".into())))
    }

    /// One of the modules that were wanted, if it exists and could be read.
    pub fn get(&self, name: Symbol) -> Option<Arc<Module>> {
        let is_public =
            self.converted.is_some() || library::has_module(self.dialect, name.as_str());
        self.by_name.get(&name).filter(|_| is_public).cloned()
    }

    /// It also holds what syntax needs, whatever a module imports.
    pub fn prelude(&self) -> Option<Arc<Module>> {
        self.get(Symbol::new(PRELUDE))
    }

    fn by_hand() -> Shipped {
        Shipped { dialect: Dialect::Haskell98, by_name: Map::default(), converted: None }
    }

    fn with_by_hand(
        &self,
        wanted: impl Iterator<Item = Symbol>,
        reach: Option<&FxHashSet<Symbol>>,
    ) -> Shipped {
        let mut roots: Vec<Symbol> = wanted.chain([Symbol::new(PRELUDE)]).collect();
        roots.sort();
        roots.dedup();
        roots.retain(|root| {
            !self.by_name.contains_key(root) && library::has_module(self.dialect, root.as_str())
        });
        let mut shipped = self.clone();
        if roots.is_empty() {
            return shipped;
        }
        for module in by_hand::load(&roots, reach) {
            let name = Symbol::new(module.id.name());
            if !shipped.by_name.contains_key(&name) {
                shipped.by_name.insert(name, Arc::new(shipped.check(module)));
            }
        }
        shipped
    }

    /// The user's limits and rules play no part, so one result serves every run.
    fn check(&self, module: LibraryModule) -> Module {
        let mut imports = Imports::default();
        imports.unnamed.extend(self.by_name.get(&Symbol::new(ModuleId::core().name())).cloned());
        for import in &module.tree.imports {
            let name = import.module.text;
            imports.named.insert(name, self.by_name.get(&name).cloned());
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

/// A converted module has no text of its own: its declarations are checked with all the others.
fn importable(module: ModuleRef, offer: Offer, language: &Language) -> Module {
    let file = File::plain(Source::new(format!("modern/{}.hs", module.name), ""));
    let Offer { id, exports, environment } = offer;
    let blank = Module::blank(Arc::new(file), language.clone());
    Module { id, name: module.name, exports, environment, ..blank }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Global;
    use crate::resolve::Namespace;

    #[test]
    fn every_module_that_is_kept_by_hand_checks() {
        let names = library::modules(Dialect::Haskell98).into_iter().map(Symbol::new);
        let shipped = Shipped::load_by_name(Dialect::Haskell98, names, &Needs::everything());
        assert!(shipped.by_name.len() > 30);
        for module in shipped.by_name.values() {
            let faults = module.faults.iter();
            let faults: Vec<_> = faults.map(|it| module.source().slice(it.span())).collect();
            assert!(faults.is_empty(), "{}: {faults:#?}", module.name);
        }
    }

    fn converted(wanted: &[&str], needs: &Needs) -> Shipped {
        let shipped =
            Shipped::load_by_name(Dialect::Modern, wanted.iter().map(|it| Symbol::new(it)), needs);
        let converted = shipped.converted.as_ref().unwrap();
        assert!(converted.linked.rejected.is_empty(), "{}", converted.linked.rejected.join("\n"));
        let failures: Vec<_> =
            converted.modules.values().filter_map(|it| it.as_ref().err()).collect();
        assert!(failures.is_empty(), "{failures:#?}");
        shipped
    }

    fn mentioning(name: Symbol) -> Needs {
        Needs { mentions: FxHashSet::from_iter([name]), ..Needs::default() }
    }

    #[test]
    fn every_converted_module_checks_and_means_the_same_in_a_slice() {
        let modules = library::modules(Dialect::Modern);
        let all = converted(&modules, &Needs::everything());
        assert!(modules.len() > 400);
        // A sample keeps this quick.
        for module in modules.into_iter().step_by(17) {
            let whole = all.get(Symbol::new(module)).unwrap();
            for namespace in [Namespace::Value, Namespace::Type] {
                let Some(&global) = whole.exports.names(namespace).last() else { continue };
                let slice = converted(&[module], &mentioning(global.name));
                let slice = slice.get(whole.name).unwrap();
                assert_eq!(slice.exports.get(namespace, global.name), Some(global));
                let meaning = |it: &Module| match namespace {
                    Namespace::Value => it.environment.value(global),
                    Namespace::Type => it.environment.type_constructor(global),
                };
                assert!(
                    meaning(&whole).is_some() && meaning(&slice) == meaning(&whole),
                    "{global:?}"
                );
            }
        }
    }

    #[test]
    fn the_prelude_exports_exactly_what_has_the_core_home() {
        let prelude = converted(&[], &Needs::everything()).prelude().unwrap();
        let names =
            [Namespace::Value, Namespace::Type].map(|it| prelude.exports.names(it)).concat();
        assert!(names.len() > 250);
        assert_eq!(names.into_iter().find(|it| it.module != ModuleId::core()), None);
    }

    #[test]
    fn a_program_pays_for_no_name_that_it_does_not_reach() {
        let shipped = converted(&["Data.Map"], &mentioning(Symbol::new("size")));
        let map = shipped.get(Symbol::new("Data.Map")).unwrap();
        assert_eq!(map.exports.names(Namespace::Value).len(), 1);
        let has = |global| map.environment.type_constructor(global).is_some();
        assert!(has(Global::core("Int")));
        assert!(!has(Global::library("GHC.Prim", "Int#")) && !has(Global::core("Read")));
    }
}
