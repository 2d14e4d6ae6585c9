//! The modules that one module is checked against.

use super::Module;
use super::libraries::Libraries;
use super::parse::Import;
use crate::base::{ModuleId, Span, Symbol, grow};
use crate::classes::{Engine, Violation};
use crate::infer::{Environment, Setting};
use crate::syntax::ast;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Imports {
    /// `None` for a module that is missing or unusable. A second module of one name is entered
    /// as `package:Name`.
    pub named: IndexMap<Symbol, Option<Arc<Module>>>,
    /// Modules that give it no names: the shipped Prelude, whose types literals and `do` need
    /// whatever is imported, and what came before an input of the REPL.
    pub unnamed: Vec<Arc<Module>>,
    pub(super) libraries: Option<Libraries>,
    /// Some code, here or below, cannot be seen: that of a tool, a splice or a missing package.
    pub(super) has_gaps: bool,
    /// The `hs-boot` files below whose modules are not.
    pub(super) boots: Vec<Arc<Module>>,
}

impl Imports {
    pub(super) fn modules(&self) -> impl Iterator<Item = &Arc<Module>> {
        self.unnamed.iter().chain(self.named.values().flatten())
    }

    pub(super) fn add(&mut self, import: Import, module: Option<Arc<Module>>) {
        let name = import.module.text;
        let key = match import.package {
            Some(package) if self.named.contains_key(&name) => {
                Symbol::new(&format!("{package}:{name}"))
            }
            _ => name,
        };
        self.named.insert(key, module);
    }

    /// Puts other modules in the place of those for which `other` has one.
    pub(super) fn replace(&mut self, other: impl Fn(&Arc<Module>) -> Option<Arc<Module>>) {
        for module in self.named.values_mut().flatten().chain(&mut self.boots) {
            if let Some(other) = other(module) {
                *module = other;
            }
        }
    }

    /// Whether both are the very same modules.
    pub(super) fn are_same(&self, other: &Imports) -> bool {
        fn addresses(imports: &Imports) -> impl Iterator<Item = Option<*const Module>> {
            let named = imports.named.values().map(Option::as_ref);
            named.chain(imports.unnamed.iter().map(Some)).map(|it| it.map(Arc::as_ptr))
        }
        self.named.keys().eq(other.named.keys()) && addresses(self).eq(addresses(other))
    }

    /// The modules that add something: those that another of them imports do not.
    pub(super) fn outermost(&self) -> Vec<&Arc<Module>> {
        let users = self.modules().filter(|module| !module.id.is_library());
        let inner = users.flat_map(|module| module.imports.modules()).filter(|it| !it.is_boot());
        let mut seen: FxHashSet<_> = inner.map(Arc::as_ptr).collect();
        self.modules().filter(|module| seen.insert(Arc::as_ptr(module))).collect()
    }

    /// The instances of families that disagree, and that only these imports bring together.
    pub(super) fn conflicts(&self, written: &[ast::Import], setting: Setting) -> Vec<Violation> {
        let Setting { language, limits, rules, environment } = setting;
        if !environment.classes().has_own_family_instances {
            return Vec::new();
        }
        let places: FxHashMap<*const Module, Span> = (written.iter().rev())
            .filter_map(|it| Some((self.named.get(&it.module.text)?.as_ref()?, it.module.span)))
            .map(|(module, span)| (Arc::as_ptr(module), span))
            .collect();
        let place = |module| places.get(&Arc::as_ptr(module)).copied().unwrap_or_default();
        let imports = self.outermost().into_iter().map(|it| (place(it), it.environment.classes()));
        let engine = Engine::new(rules, environment.classes().clone(), language, limits);
        engine.judge_imports(&Vec::from_iter(imports))
    }

    /// All that is declared below the module `own`.
    pub(super) fn environment(&mut self, own: ModuleId) -> Environment {
        if self.modules().any(|module| module.is_boot() || !module.imports.boots.is_empty()) {
            return self.environment_with_boots(own);
        }
        Environment::merged(&Vec::from_iter(self.outermost().into_iter().map(|it| &it.environment)))
    }
}

/// A chain of imports can be as long as the program is large.
impl Drop for Imports {
    fn drop(&mut self) {
        let parts = (std::mem::take(&mut self.named), std::mem::take(&mut self.unnamed));
        grow(move || drop(parts));
    }
}
