//! What an editor's checker keeps between runs, so that only what an edit touches is done again.

use super::file::File;
use super::guess::Reading;
use super::input::read_text;
use super::libraries::Libraries;
use super::package::Component;
use super::parse::Outline;
use super::schedule::Program;
use super::unit::Unit;
use super::{Module, Options, Reach, Source};
use crate::base::ModuleId;
use crate::base::persistent::Map;
use crate::library::Catalog;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A file as it was last read, with the hash of its bytes.
type Known = (blake3::Hash, Arc<File>, Outline);

/// It holds only for one set of options, the overlay apart.
#[derive(Default)]
pub struct Memory(Mutex<Tables>);

#[derive(Default)]
struct Tables {
    catalogs: FxHashMap<Vec<PathBuf>, Arc<Catalog>>,
    /// By path and component.
    files: FxHashMap<(PathBuf, Option<String>), Known>,
    programs: FxHashMap<ProgramKey, Recall>,
}

/// A package's `.cabal` file or else a program's first file, its catalog, and how it was checked.
type ProgramKey = (PathBuf, Option<usize>, Reading, bool);

/// The last check of one program.
#[derive(Clone, Default)]
pub struct Recall {
    pub libraries: Option<Libraries>,
    modules: Map<(PathBuf, ModuleId), Remembered>,
}

#[derive(Clone)]
pub struct Remembered {
    file: Arc<File>,
    pub module: Arc<Module>,
    /// What importers get: an older version, for as long as its interface is the same.
    pub shown: Arc<Module>,
}

impl Remembered {
    pub fn new(unit: &Unit, module: Arc<Module>, old: Option<&Remembered>) -> Remembered {
        let older = old.map(|old| &old.shown).filter(|old| old.has_same_interface(&module));
        Remembered { file: unit.file.clone(), shown: older.unwrap_or(&module).clone(), module }
    }
}

impl Recall {
    pub fn any_version(&self, unit: &Unit, id: ModuleId) -> Option<&Remembered> {
        if self.modules.is_empty() { None } else { self.modules.get(&(unit.file.path.clone(), id)) }
    }

    /// The module, if its text is unchanged.
    pub fn module(&self, unit: &Unit, id: ModuleId) -> Option<&Remembered> {
        let is_alike = |it: &Module| it.signatures_only == unit.is_signatures_only();
        self.any_version(unit, id)
            .filter(|it| Arc::ptr_eq(&it.file, &unit.file) && is_alike(&it.module))
    }

    pub fn with(&self, libraries: &Libraries, results: &[Remembered]) -> Recall {
        let mut modules = self.modules.clone();
        modules.extend(results.iter().map(|it| ((it.file.path.clone(), it.module.id), it.clone())));
        Recall { libraries: Some(libraries.clone()), modules }
    }
}

fn file_key(path: &Path, component: &Option<Arc<Component>>) -> (PathBuf, Option<String>) {
    (path.to_owned(), component.as_ref().map(|it| it.id.clone()))
}

fn program_key(program: &Program, (reading, reach): (Reading, Reach)) -> ProgramKey {
    let first = program.order.iter().min().map(|&index| &program.units[index]);
    let path = first.map(|it| it.component().map_or(&it.file.path, |it| &it.description));
    let catalog = program.catalog.as_ref().map(|it| Arc::as_ptr(it).addr());
    (path.cloned().unwrap_or_default(), catalog, reading, reach == Reach::Whole)
}

impl Memory {
    fn tables(&self) -> MutexGuard<'_, Tables> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn catalog(
        &self,
        databases: &[PathBuf],
        read: impl FnOnce() -> Result<Arc<Catalog>, String>,
    ) -> Result<Arc<Catalog>, String> {
        let known = self.tables().catalogs.get(databases).cloned();
        let catalog = known.map_or_else(read, Ok)?;
        Ok(self.tables().catalogs.entry(databases.to_vec()).or_insert(catalog).clone())
    }

    /// The file as it was read before, if its bytes, its settings and its includes are unchanged.
    pub(super) fn file(
        &self,
        path: &Path,
        bytes: &[u8],
        component: &Option<Arc<Component>>,
        options: &Options,
    ) -> Option<(Arc<File>, Outline)> {
        let (hash, file, outline) = self.tables().files.get(&file_key(path, component))?.clone();
        let is_alike = component.iter().zip(&file.component).all(|(new, old)| new.reads_like(old));
        let is_unchanged = |header: &Arc<Source>| match read_text(Path::new(&header.name), options)
        {
            Ok(text) => text == header.text,
            Err(_) => super::cpp::is_built_in(&header.name),
        };
        let is_same = is_alike && hash == blake3::hash(bytes) && !file.is_unusable;
        (is_same && file.source.included().iter().all(is_unchanged)).then_some((file, outline))
    }

    pub(super) fn keep_file(&self, bytes: &[u8], file: &Arc<File>, outline: &Outline) {
        let entry = (blake3::hash(bytes), file.clone(), outline.clone());
        self.tables().files.insert(file_key(&file.path, &file.component), entry);
    }

    pub(super) fn recall(&self, program: &Program, reading: Reading, reach: Reach) -> Recall {
        self.tables()
            .programs
            .get(&program_key(program, (reading, reach)))
            .cloned()
            .unwrap_or_default()
    }

    pub(super) fn keep(&self, program: &Program, how: (Reading, Reach), recall: Recall) {
        self.tables().programs.insert(program_key(program, how), recall);
    }
}
