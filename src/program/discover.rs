//! Follows imports from the given files until every module of the run is known.

use super::file::File;
use super::input::{Entry, entries};
use super::parse::Draft;
use super::search::{file_of, identity, source_root};
use super::{Input, Options, ProgramError};
use crate::base::{Dialect, Symbol, map_in_parallel};
use crate::library;
use crate::syntax::ast::Word;
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// A file of the run, with what its imports refer to.
pub struct Unit {
    pub file: Arc<File>,
    pub name: Symbol,
    /// The source root of the program that first needed it.
    pub root: PathBuf,
    pub is_given: bool,
    pub is_imported: bool,
    pub imports: Vec<(Word, Target)>,
    looks_like_signatures: bool,
    /// The parse that found the imports, kept for the first check.
    first_draft: Mutex<Option<Draft>>,
}

#[derive(Clone)]
pub enum Target {
    Unit(usize),
    /// No file of the user's: a shipped module, if the dialect has it.
    Shipped,
    /// With its fault, unless another import reports that.
    Broken(Option<ProgramError>),
}

impl Unit {
    fn new(file: File, options: &Options) -> Unit {
        let guess = if file.modern_pragma.is_some() { Dialect::Modern } else { Dialect::Haskell98 };
        let draft = Draft::parse(&Arc::new(file), options.dialect.unwrap_or(guess), false, options);
        // An input of the REPL imports from where the loaded module does.
        let outers = std::iter::successors(draft.file.outer.as_ref(), |it| it.file.outer.as_ref());
        let root = match outers.last() {
            Some(loaded) => source_root(&loaded.file.path, loaded.name),
            None => source_root(&draft.file.path, draft.name()),
        };
        Unit {
            file: draft.file.clone(),
            name: draft.name(),
            root,
            is_given: false,
            is_imported: false,
            imports: draft.imports().into_iter().map(|module| (module, Target::Shipped)).collect(),
            looks_like_signatures: draft.looks_like_signatures(),
            first_draft: Mutex::new(Some(draft)),
        }
    }

    /// A file that was opened for an import and holds another module is no part of the run.
    pub fn is_needed(&self) -> bool {
        self.is_given || self.is_imported
    }

    pub fn is_signatures_only(&self) -> bool {
        self.file.has_signatures_pragma || (self.is_imported && self.looks_like_signatures)
    }

    pub fn draft(&self, dialect: Dialect, options: &Options) -> Draft {
        let signatures_only = self.is_signatures_only();
        let first = self.first_draft.lock().unwrap_or_else(PoisonError::into_inner).take();
        first
            .filter(|it| it.language.dialect == dialect && it.signatures_only == signatures_only)
            .unwrap_or_else(|| Draft::parse(&self.file, dialect, signatures_only, options))
    }

    pub fn imported_units(&self) -> impl Iterator<Item = usize> {
        self.imports.iter().filter_map(|(_, target)| match target {
            Target::Unit(unit) => Some(*unit),
            _ => None,
        })
    }
}

/// The given files in their order, then those that they import.
pub fn discover(inputs: &[Input], options: &Options) -> Vec<Unit> {
    let mut search = Search::new(options);
    search.open(inputs.iter().flat_map(entries).collect());
    search.follow_imports()
}

/// As [`discover`], from a file that has been read already.
pub fn discover_from(file: File, options: &Options) -> Vec<Unit> {
    let mut search = Search::new(options);
    search.units.push(Unit::new(file, options));
    search.follow_imports()
}

fn is_shipped(module: Symbol) -> bool {
    [Dialect::Haskell98, Dialect::Modern].iter().any(|&it| library::has_module(it, module.as_str()))
}

struct Search<'a> {
    options: &'a Options,
    units: Vec<Unit>,
    by_identity: FxHashMap<PathBuf, usize>,
    given: FxHashMap<Symbol, Vec<usize>>,
    /// The unit that a module name means under a source root.
    located: FxHashMap<(PathBuf, Symbol), Option<usize>>,
}

