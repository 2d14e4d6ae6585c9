//! The open files, and the modules that earlier checks have left.

use super::Snapshot;
use crate::api::Checker;
use crate::program::{Input, Module, Reach, Run};
use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Weak};

/// Files that are being edited. Their diagnostics are those that `check` would give if they were
/// saved, but a module is checked again only if it has changed, or the interface of an import has.
pub struct Workspace {
    checker: Checker,
    open: BTreeMap<PathBuf, Arc<str>>,
    /// The modules that snapshots have had, by address.
    known: FxHashMap<usize, Weak<Module>>,
}

impl Workspace {
    /// A workspace with nothing open, which checks with these options and rules.
    pub fn new(checker: Checker) -> Workspace {
        Workspace {
            checker: checker.remembering(),
            open: BTreeMap::new(),
            known: FxHashMap::default(),
        }
    }

    /// Opens a file or replaces its text. It need not be on disk.
    pub fn edit(&mut self, file: impl AsRef<Path>, text: impl Into<Arc<str>>) {
        self.open.insert(file.as_ref().to_owned(), text.into());
    }

    /// From now on, the file is read from disk if it is needed.
    pub fn close(&mut self, file: impl AsRef<Path>) {
        self.open.remove(file.as_ref());
    }

    /// The `.cabal` files that the open modules belong to.
    pub fn packages(&self) -> Vec<PathBuf> {
        let checker = self.with_unsaved_text();
        let packages = self.modules().filter_map(|file| checker.package_of(file));
        packages.collect::<IndexSet<_>>().into_iter().collect()
    }

    /// Checks the open modules and those that they import.
    pub fn check(&mut self) -> Snapshot {
        self.check_with(Vec::new())
    }

    /// As [`Workspace::check`], with all the other modules of their packages.
    pub fn check_packages(&mut self) -> Snapshot {
        self.check_with(self.packages())
    }

    /// Any other open file, such as a header, counts only where it is read.
    fn modules(&self) -> impl Iterator<Item = &PathBuf> {
        let is_haskell = |extension: &std::ffi::OsStr| {
            ["hs", "lhs"].iter().any(|it| extension.eq_ignore_ascii_case(it))
        };
        self.open.keys().filter(move |file| file.extension().is_none_or(is_haskell))
    }

    fn with_unsaved_text(&self) -> Checker {
        let overlay = |checker: Checker, (file, text): (&PathBuf, &Arc<str>)| {
            checker.overlay(file, text.to_string())
        };
        self.open.iter().fold(self.checker.clone(), overlay)
    }

    fn check_with(&mut self, packages: Vec<PathBuf>) -> Snapshot {
        let inputs: Vec<Input> = self.modules().cloned().chain(packages).map(Input::path).collect();
        let checker = self.with_unsaved_text();
        let run = Run::of(&inputs, checker.options(), Reach::Whole);
        self.known.retain(|_, module| module.strong_count() > 0);
        let mut rechecked = Vec::new();
        for module in run.members.iter().map(|member| &member.module) {
            if self.known.insert(Arc::as_ptr(module).addr(), Arc::downgrade(module)).is_none() {
                rechecked.push(module.name.as_str());
            }
        }
        Snapshot::new(checker, run, rechecked)
    }
}
