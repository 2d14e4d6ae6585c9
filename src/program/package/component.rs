//! A library, program, test or benchmark, with its conditions settled.

use crate::base::{ModuleId, Symbol, grow};
use crate::library::{Catalog, ModuleRef, Version};
use crate::program::cabal::Renaming;
use crate::program::{Flag, Options, cpp};
use rustc_hash::FxHashSet;
use std::path::PathBuf;
use std::sync::Arc;

pub struct Component {
    /// The package and the label, as in `parsec/lib`.
    pub id: String,
    pub package: Symbol,
    pub version: Version,
    /// The package's `.cabal` file.
    pub description: PathBuf,
    pub source_folders: Vec<PathBuf>,
    /// The edition and the extensions.
    pub flags: Vec<Flag>,
    pub cpp: cpp::Setup,
    pub catalog: Arc<Catalog>,
    pub listed: FxHashSet<Symbol>,
    pub exposed: FxHashSet<Symbol>,
    /// The modules that only a build writes.
    pub generated: Vec<Symbol>,
    pub reexports: Vec<(Symbol, Provider)>,
    /// A program's main module and function.
    pub entry: Option<(Symbol, Symbol)>,
    pub dependencies: Vec<Used>,
    /// A dependency is missing, which has been reported.
    pub is_incomplete: bool,
}

/// A library in `build-depends`.
pub struct Used {
    pub package: Symbol,
    pub library: Library,
    /// One for each entry in `mixins`.
    pub renamings: Vec<Renaming>,
}

#[derive(Clone)]
pub enum Library {
    Local(Arc<Component>),
    /// A place in the catalog.
    Installed(usize),
}

/// The module that a name in an import means.
#[derive(Clone)]
pub enum Provider {
    /// A module of another component, or with `None` of the one that was asked.
    Local(Option<Arc<Component>>, Symbol),
    Installed(ModuleRef),
}

impl PartialEq for Provider {
    fn eq(&self, other: &Provider) -> bool {
        match (self, other) {
            (Provider::Installed(one), Provider::Installed(other)) => one == other,
            (Provider::Local(one, name), Provider::Local(other, other_name)) => {
                name == other_name
                    && one.as_ref().map(|it| &it.id) == other.as_ref().map(|it| &it.id)
            }
            _ => false,
        }
    }
}

/// A chain of libraries can be as long as the file that describes them.
impl Drop for Component {
    fn drop(&mut self) {
        let parts = (std::mem::take(&mut self.dependencies), std::mem::take(&mut self.reexports));
        grow(move || drop(parts));
    }
}

impl Component {
    pub fn module_id(&self, name: Symbol) -> ModuleId {
        ModuleId::in_component(&self.id, name)
    }

    /// Whether a file's text is read alike in both.
    pub fn reads_like(&self, other: &Component) -> bool {
        (&self.id, &self.flags, &self.cpp, self.entry)
            == (&other.id, &other.flags, &other.cpp, other.entry)
    }

    /// What `import "package" name` can mean, the component's own modules first. More than one
    /// is ambiguous. Each comes with the package that it is in.
    pub fn providers(
        &self,
        name: Symbol,
        package: Option<Symbol>,
        options: &Options,
    ) -> Vec<(Symbol, Provider)> {
        let is_own = package.is_none_or(|it| it.as_str() == "this" || it == self.package);
        if is_own && self.origin(name, options).is_some() {
            return vec![(self.package, Provider::Local(None, name))];
        }
        let mut found = Vec::<(Symbol, Provider)>::new();
        for used in self.dependencies.iter().filter(|it| package.is_none_or(|p| p == it.package)) {
            let originals = used.renamings.iter().filter_map(|it| it.original(name));
            for provider in originals.filter_map(|original| self.exposed_by(used, original)) {
                if !found.iter().any(|(_, known)| *known == provider) {
                    found.push((used.package, provider));
                }
            }
        }
        found
    }

    fn exposed_by(&self, used: &Used, name: Symbol) -> Option<Provider> {
        let library = match &used.library {
            Library::Installed(package) => {
                return self.catalog.module(*package, name).map(Provider::Installed);
            }
            Library::Local(library) => library,
        };
        let reexport = library.reexports.iter().find(|it| it.0 == name).map(|it| it.1.clone());
        match reexport.or(library.exposed.contains(&name).then_some(Provider::Local(None, name)))? {
            Provider::Local(None, name) => Some(Provider::Local(Some(library.clone()), name)),
            provider => Some(provider),
        }
    }

    /// A library of the project that has the module, and does not expose it.
    pub fn hider_of(&self, name: Symbol, options: &Options) -> Option<Symbol> {
        let hides = |used: &&Used| match &used.library {
            Library::Local(library) => library.origin(name, options).is_some(),
            Library::Installed(package) => {
                self.catalog.packages()[*package].hidden.iter().any(|it| it == name.as_str())
                    || self.catalog.module(*package, name).is_some()
            }
        };
        self.dependencies.iter().find(hides).map(|used| used.package)
    }
}