/// Where a module was found.
enum Found {
    File(PathBuf),
    Given(usize),
    Nowhere,
}

impl<'a> Search<'a> {
    fn new(options: &'a Options) -> Self {
        let (by_identity, given, located) = Default::default();
        Search { options, units: Vec::new(), by_identity, given, located }
    }

    /// Reads and parses the files that are new.
    fn open(&mut self, mut entries: Vec<Entry>) {
        let mut next = self.units.len();
        entries.retain(|entry| {
            let is_new = *self.by_identity.entry(identity(entry.path())).or_insert(next) == next;
            next += usize::from(is_new);
            is_new
        });
        let options = self.options;
        self.units.extend(map_in_parallel(entries, |it| Unit::new(it.read(options), options)));
    }

    fn follow_imports(mut self) -> Vec<Unit> {
        for (index, unit) in self.units.iter_mut().enumerate() {
            unit.is_given = true;
            if !unit.file.is_unusable && unit.name.as_str() != "Main" {
                self.given.entry(unit.name).or_default().push(index);
            }
        }
        let mut wave: Vec<usize> = (0..self.units.len()).collect();
        while !wave.is_empty() {
            self.locate_imports(&wave);
            wave = wave.into_iter().flat_map(|importer| self.link(importer)).collect();
        }
        self.units
    }

    fn locate_imports(&mut self, wave: &[usize]) {
        let (mut seen, mut files) = (FxHashSet::default(), Vec::new());
        for unit in wave.iter().map(|&index| &self.units[index]) {
            for (module, _) in &unit.imports {
                let key = (unit.root.clone(), module.text);
                if self.located.contains_key(&key) || !seen.insert(key.clone()) {
                    continue;
                }
                match self.find(module.text, &unit.root) {
                    Found::File(path) => files.push((key, path)),
                    Found::Given(index) => drop(self.located.insert(key, Some(index))),
                    Found::Nowhere => drop(self.located.insert(key, None)),
                }
            }
        }
        self.open(files.iter().map(|(_, path)| Entry::Disk(path.clone())).collect());
        for (key, path) in files {
            self.located.insert(key, self.by_identity.get(&identity(&path)).copied());
        }
    }

    /// A given file counts whatever its name. One under another root, as `src/Lib.hs` is for
    /// `app/Main.hs`, counts only if nothing else has the name.
    fn find(&self, module: Symbol, root: &Path) -> Found {
        let given = self.given.get(&module).map_or(&[][..], Vec::as_slice);
        let under_root = || given.iter().find(|&&index| self.units[index].root == root);
        let on_path = || self.options.import_path.iter().find_map(|it| file_of(module, it));
        file_of(module, root)
            .map(Found::File)
            .or_else(|| under_root().map(|&index| Found::Given(index)))
            .or_else(|| on_path().map(Found::File))
            .unwrap_or_else(|| match given {
                &[only] if !is_shipped(module) => Found::Given(only),
                _ => Found::Nowhere,
            })
    }

    /// Fills in the targets of one unit, and returns the units that it is the first to need.
    fn link(&mut self, importer: usize) -> Vec<usize> {
        let root = self.units[importer].root.clone();
        let mut imports = std::mem::take(&mut self.units[importer].imports);
        let mut newly_needed = Vec::new();
        for (module, target) in &mut imports {
            let Some(&Some(index)) = self.located.get(&(root.clone(), module.text)) else {
                continue;
            };
            let unit = &mut self.units[index];
            if unit.name == module.text || unit.file.is_unusable {
                if !unit.is_needed() {
                    unit.root = root.clone();
                    newly_needed.push(index);
                }
                unit.is_imported = true;
                *target = Target::Unit(index);
            } else if !is_shipped(module.text) {
                let (file, found) = (unit.file.source.name.clone(), unit.name);
                let error = ProgramError::WrongModule { module: *module, file, found };
                *target = Target::Broken(Some(error));
            }
        }
        self.units[importer].imports = imports;
        newly_needed
    }
}
