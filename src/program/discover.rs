//! Follows imports from the given files until every module of the run is known.

use super::fault::ImportFault;
use super::file::File;
use super::input::Entry;
use super::libraries::{is_shipped, not_provided};
use super::package::{Component, Packages, Provider, Selection, is_interface};
use super::parse::Import;
use super::search::{boot_of, file_of, identity, is_boot};
use super::unit::{Home, Target, Unit};
use super::{Input, Note, Options, ProgramError, ahead};
use crate::base::{Symbol, map_in_parallel_if};
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The given files in their order, those that they import, and then any faulty `.cabal` files.
pub fn discover(inputs: &[Input], options: &Options) -> (Vec<Unit>, Vec<Note>) {
    let (mut search, mut packages) = (Search::new(options), Packages::new(options));
    for input in inputs {
        let selection = match input {
            Input::Memory(path, bytes) if path == Path::new(super::input::STDIN) => {
                vec![(Entry::Text(path.clone(), bytes.clone()), None)]
            }
            Input::Path(path) | Input::Memory(path, _) => packages.select(path),
            Input::Stdin => vec![(Entry::Stdin, None)],
        };
        for (entry, component) in selection {
            search.add(entry, component);
        }
    }
    let mut units = search.follow_imports();
    let faulty = packages.faulty.into_iter().map(|file| Unit::new(file, options));
    let start = units.len();
    units.extend(faulty);
    units[start..].iter_mut().for_each(|unit| unit.is_given = true);
    (units, packages.notes)
}

/// As [`discover`], from a file that has been read already.
pub fn discover_from(file: File, options: &Options) -> Vec<Unit> {
    let mut search = Search::new(options);
    search.units.push(Unit::new(file, options));
    search.follow_imports()
}

/// What tells homes apart. One file is a different module in each component that has it.
#[derive(Clone, PartialEq, Eq, Hash)]
enum HomeKey {
    Root(PathBuf),
    /// With whether the importer is a built interface.
    Component(*const Component, bool),
}

struct Search<'a> {
    options: &'a Options,
    units: Vec<Unit>,
    /// The files that will be the next units.
    unread: Selection,
    /// Loose files that have been read before they were asked for.
    ahead: FxHashMap<PathBuf, Unit>,
    by_identity: FxHashMap<(PathBuf, Option<*const Component>), usize>,
    given: FxHashMap<Symbol, Vec<usize>>,
    built: FxHashMap<usize, Option<usize>>,
    /// What a module's name and a package's mean in a home.
    located: FxHashMap<(HomeKey, Symbol, Option<Symbol>), Found>,
}

#[derive(Clone)]
enum Found {
    /// With its path, and the name that the module must have.
    Unit(usize, PathBuf, Symbol),
    Other(Target),
    Fault(ImportFault),
}

impl<'a> Search<'a> {
    fn new(options: &'a Options) -> Self {
        let (units, unread, ahead, by_identity, given, built, located) = Default::default();
        Search { options, units, unread, ahead, by_identity, given, built, located }
    }

    /// The number that the file has as a unit, or will have once it is read.
    fn add(&mut self, entry: Entry, component: Option<Arc<Component>>) -> usize {
        let key = (identity(entry.path()), component.as_ref().map(Arc::as_ptr));
        *self.by_identity.entry(key).or_insert_with(|| {
            self.unread.push((entry, component));
            self.units.len() + self.unread.len() - 1
        })
    }

    fn read(&mut self) {
        let (unread, options) = (std::mem::take(&mut self.unread), self.options);
        let mut early = |file: &_| match file {
            (Entry::File(path), None) => self.ahead.remove(path),
            _ => None,
        };
        let files = Vec::from_iter(unread.into_iter().map(|file| (early(&file), file)));
        let is_large = files.iter().filter(|(early, _)| early.is_none()).count() > 1;
        self.units.extend(map_in_parallel_if(is_large, files, |(early, (entry, component))| {
            early.unwrap_or_else(|| Unit::read(entry, component, options))
        }));
    }

    fn follow_imports(mut self) -> Vec<Unit> {
        if let [(Entry::File(only), None)] = &self.unread[..] {
            self.ahead = ahead::read_from(only, self.options);
        }
        self.read();
        for (index, unit) in self.units.iter_mut().enumerate() {
            unit.is_given = true;
            let is_loose = unit.component().is_none() && !is_boot(&unit.file.path);
            if is_loose && !unit.file.is_unusable && unit.name.as_str() != "Main" {
                self.given.entry(unit.name).or_default().push(index);
            }
        }
        let mut wave: Vec<usize> = (0..self.units.len()).collect();
        while !wave.is_empty() {
            let found: Vec<_> =
                wave.iter().map(|&importer| self.locate_imports(importer)).collect();
            self.read();
            let mut next = Vec::new();
            for (importer, found) in wave.into_iter().zip(found) {
                for (place, (found, boot)) in found.into_iter().enumerate() {
                    self.units[importer].imports[place].1 =
                        self.link(importer, place, found, boot, &mut next);
                }
            }
            wave = next;
        }
        self.units
    }

