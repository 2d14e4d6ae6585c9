//! Cabal packages as a run sees them: which components are meant, what each can import, and
//! which of them a file belongs to. No program of a project's is run, and nothing is written.

mod assemble;
mod built;
mod component;
mod configure;
mod generated;
mod project;
mod select;

pub use built::is_interface;
pub use component::{Component, Provider};
pub use generated::{Origin, tool_in};
pub use select::{Selection, is_description};

use super::cabal::{CabalError, Description};
use super::file::File;
use super::input::read_text;
use super::search::identity;
use super::{Fault, Note, Options, ProgramError, Source};
use crate::base::{Span, Symbol};
use crate::library::Catalog;
use configure::Configured;
use project::Workspace;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

/// Why a package, or a part of one, cannot be checked.
#[derive(Clone, Debug)]
pub enum PackageFault {
    /// `ghc` is the version whose libraries were searched, unless they were the shipped ones.
    MissingDependencies {
        component: String,
        names: Vec<String>,
        ghc: Option<String>,
    },
    DependencyCycle(String),
    /// A listed module or main file, with the folders that lack it.
    MissingSource {
        name: Symbol,
        searched: Vec<PathBuf>,
    },
    /// An entry of `reexported-modules` that no dependency has.
    MissingReexport(Symbol),
    /// `mixins` names a package that `build-depends` does not.
    StrayMixin(Symbol),
    /// An entry of a project's `packages` that leads to no `.cabal` file.
    NoPackageAt(Symbol),
    Backpack,
    /// `--component` or `--flag` names none of those that there are.
    Unknown {
        what: &'static str,
        name: String,
        known: Vec<String>,
    },
    /// The reason why the GHC's libraries cannot be read.
    Libraries(String),
}

impl From<CabalError> for ProgramError {
    fn from(error: CabalError) -> Self {
        ProgramError::Cabal(error)
    }
}

/// A `.cabal` file that has been read.
struct Package {
    folder: PathBuf,
    source: Arc<Source>,
    description: Description,
    workspace: Rc<Workspace>,
    catalog: Arc<Catalog>,
    /// It was named by itself, so an installed library comes before its project's own.
    stands_alone: bool,
    configured: OnceCell<Configured>,
}

/// Reads each `.cabal` file and project of a run once, and gathers what there is to say of them.
pub struct Packages<'a> {
    options: &'a Options,
    /// By the identity of the `.cabal` file.
    read: FxHashMap<PathBuf, Result<Rc<Package>, Arc<File>>>,
    workspaces: FxHashMap<PathBuf, Rc<Workspace>>,
    /// The projects that were asked for. Their packages may lie outside their folders.
    given_projects: Vec<Rc<Workspace>>,
    /// The `.cabal` files that are nearest to each folder.
    nearest: FxHashMap<PathBuf, Rc<[PathBuf]>>,
    /// `None` while the component's dependencies are being assembled.
    assembled: FxHashMap<(*const Package, usize), Option<Rc<assemble::Assembled>>>,
    /// The faults of `.cabal` and project files, each in a file that stands for its own.
    pub faulty: Vec<File>,
    pub notes: Vec<Note>,
}

impl<'a> Packages<'a> {
    pub fn new(options: &'a Options) -> Self {
        let (read, workspaces, given_projects, nearest, assembled, faulty, notes) =
            Default::default();
        Packages { options, read, workspaces, given_projects, nearest, assembled, faulty, notes }
    }

    fn report(&mut self, source: &Arc<Source>, fault: PackageFault, span: Span) {
        self.report_file(File::faulty(source.clone(), ProgramError::Package(fault, span)));
    }

    /// Components that share a stanza share its faults, which are reported once.
    fn report_file(&mut self, file: File) {
        let Some(known) = self.faulty.iter_mut().find(|it| it.source == file.source) else {
            return self.faulty.push(file);
        };
        for fault in file.faults {
            if !known.faults.iter().map(Fault::span).any(|span| span == fault.span()) {
                known.faults.push(fault);
            }
        }
    }

    fn note(&mut self, note: Note) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    fn source(&self, path: &Path) -> Result<Arc<Source>, Arc<File>> {
        let text = read_text(path, self.options);
        let text = text.map_err(|error| Arc::new(File::unusable(path, error)))?;
        Ok(Arc::new(Source::new(path.to_string_lossy(), text)))
    }

    /// The package, or `None` once its fault has been reported.
    fn package(&mut self, path: &Path, stands_alone: bool) -> Option<Rc<Package>> {
        self.try_package(path, stands_alone).map_err(|it| self.report_file(File::clone(&it))).ok()
    }

    fn try_package(&mut self, path: &Path, stands_alone: bool) -> Result<Rc<Package>, Arc<File>> {
        let key = identity(path);
        if let Some(known) = self.read.get(&key) {
            return known.clone();
        }
        let result = self.source(path).and_then(|source| {
            let faulty = |error: ProgramError| Arc::new(File::faulty(source.clone(), error));
            let description = Description::parse(&source.text, self.options.limits.nesting);
            let description = description.map_err(|error| faulty(error.into()))?;
            let workspace = self.workspace_of(path);
            let catalog = workspace.catalog.clone().map_err(|reason| {
                let error = ProgramError::Package(PackageFault::Libraries(reason), Span::default());
                Arc::new(File::unusable(path, error))
            })?;
            let (folder, configured) = (folder_of(path).to_owned(), OnceCell::new());
            let source = source.clone();
            Ok(Rc::new(Package {
                folder,
                source,
                description,
                workspace,
                catalog,
                stands_alone,
                configured,
            }))
        });
        self.read.entry(key).or_insert(result).clone()
    }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(Path::new(""))
}

/// The `.cabal` file whose component the file is in.
pub fn description_of(file: &Path, options: &Options) -> Option<PathBuf> {
    let component =
        Packages::new(options).component_of(file).filter(|_| !options.packages.is_ignored);
    component.map(|it| it.description.clone())
}
