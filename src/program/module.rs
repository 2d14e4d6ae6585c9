//! One module taken through name resolution and type inference.

use super::file::File;
use super::parse::Draft;
use super::shipped::Shipped;
use super::{Fault, Options, Source};
use crate::base::{Dialect, Language, ModuleId, Symbol, grow};
use crate::infer::{self, Environment, Mode, Setting, Step, Work};
use crate::resolve::{self, Exports, Request, Scope};
use crate::syntax::ast;
use crate::types::Type;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use std::path::Path;
use std::sync::Arc;

/// A checked module. One with faults still has an interface for its importers.
pub struct Module {
    pub id: ModuleId,
    pub name: Symbol,
    pub file: Arc<File>,
    pub language: Language,
    pub signatures_only: bool,
    pub imports: Imports,
    /// How many inputs of the REPL lie behind its scope, itself included.
    pub inputs: usize,
    /// The resolved tree.
    pub tree: ast::Module,
    pub exports: Exports,
    pub scope: Scope,
    pub environment: Environment,
    pub bindings: Vec<(ast::Name, Type)>,
    /// In order of position.
    pub faults: Vec<Fault>,
    pub trace: Vec<Step>,
    pub work: Work,
}

/// What a module is checked against.
#[derive(Clone, Default)]
pub struct Imports {
    /// `None` for a module that is missing or unusable.
    pub named: IndexMap<Symbol, Option<Arc<Module>>>,
    /// Modules that give it no names: the shipped Prelude, whose types literals and `do` need
    /// whatever is imported, and what came before an input of the REPL.
    pub unnamed: Vec<Arc<Module>>,
}

impl Imports {
    fn modules(&self) -> impl Iterator<Item = &Arc<Module>> {
        self.unnamed.iter().chain(self.named.values().flatten())
    }

    fn environment(&self) -> Environment {
        let mut seen = FxHashSet::default();
        let distinct = self.modules().filter(|module| seen.insert(Arc::as_ptr(module)));
        Environment::merged(&distinct.map(|module| &module.environment).collect::<Vec<_>>())
    }
}

/// A chain of imports can be as long as the program is large.
impl Drop for Imports {
    fn drop(&mut self) {
        let parts = (std::mem::take(&mut self.named), std::mem::take(&mut self.unnamed));
        grow(move || drop(parts));
    }
}

/// What a check attends to, beyond the verdict.
#[derive(Clone, Default)]
pub struct Attention {
    /// Record how each binding got its type.
    pub trace: bool,
}

impl Module {
    pub(super) fn check(
        id: ModuleId,
        draft: Draft,
        imports: Imports,
        options: &Options,
        attention: Attention,
    ) -> Module {
        let name = draft.name();
        let Draft { file, language, signatures_only, mut tree, mut faults, .. } = draft;
        let request = Request {
            id,
            language: &language,
            signatures_only,
            imports: &|name| Some(imports.named.get(&name)?.as_ref()?.exports.clone()),
            outer: file.outer.as_ref().map(|outer| &outer.scope),
        };
        let resolved = grow(|| resolve::resolve_module(&mut tree, &request));
        faults.extend(resolved.errors.into_iter().map(Fault::Scope));

        let mode = Mode {
            signatures_only,
            main: resolved.main.filter(|_| file.outer.is_none()),
            faults: faults.iter().filter_map(Fault::damaged).collect(),
            trace: attention.trace,
        };
        let (limits, rules, environment) = (&options.limits, options.rules, &imports.environment());
        let setting = Setting { language: &language, limits, rules, environment };
        let checked = grow(|| infer::check_module(setting, id, &tree, &mode));
        faults.extend(checked.violations.into_iter().map(Fault::Class));
        faults.extend(checked.errors.into_iter().map(Fault::Type));
        faults.sort_by_key(|fault| fault.span().start);

        Module {
            id,
            name,
            inputs: file.outer.as_ref().map_or(0, |outer| outer.inputs + 1),
            file,
            language,
            signatures_only,
            imports,
            tree,
            exports: resolved.exports,
            scope: resolved.scope,
            environment: checked.environment,
            bindings: checked.bindings,
            faults,
            trace: checked.trace,
            work: checked.work,
        }
    }

    /// A module with nothing in it, from which to build one that needs no check.
    pub(super) fn blank(file: Arc<File>, language: Language) -> Module {
        let name = Symbol::new("Main");
        let (id, mut tree) = (ModuleId::library(name.as_str()), ast::Module::default());
        let imports = &|_| None;
        let request =
            Request { id, language: &language, signatures_only: true, imports, outer: None };
        let resolved = resolve::resolve_module(&mut tree, &request);
        Module {
            id,
            name,
            file,
            language,
            signatures_only: true,
            imports: Imports::default(),
            inputs: 0,
            tree,
            exports: resolved.exports,
            scope: resolved.scope,
            environment: Environment::default(),
            bindings: Vec::new(),
            faults: Vec::new(),
            trace: Vec::new(),
            work: Work::default(),
        }
    }

    /// A module that declares nothing, and so has the shipped Prelude's scope.
    pub fn empty(options: &Options) -> Module {
        let dialect = options.dialect.unwrap_or(Dialect::Haskell98);
        let file = Arc::new(File::of_text(Path::new("<prelude>"), String::new(), options));
        let draft = Draft::parse(&file, dialect, false, options);
        let prelude = Shipped::whole(dialect, std::iter::empty()).prelude();
        let mut imports = Imports::default();
        imports.named.insert(Symbol::new("Prelude"), prelude);
        Module::check(ModuleId::user(draft.name()), draft, imports, options, Attention::default())
    }

    pub fn source(&self) -> &Arc<Source> {
        &self.file.source
    }

    pub fn setting<'a>(&'a self, options: &'a Options) -> Setting<'a> {
        Setting {
            language: &self.language,
            limits: &options.limits,
            rules: options.rules,
            environment: &self.environment,
        }
    }

    /// All that this module is checked against, directly or not, each once.
    pub(super) fn below(&self) -> impl Iterator<Item = &Arc<Module>> {
        let (mut pending, mut seen) =
            (Vec::from_iter(self.imports.modules()), FxHashSet::default());
        std::iter::from_fn(move || {
            let module =
                std::iter::from_fn(|| pending.pop()).find(|it| seen.insert(Arc::as_ptr(it)))?;
            pending.extend(module.imports.modules());
            Some(module)
        })
    }

    /// This module, then those below it.
    pub fn closure(&self) -> impl Iterator<Item = &Module> {
        std::iter::once(self).chain(self.below().map(Arc::as_ref))
    }

    /// The text of a module that this one can refer to.
    pub fn source_of(&self, id: ModuleId) -> Option<&Arc<Source>> {
        self.closure().find(|module| module.id == id).map(Module::source)
    }
}
