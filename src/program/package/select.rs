//! Which components an input stands for, and which one a file belongs to.

use super::assemble::Assembled;
use super::configure::setting;
use super::project::{PROJECT_FILE, descriptions_in};
use super::{Component, Origin, Package, PackageFault, Packages, folder_of};
use crate::base::{Span, Symbol};
use crate::program::cabal::Build;
use crate::program::file::File;
use crate::program::input::{Entry, folder};
use crate::program::search::{folders_above, identity, joined};
use crate::program::{Note, ProgramError};
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// Files to check, each in its component if it has one.
pub type Selection = Vec<(Entry, Option<Arc<Component>>)>;

pub fn is_description(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("cabal"))
}

impl Packages<'_> {
    pub fn select(&mut self, path: &Path) -> Selection {
        let is_aware = !self.options.packages.is_ignored;
        if path.is_dir() {
            return if is_aware { self.in_folder(path) } else { self.loose(folder(path, false)) };
        }
        if path.file_name().is_some_and(|name| name == PROJECT_FILE) {
            return self.whole_project(folder_of(path));
        }
        if is_description(path) {
            let package = self.package(path, true);
            return self.whole_packages(package.as_slice());
        }
        self.loose(vec![Entry::File(path.to_owned())])
    }

    fn loose(&mut self, entries: Vec<Entry>) -> Selection {
        let is_aware = !self.options.packages.is_ignored;
        let placed = |entry: Entry| {
            let component = is_aware.then(|| self.component_of(entry.path())).flatten();
            (entry, component)
        };
        entries.into_iter().map(placed).collect()
    }

    fn whole_project(&mut self, root: &Path) -> Selection {
        let project = self.project(root);
        self.given_projects.push(project.clone());
        project.faulty.iter().for_each(|file| self.report_file(file.clone()));
        let members = project.members.iter().filter_map(|path| self.package(path, false));
        let members: Vec<_> = members.collect();
        self.whole_packages(&members)
    }

    /// A package below the folder stands for all the files below its own.
    fn in_folder(&mut self, root: &Path) -> Selection {
        if root.join(PROJECT_FILE).is_file() {
            return self.whole_project(&joined(Path::new(""), &root.to_string_lossy()));
        }
        let (descriptions, mut files): (Vec<_>, Vec<_>) =
            folder(root, true).into_iter().partition(|entry| is_description(entry.path()));
        let homes: FxHashSet<&Path> = descriptions.iter().map(|it| folder_of(it.path())).collect();
        let is_in_package = |path: &Path| path.ancestors().any(|folder| homes.contains(folder));
        files.retain(|entry| !is_in_package(folder_of(entry.path())));
        // One inside another is an example or a test's data, which `cabal build` passes over too.
        let outermost = descriptions.iter().map(Entry::path);
        let outermost = outermost.filter(|it| !folder_of(it).parent().is_some_and(is_in_package));
        let packages: Vec<_> = outermost.filter_map(|path| self.package(path, false)).collect();
        let mut selection = self.whole_packages(&packages);
        selection.extend(self.loose(files));
        selection
    }

    fn whole_packages(&mut self, packages: &[Rc<Package>]) -> Selection {
        let Some(first) = packages.first() else { return Vec::new() };
        if let Some(unknown) = self.unknown_option(packages) {
            let error = ProgramError::Package(unknown, Span::default());
            self.report_file(File::unusable(Path::new(&first.source.name), error));
            return Vec::new();
        }
        let (mut chosen, mut left_out) = (Vec::new(), Vec::new());
        for package in packages {
            for stanza in self.wanted_stanzas(package) {
                let Some(assembled) = self.assemble(package, stanza) else { continue };
                if assembled.missing.is_empty() { &mut chosen } else { &mut left_out }
                    .push(assembled);
            }
        }
        let is_required = chosen.is_empty() || self.options.packages.component.is_some();
        for (place, assembled) in left_out.iter().enumerate() {
            if is_required && place == 0 {
                self.report_missing(assembled);
            } else {
                let (component, needs) =
                    (assembled.component.id.clone(), assembled.missing_names());
                self.note(Note::LeftOut { component, needs });
            }
        }
        let mut selection = Vec::new();
        for assembled in with_libraries(chosen) {
            self.tell_of(&assembled);
            if assembled.faults.is_empty() {
                self.add_files(&assembled, &mut selection);
            }
        }
        selection
    }

    fn unknown_option(&self, packages: &[Rc<Package>]) -> Option<PackageFault> {
        let descriptions = || packages.iter().map(|package| &package.description);
        let flags = descriptions().flat_map(|it| it.flags.keys().map(Symbol::to_string)).collect();
        let labels = descriptions().flat_map(|it| it.stanzas.iter().map(|it| it.label())).collect();
        let options = &self.options.packages;
        let given_flags = options.flags.iter().map(|it| setting(it).0.to_string()).collect();
        let given_labels = Vec::from_iter(options.component.clone());
        let lists: [(_, Vec<String>, Vec<String>); 2] =
            [("component", given_labels, labels), ("flag", given_flags, flags)];
        lists.into_iter().find_map(|(what, given, known)| {
            let name = given.into_iter().find(|name| !known.contains(name))?;
            Some(PackageFault::Unknown { what, name, known })
        })
    }

    fn wanted_stanzas(&mut self, package: &Rc<Package>) -> Vec<usize> {
        let stanzas = package.description.stanzas.iter().zip(self.configured(package));
        let mut wanted = Vec::new();
        for (place, (stanza, build)) in stanzas.enumerate() {
            match &self.options.packages.component {
                Some(label) if *label != stanza.label() => {}
                None if build.is_unbuildable => {
                    self.note(Note::Unbuildable(format!(
                        "{}/{}",
                        package.description.name,
                        stanza.label()
                    )));
                }
                _ => wanted.push(place),
            }
        }
        wanted
    }

    fn report_missing(&mut self, assembled: &Assembled) {
        let Some(first) = assembled.missing.first() else { return };
        let catalog = &assembled.component.catalog;
        let fault = PackageFault::MissingDependencies {
            component: assembled.component.id.clone(),
            names: assembled.missing_names(),
            ghc: (!catalog.is_shipped()).then(|| catalog.ghc_version().to_string()),
        };
        self.report(&first.source, fault, first.span);
    }

    fn tell_of(&mut self, assembled: &Assembled) {
        assembled.faults.iter().for_each(|file| self.report_file(file.clone()));
        assembled.notes.iter().for_each(|note| self.note(note.clone()));
    }

    fn add_files(&mut self, assembled: &Assembled, selection: &mut Selection) {
        let Assembled { component, package, stanza, .. } = assembled;
        let (build, options) = (&self.configured(package)[*stanza], self.options);
        let main = build.main_file.map(|file| {
            let mut paths =
                component.source_folders.iter().map(|it| joined(it, file.text.as_str()));
            (file, paths.find(|path| options.overlay.is_file(path)).map(Origin::File))
        });
        let modules = build.modules().map(|name| (*name, component.origin(name.text, options)));
        for (name, origin) in main.into_iter().chain(modules) {
            match origin {
                Some(Origin::Cabal(..)) => {}
                // A program's `main` may be in C.
                Some(Origin::File(path)) if path.extension().is_some_and(|it| it == "c") => {}
                Some(origin) => selection.push((origin.into(), Some(component.clone()))),
                None => {
                    let searched = component.source_folders.clone();
                    let fault = PackageFault::MissingSource { name: name.text, searched };
                    self.report(&package.source, fault, name.span);
                }
            }
        }
    }

    /// The component that lists the file, or else the one with the nearest source folder.
    pub fn component_of(&mut self, file: &Path) -> Option<Arc<Component>> {
        let (descriptions, place) = (self.nearest(folder_of(file)), identity(file));
        let mut claims = Vec::new();
        for path in descriptions.iter() {
            let Some(package) = self.package(path, false) else { continue };
            let stanzas = package.description.stanzas.iter().zip(self.configured(&package));
            for (number, (stanza, build)) in stanzas.enumerate() {
                let is_asked = self.options.packages.component == Some(stanza.label());
                let rank = |(is_listed, depth)| (is_asked, is_listed, !build.is_unbuildable, depth);
                let claim = claim(&package, build, &place).map(rank);
                claims.extend(claim.map(|claim| (claim, package.clone(), number)));
            }
        }
        let (_, package, stanza) = claims.into_iter().rev().max_by_key(|(claim, ..)| *claim)?;
        let assembled = self.assemble(&package, stanza)?;
        self.report_missing(&assembled);
        self.tell_of(&assembled);
        Some(assembled.component.clone())
    }

    fn nearest(&mut self, folder: &Path) -> Rc<[PathBuf]> {
        let find = || {
            let mut above = folders_above(folder).map(|folder| descriptions_in(&folder));
            above.find(|found| !found.is_empty()).unwrap_or_default().into()
        };
        self.nearest.entry(folder.to_owned()).or_insert_with(find).clone()
    }
}

