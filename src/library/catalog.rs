//! The packages that a program can use: the shipped ones, or those of an installed GHC.

use super::installed::Installation;
use super::{LibraryError, Package, Version, embedded, trex};
use crate::base::{Symbol, map_in_parallel, map_in_parallel_if};
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock, OnceLock};

/// A module, and the package that defines it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ModuleRef {
    /// An index into [`Catalog::packages`].
    pub package: usize,
    pub name: Symbol,
}

pub struct Catalog {
    installation: Option<Installation>,
    ghc_version: Version,
    packages: Vec<Package>,
    ids: FxHashMap<String, usize>,
    /// For each package: itself, and all that it depends on, nearest first.
    closures: Vec<OnceLock<Vec<usize>>>,
}

impl Catalog {
    pub fn shipped() -> Arc<Catalog> {
        static SHIPPED: LazyLock<Arc<Catalog>> =
            LazyLock::new(|| Catalog::new(None, embedded::ghc_version(), embedded::packages()));
        SHIPPED.clone()
    }

    /// The packages of GHC's own database, of the user's, and of the further `databases`.
    pub fn installed(ghc: &Path, databases: &[PathBuf]) -> Result<Arc<Catalog>, LibraryError> {
        let installation = Installation::at(ghc)?;
        let (version, mut packages) =
            (installation.version().clone(), installation.packages(databases)?);
        let mut seen = FxHashSet::default();
        packages.retain(|package| seen.insert(package.id.clone()));
        Ok(Catalog::new(Some(installation), version, packages))
    }

    /// A module that a project's build has left in `folder`, as signatures.
    pub fn built(&self, folder: &Path, module: &str) -> Option<&'static str> {
        let package = Package { import_dirs: vec![folder.to_owned()], ..Package::default() };
        let installation = self.installation.as_ref()?;
        installation
            .cached(&package, module)
            .or_else(|| installation.convert(&package, module).ok())
    }

    fn new(
        installation: Option<Installation>,
        ghc_version: Version,
        mut packages: Vec<Package>,
    ) -> Arc<Catalog> {
        packages.iter_mut().filter(|package| package.name == "base").for_each(trex::add_to);
        let ids = packages.iter().enumerate().map(|(index, it)| (it.id.clone(), index)).collect();
        let closures = vec![OnceLock::new(); packages.len()];
        Arc::new(Catalog { installation, ghc_version, packages, ids, closures })
    }

    pub fn is_shipped(&self) -> bool {
        self.installation.is_none()
    }

    pub fn ghc_version(&self) -> &Version {
        &self.ghc_version
    }

    pub fn packages(&self) -> &[Package] {
        &self.packages
    }

    /// The libraries of the packages with this name, newest first.
    pub fn named(&self, name: &str) -> Vec<usize> {
        let mut found: Vec<usize> =
            (0..self.packages.len()).filter(|&it| self.packages[it].name == name).collect();
        found.sort_by_key(|&it| std::cmp::Reverse(&self.packages[it].version));
        found
    }

    pub fn with_id(&self, id: &str) -> Option<usize> {
        self.ids.get(id).copied()
    }

    /// What `import name` means to a user of the package.
    pub fn module(&self, package: usize, name: Symbol) -> Option<ModuleRef> {
        match &self.packages.get(package)?.exposed(name.as_str())?.from {
            None => Some(ModuleRef { package, name }),
            Some((id, name)) => {
                Some(ModuleRef { package: self.with_id(id)?, name: Symbol::new(name) })
            }
        }
    }

    pub fn prelude(&self) -> Option<ModuleRef> {
        self.module(*self.named("base").first()?, Symbol::new("Prelude"))
    }

    /// What `import name` may mean in a file that belongs to no package.
    pub fn exposing(&self, name: Symbol) -> Vec<ModuleRef> {
        let exposed = (0..self.packages.len()).filter(|&it| self.packages[it].is_exposed);
        let found: IndexSet<ModuleRef> = exposed.filter_map(|it| self.module(it, name)).collect();
        found.into_iter().collect()
    }

    /// The folders of C headers that a user of these packages gets.
    pub fn include_dirs(&self, packages: &[usize]) -> Vec<PathBuf> {
        let all: IndexSet<&usize> = packages.iter().flat_map(|&it| self.closure(it)).collect();
        all.into_iter().flat_map(|&it| self.packages[it].include_dirs.iter().cloned()).collect()
    }

    fn closure(&self, package: usize) -> &[usize] {
        let Some(closure) = self.closures.get(package) else { return &[] };
        closure.get_or_init(|| {
            let (mut found, mut next) = (IndexSet::from([package]), 0);
            while let Some(&user) = found.get_index(next) {
                found.extend(self.packages[user].depends.iter().filter_map(|id| self.with_id(id)));
                next += 1;
            }
            found.into_iter().collect()
        })
    }

    /// The modules that an interface of `package` may mean by `name`, likeliest first.
    pub(super) fn homes(&self, package: usize, name: &str) -> impl Iterator<Item = ModuleRef> {
        let defining = self.closure(package).iter().filter(|&&it| self.packages[it].defines(name));
        defining.map(|&package| ModuleRef { package, name: Symbol::new(name) })
    }

    /// The modules as signatures. Those that need a run of GHC are converted in parallel, and
    /// `on_converted` is told after each how many these are.
    pub(super) fn texts(
        &self,
        modules: &[ModuleRef],
        on_converted: &(dyn Fn(usize) + Sync),
    ) -> Vec<Result<&'static str, LibraryError>> {
        let at_hand = |module: &ModuleRef| {
            let (package, name) = (&self.packages[module.package], module.name.as_str());
            trex::text(package, name).or_else(|| match &self.installation {
                Some(installation) => installation.cached(package, name),
                None => embedded::text(&package.name, name),
            })
        };
        let found = map_in_parallel_if(!self.is_shipped(), modules.iter().collect(), at_hand);
        let missing: Vec<_> = modules.iter().zip(&found).filter(|(_, it)| it.is_none()).collect();
        let count = missing.len();
        let mut converted = map_in_parallel(missing, |(&module, _)| {
            let text = self.convert(module);
            on_converted(count);
            text
        })
        .into_iter();
        found.into_iter().filter_map(|text| text.map(Ok).or_else(|| converted.next())).collect()
    }

    fn convert(&self, module: ModuleRef) -> Result<&'static str, LibraryError> {
        let (package, name) = (&self.packages[module.package], module.name.as_str());
        let installation = self.installation.as_ref().ok_or_else(|| LibraryError::Interface {
            package: package.title(),
            module: name.into(),
            reason: "no GHC is in use".into(),
        })?;
        installation.convert(package, name)
    }
}
