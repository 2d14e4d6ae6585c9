//! A file of a run, with what its imports refer to.

use super::file::File;
use super::guess::Reading;
use super::input::Entry;
use super::package::Component;
use super::parse::{Draft, Import, Outline};
use super::search::{is_boot, source_root};
use super::{Options, ProgramError};
use crate::base::{Dialect, Symbol};
use crate::library::ModuleRef;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

pub struct Unit {
    pub file: Arc<File>,
    pub name: Symbol,
    pub home: Home,
    pub is_given: bool,
    pub is_imported: bool,
    pub imports: Vec<(Import, Target)>,
    /// For an `hs-boot` file, the unit of the module itself.
    pub boots: Option<usize>,
    pub needs_build: bool,
    pub looks_like_signatures: bool,
    /// The parse that found the imports, kept for the first check.
    first_draft: Mutex<Option<Draft>>,
}

/// Where a file's imports are looked for.
#[derive(Clone)]
pub enum Home {
    /// The source root of the program that first needed it.
    Root(PathBuf),
    Component(Arc<Component>),
}

#[derive(Clone)]
pub enum Target {
    Unit(usize),
    /// No file of the user's: a shipped module, if the dialect has it.
    Shipped,
    /// A module in the program's catalog.
    Library(ModuleRef),
    /// With its fault, unless something else reports that.
    Broken(Option<ProgramError>),
}

impl Unit {
    pub fn read(entry: Entry, component: Option<Arc<Component>>, options: &Options) -> Unit {
        let path = entry.path().to_owned();
        let bytes = match entry.read(options) {
            Ok(bytes) => bytes,
            Err(error) => {
                let mut file = File::unusable(&path, error);
                file.component = component;
                return Unit::new(file, options);
            }
        };
        let memory = options.memory.as_ref();
        if let Some((file, outline)) =
            memory.and_then(|it| it.file(&path, &bytes, &component, options))
        {
            return Unit::outlined(file, component, outline, None);
        }
        let draft = first_draft(File::decode(&path, &bytes, component.clone(), options), options);
        let (file, outline) = (draft.file.clone(), draft.outline());
        memory.into_iter().for_each(|it| it.keep_file(&bytes, &file, &outline));
        Unit::outlined(file, component, outline, Some(draft))
    }

    pub fn new(file: File, options: &Options) -> Unit {
        let draft = first_draft(file, options);
        Unit::outlined(
            draft.file.clone(),
            draft.file.component.clone(),
            draft.outline(),
            Some(draft),
        )
    }

    fn outlined(
        file: Arc<File>,
        component: Option<Arc<Component>>,
        outline: Outline,
        draft: Option<Draft>,
    ) -> Unit {
        // An input of the REPL imports from where the loaded module does.
        let outers = std::iter::successors(file.outer.as_ref(), |it| it.file.outer.as_ref());
        let root = || match outers.last() {
            Some(loaded) => Home::Root(source_root(&loaded.file.path, loaded.name)),
            None => Home::Root(source_root(&file.path, outline.name)),
        };
        Unit {
            name: outline.name,
            home: component.map_or_else(root, Home::Component),
            is_given: false,
            is_imported: false,
            imports: outline.imports.iter().map(|import| (*import, Target::Shipped)).collect(),
            boots: None,
            needs_build: outline.needs_build,
            looks_like_signatures: outline.looks_like_signatures,
            first_draft: Mutex::new(draft),
            file,
        }
    }

    pub fn component(&self) -> Option<&Arc<Component>> {
        match &self.home {
            Home::Component(component) => Some(component),
            Home::Root(_) => None,
        }
    }

    /// A file that was opened for an import and holds another module is no part of the run.
    pub fn is_needed(&self) -> bool {
        self.is_given || self.is_imported
    }

    pub fn is_signatures_only(&self) -> bool {
        let is_listed = self.component().is_some_and(|it| it.listed.contains(&self.name));
        self.file.has_signatures_pragma
            || is_boot(&self.file.path)
            || (self.is_imported && self.looks_like_signatures && !is_listed)
    }

    /// Whether [`Unit::draft`] is likely to find its work done.
    pub fn has_draft_for(&self, reading: Reading) -> bool {
        let first = self.first_draft.lock().unwrap_or_else(PoisonError::into_inner);
        reading.edition().is_none()
            && first.as_ref().is_some_and(|it| it.language.dialect == reading.dialect())
    }

    pub fn draft(&self, reading: Reading, options: &Options) -> Draft {
        let (dialect, signatures_only) = (reading.dialect(), self.is_signatures_only());
        let parse = |file| Draft::parse(file, dialect, signatures_only, options);
        if let Some(edition) = reading.edition() {
            return parse(&Arc::new(File::clone(&self.file).in_edition(edition)));
        }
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

fn first_draft(file: File, options: &Options) -> Draft {
    let dialect = match options.dialect {
        _ if file.component.is_some() => Dialect::Modern,
        Some(dialect) => dialect,
        None if file.modern_pragma.is_some() => Dialect::Modern,
        None => Dialect::Haskell98,
    };
    let signatures_only = is_boot(&file.path);
    Draft::parse(&Arc::new(file), dialect, signatures_only, options)
}
