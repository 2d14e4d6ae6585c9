//! Settles a package's flags, and finds the library that each dependency means.

use super::{Package, Packages};
use crate::base::Symbol;
use crate::library::Version;
use crate::program::cabal::{Build, Configuration, Dependency, Kind};
use std::rc::Rc;

/// The fields of each of a package's stanzas.
pub type Configured = Vec<Build>;

pub enum Resolution {
    /// A stanza of a package of the project.
    Local(Rc<Package>, usize),
    /// A place in the catalog.
    Installed(usize),
    Missing,
}

impl Resolution {
    pub fn version(&self, user: &Package) -> Option<Version> {
        match self {
            Resolution::Local(package, _) => Some(package.description.version.clone()),
            Resolution::Installed(place) => Some(user.catalog.packages()[*place].version.clone()),
            Resolution::Missing => None,
        }
    }
}

/// `-name` switches a flag off, and `+name` or `name` on.
pub fn setting(written: &str) -> (Symbol, bool) {
    let name = written.strip_prefix(['+', '-']).unwrap_or(written);
    (Symbol::new(&name.to_lowercase()), !written.starts_with('-'))
}

impl Package {
    fn library(self: &Rc<Self>, name: Option<Symbol>) -> Option<Resolution> {
        let mut stanzas = self.description.stanzas.iter();
        let place = stanzas.position(|it| it.kind == Kind::Library && it.name == name)?;
        Some(Resolution::Local(self.clone(), place))
    }

    fn builds(&self, configuration: &Configuration) -> Configured {
        self.description.stanzas.iter().map(|stanza| stanza.build(configuration)).collect()
    }
}

impl Packages<'_> {
    pub(super) fn configured<'p>(&mut self, package: &'p Rc<Package>) -> &'p Configured {
        package.configured.get_or_init(|| self.configure(package))
    }

    /// As Cabal does, this changes an automatic flag if the dependencies are better met so.
    fn configure(&mut self, package: &Rc<Package>) -> Configured {
        let declared = &package.description.flags;
        let flags = declared.iter().map(|(name, flag)| (*name, flag.default)).collect();
        let mut configuration = Configuration { ghc: package.catalog.ghc_version().clone(), flags };
        let in_project = package.workspace.flags.iter();
        let in_project =
            in_project.filter(|it| it.0.is_none_or(|it| it == package.description.name));
        let given = self.options.packages.flags.iter().map(String::as_str);
        let fixed: Vec<_> = in_project.map(|it| it.1.as_str()).chain(given).map(setting).collect();
        configuration.flags.extend(fixed.iter().copied());

        let mut best = package.builds(&configuration);
        let mut least = self.shortfall(package, &best, &best);
        let is_free =
            |name: &&Symbol| !declared[*name].is_manual && !fixed.iter().any(|it| it.0 == **name);
        for name in declared.keys().filter(is_free) {
            if least == [0; 3] {
                break;
            }
            configuration.flags[name] ^= true;
            let builds = package.builds(&configuration);
            match self.shortfall(package, &builds, &best) {
                less if less < least => (least, best) = (less, builds),
                _ => configuration.flags[name] ^= true,
            }
        }
        best
    }

    /// Counts the components that were buildable `before` and are no longer, the dependencies that
    /// are missing, and those out of bounds. Tests and benchmarks count only if asked for.
    fn shortfall(
        &mut self,
        package: &Rc<Package>,
        builds: &[Build],
        before: &[Build],
    ) -> [usize; 3] {
        let mut counts = [0; 3];
        for ((stanza, build), before) in package.description.stanzas.iter().zip(builds).zip(before)
        {
            let counts_here = match &self.options.packages.component {
                Some(wanted) => stanza.kind == Kind::Library || *wanted == stanza.label(),
                None => stanza.kind <= Kind::Executable,
            };
            if !counts_here || build.is_unbuildable {
                counts[0] += usize::from(counts_here && !before.is_unbuildable);
                continue;
            }
            for dependency in &build.dependencies {
                match self.resolve(package, dependency, build).version(package) {
                    None => counts[1] += 1,
                    Some(version) => counts[2] += usize::from(!dependency.range.admits(&version)),
                }
            }
        }
        counts
    }

    pub(super) fn resolve(
        &mut self,
        package: &Rc<Package>,
        dependency: &Dependency,
        build: &Build,
    ) -> Resolution {
        let own = match dependency.package == package.description.name {
            true => package.library(dependency.library),
            false if dependency.library.is_none() => package.library(Some(dependency.package)),
            false => None,
        };
        let installed = || installed(package, dependency, build).map(Resolution::Installed);
        own.or_else(|| installed().filter(|_| package.stands_alone))
            .or_else(|| self.in_project(package, dependency))
            .or_else(installed)
            .unwrap_or(Resolution::Missing)
    }

    fn in_project(&mut self, package: &Package, dependency: &Dependency) -> Option<Resolution> {
        let members = package.workspace.members.iter();
        let mut members = members.filter_map(|path| self.try_package(path, false).ok());
        members.find(|it| it.description.name == dependency.package)?.library(dependency.library)
    }
}

/// The newest version that meets all of a component's bounds, or failing that the newest.
fn installed(package: &Package, dependency: &Dependency, build: &Build) -> Option<usize> {
    let all = package.catalog.packages();
    let mut places = package.catalog.named(dependency.package.as_str());
    places.retain(|&it| all[it].sublibrary.as_deref() == dependency.library.map(Symbol::as_str));
    let bounds = || build.dependencies.iter().filter(|it| it.package == dependency.package);
    let is_admitted = |place: &&usize| bounds().all(|it| it.range.admits(&all[**place].version));
    places.iter().find(is_admitted).or(places.first()).copied()
}