    /// What each import leads to, and for a `SOURCE` import the unit of its `hs-boot` file.
    fn locate_imports(&mut self, importer: usize) -> Vec<(Found, Option<usize>)> {
        let Unit { home, imports, file, .. } = &self.units[importer];
        let is_built = is_interface(&file.path);
        let (home, imports) = (home.clone(), Vec::from_iter(imports.iter().map(|it| it.0)));
        let (home_key, component) = match &home {
            Home::Root(root) => (HomeKey::Root(root.clone()), None),
            Home::Component(it) => (HomeKey::Component(Arc::as_ptr(it), is_built), Some(it)),
        };
        let locate = |import: Import| {
            let key = (home_key.clone(), import.module.text, import.package);
            let found = self.located.get(&key).cloned().unwrap_or_else(|| {
                let found = match &home {
                    Home::Root(root) => self.find(import, root),
                    Home::Component(component) => self.find_in(import, component, is_built),
                };
                self.located.entry(key).or_insert(found).clone()
            });
            let boot = match &found {
                Found::Unit(_, path, _) if import.is_source => boot_of(path, self.options),
                _ => None,
            };
            (found, boot.map(|path| self.add(Entry::File(path), component.cloned())))
        };
        imports.into_iter().map(locate).collect()
    }

    /// A given file counts whatever its name. One under another root, as `src/Lib.hs` is for
    /// `app/Main.hs`, counts only if nothing else has the name.
    fn find(&mut self, import: Import, root: &Path) -> Found {
        let module = import.module.text;
        if import.package.is_some_and(|package| package.as_str() != "this") {
            return Found::Other(Target::Shipped);
        }
        let given = self.given.get(&module).map_or(&[][..], Vec::as_slice);
        let is_under_root = |unit: &Unit| matches!(&unit.home, Home::Root(it) if it == root);
        let path_of = |&index: &usize| self.units[index].file.path.clone();
        let in_folder = |folder: &Path| file_of(module, folder, &["hs", "lhs"], self.options);
        let path = in_folder(root)
            .or_else(|| given.iter().find(|&&index| is_under_root(&self.units[index])).map(path_of))
            .or_else(|| self.options.import_path.iter().find_map(|folder| in_folder(folder)))
            .or_else(|| {
                // A description of a library is meant to stand for it, even if that is shipped.
                let describes =
                    |unit: &Unit| unit.looks_like_signatures || unit.file.has_signatures_pragma;
                let counts =
                    |index: &&usize| !is_shipped(module) || describes(&self.units[**index]);
                given.first().filter(|_| given.len() == 1).filter(counts).map(path_of)
            });
        path.map_or(Found::Other(Target::Shipped), |path| {
            Found::Unit(self.add(Entry::File(path.clone()), None), path, module)
        })
    }

    fn find_in(&mut self, import: Import, component: &Arc<Component>, is_built: bool) -> Found {
        let name = import.module.text;
        let providers = match is_built {
            true => Vec::from_iter(component.declarer(name, self.options).map(|it| (name, it))),
            false => component.providers(name, import.package, self.options),
        };
        match providers.as_slice() {
            [] => not_provided(import, component, self.options)
                .map_or(Found::Other(Target::Broken(None)), Found::Fault),
            [(_, Provider::Installed(module))] => Found::Other(Target::Library(*module)),
            [(_, Provider::Local(library, name))] => {
                let owner = library.as_ref().unwrap_or(component);
                // A module that is listed and missing is reported in the `.cabal` file.
                let Some(origin) = owner.origin(*name, self.options) else {
                    return Found::Other(Target::Broken(None));
                };
                let entry = Entry::from(origin);
                let path = entry.path().to_owned();
                Found::Unit(self.add(entry, Some(owner.clone())), path, *name)
            }
            several => {
                Found::Fault(ImportFault::Ambiguous(several.iter().map(|it| it.0).collect()))
            }
        }
    }

    /// The target of one import. The units that it is the first to need are added to `needed`.
    fn link(
        &mut self,
        importer: usize,
        place: usize,
        found: Found,
        boot: Option<usize>,
        needed: &mut Vec<usize>,
    ) -> Target {
        let Import { module, is_source, .. } = self.units[importer].imports[place].0;
        let broken = |fault| Target::Broken(Some(ProgramError::Import(module, fault)));
        let (index, name) = match found {
            Found::Fault(fault) => return broken(fault),
            Found::Unit(..) | Found::Other(Target::Library(_)) if is_source && boot.is_none() => {
                return broken(ImportFault::NoBoot);
            }
            Found::Other(target) => return target,
            Found::Unit(index, _, name) => (index, name),
        };
        let home = self.units[importer].home.clone();
        let built = self.built(index, name);
        for index in boot.into_iter().chain(built).chain([index]) {
            let unit = &mut self.units[index];
            if unit.name != name && !unit.file.is_unusable {
                if unit.component().is_none() && is_shipped(name) {
                    return Target::Shipped;
                }
                let (file, found) = (unit.file.source.name.clone(), unit.name);
                return Target::Broken(Some(ProgramError::WrongModule { module, file, found }));
            }
            if !unit.is_needed() {
                if unit.component().is_none() {
                    unit.home = home.clone();
                }
                needed.push(index);
            }
            unit.is_imported = true;
        }
        boot.into_iter().for_each(|boot| self.units[boot].boots = Some(index));
        Target::Unit(boot.or(built).unwrap_or(index))
    }

    /// What stands in for a module that only a build can make, if there has been one.
    fn built(&mut self, index: usize, name: Symbol) -> Option<usize> {
        let unit = &self.units[index];
        let component = unit.component().filter(|_| unit.needs_build)?.clone();
        if let Some(known) = self.built.get(&index) {
            return *known;
        }
        let interface = component.built(name).map(|(path, text)| Entry::Text(path, text.into()));
        let built = interface.map(|entry| self.add(entry, Some(component)));
        self.read();
        *self.built.entry(index).or_insert(built)
    }
}