/// If the file is in one of the stanza's folders: whether it is listed, and that folder's depth.
fn claim(package: &Package, build: &Build, file: &Path) -> Option<(bool, usize)> {
    let in_folder = |folder: &PathBuf| {
        let folder = identity(folder);
        let inside = file.strip_prefix(&folder).ok()?;
        let name = inside.with_extension("").to_string_lossy().replace(['/', '\\'], ".");
        let is_main = |main: &str| joined(Path::new(""), main) == inside;
        let is_listed = build.modules().any(|it| it.text.as_str() == name)
            || build.main_file.is_some_and(|main| is_main(main.text.as_str()));
        (is_listed || name != "Setup").then(|| (is_listed, folder.components().count()))
    };
    package.source_folders(build).iter().filter_map(in_folder).max()
}

/// The components, and then all the project's libraries that they use.
fn with_libraries(mut all: Vec<Rc<Assembled>>) -> Vec<Rc<Assembled>> {
    let mut seen: FxHashSet<_> = all.iter().map(Rc::as_ptr).collect();
    let mut next = 0;
    while let Some(user) = all.get(next).cloned() {
        next += 1;
        all.extend(user.local.iter().filter(|it| seen.insert(Rc::as_ptr(it))).cloned());
    }
    all
}

impl Assembled {
    fn missing_names(&self) -> Vec<String> {
        let names: indexmap::IndexSet<_> = self.missing.iter().map(|it| it.name.clone()).collect();
        names.into_iter().collect()
    }
}
