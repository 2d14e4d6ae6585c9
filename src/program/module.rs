//! One module taken through name resolution and type inference.

use super::file::File;
pub(super) use super::imports::Imports;
use super::libraries::Libraries;
use super::package::is_interface;
use super::parse::Draft;
use super::shipped::Needs;
use super::{Fault, Options, ProgramError, Reach, Source};
use crate::base::{Dialect, Language, ModuleId, Symbol, grow};
use crate::infer::{self, Environment, Mode, Setting, Step, Work};
use crate::library::Catalog;
use crate::resolve::{self, Exports, Namespace, Request, Scope};
use crate::syntax::ast;
use crate::types::Type;
use rustc_hash::FxHashSet;
use std::path::Path;
use std::sync::Arc;

/// The name of the file of a module that declares nothing.
const EMPTY: &str = "<prelude>";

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

/// What a check attends to, beyond the verdict.
#[derive(Clone, Default)]
pub struct Attention<'a> {
    /// Record how each binding got its type.
    pub trace: bool,
    /// May be given the module's [interface](Module::interface) while bodies are yet to be checked.
    pub on_interface: Option<&'a dyn Fn(Module)>,
}

impl Module {
    pub(super) fn check(
        id: ModuleId,
        draft: Draft,
        mut imports: Imports,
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

        let entry = file.component.as_ref().and_then(|component| component.entry);
        let main = match entry {
            _ if file.outer.is_some() => None,
            Some((module, _)) if module != name => None,
            Some((_, function)) if resolved.main.is_none_or(|main| main.text != function) => {
                let mut binders = tree.values.bindings.iter().flat_map(|it| it.binders());
                binders.find(|binder| binder.text == function).copied()
            }
            _ => resolved.main,
        };
        let mode = Mode {
            signatures_only,
            main,
            faults: faults.iter().filter_map(Fault::damaged).collect(),
            trace: attention.trace,
        };
        let scope = resolved.scope.clone();
        let environment = imports.environment(id).seeing(move |name| scope.has_value(name));
        imports.has_gaps |= faults.iter().any(Fault::is_splice);
        let mut module = Module {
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
            environment,
            bindings: Vec::new(),
            faults,
            trace: Vec::new(),
            work: Work::default(),
        };

        let on_types = |environment: &Environment| {
            if let Some(tell) = attention.on_interface.filter(|_| !is_interface(&module.file.path))
            {
                tell(Module { environment: environment.clone(), ..module.interface() });
            }
        };
        let setting = module.setting(options);
        let checked = grow(|| infer::check_module(setting, id, &module.tree, &mode, &on_types));
        let conflicts = module.imports.conflicts(&module.tree.imports, setting);
        module.faults.extend(conflicts.into_iter().chain(checked.violations).map(Fault::Class));
        module.faults.extend(checked.errors.into_iter().map(Fault::Type));
        (module.environment, module.bindings) = (checked.environment, checked.bindings);
        (module.trace, module.work) = (checked.trace, checked.work);
        if module.faults.is_empty() && !module.is_boot() && module.file.outer.is_none() {
            module.faults = module.broken_promises();
            module.faults.extend(module.missing_main().filter(|_| main.is_none()));
        }
        if is_interface(&module.file.path) {
            // GHC has accepted it. What cannot be read of it is left without a type.
            module.imports.has_gaps |= !std::mem::take(&mut module.faults).is_empty();
        }
        module.faults.sort_by_key(|fault| fault.span().start);
        if module.imports.has_gaps {
            module.forgive_gaps();
        }
        module
    }

    /// As much of the module as is needed to check its importers.
    pub(super) fn interface(&self) -> Module {
        Module {
            file: self.file.clone(),
            language: self.language.clone(),
            imports: self.imports.clone(),
            exports: self.exports.clone(),
            scope: self.scope.clone(),
            environment: self.environment.clone(),
            tree: ast::Module::default(),
            bindings: Vec::new(),
            faults: Vec::new(),
            trace: Vec::new(),
            ..*self
        }
    }

    fn missing_main(&self) -> Option<Fault> {
        let (module, function) = self.file.component.as_ref()?.entry?;
        let is_missing = self.exports.get(Namespace::Value, function).is_none();
        let span = self.tree.name.map(|name| name.span).unwrap_or_default();
        (module == self.name && is_missing && !self.imports.has_gaps && !self.file.is_unusable)
            .then_some(Fault::Program(ProgramError::NoMain(function, span)))
    }

    /// Code that cannot be seen may declare any instance, and one splice is enough to report.
    fn forgive_gaps(&mut self) {
        let mut has_splice = false;
        self.faults.retain(|fault| match fault {
            Fault::Type(error) => !matches!(*error.fault, infer::Fault::MissingInstance { .. }),
            _ => !(fault.is_splice() && std::mem::replace(&mut has_splice, true)),
        });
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
        Module::empty_on(None, options)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.file.path == Path::new(EMPTY)
    }

    /// The same, with the Prelude of these libraries.
    pub(super) fn empty_on(catalog: Option<&Arc<Catalog>>, options: &Options) -> Module {
        let guess = options.edition_of_ghc().map_or(Dialect::Haskell98, |_| Dialect::Modern);
        let dialect = options.dialect.unwrap_or(guess);
        let file = Arc::new(File::of_text(Path::new(EMPTY), String::new(), options));
        let draft = Draft::parse(&file, dialect, false, options);
        let needs = Needs::of(std::iter::once(&draft), Reach::Whole);
        let libraries = Libraries::load(None, (catalog, dialect), [].iter(), &needs, options);
        let mut imports = Imports::default();
        imports.named.insert(Symbol::new("Prelude"), libraries.prelude());
        imports.libraries = Some(libraries);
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
        let namesakes = || self.closure().filter(move |module| module.id == id);
        let module = namesakes().find(|it| !it.is_boot()).or_else(|| namesakes().next())?;
        // A converted library has no text to point into.
        Some(module.source()).filter(|source| !(id.is_library() && source.text.is_empty()))
    }
}
