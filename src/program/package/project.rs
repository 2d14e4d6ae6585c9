//! The packages that a `cabal.project` joins, and the libraries that they all see.

use super::{PackageFault, Packages, folder_of, is_description};
use crate::base::Symbol;
use crate::library::Catalog;
use crate::program::ProgramError;
use crate::program::cabal::{Configuration, Project, matches_glob};
use crate::program::file::File;
use crate::program::search::{folders_above, identity, joined, listing};
use indexmap::IndexSet;
use rustc_hash::FxHashSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

pub const PROJECT_FILE: &str = "cabal.project";

/// A project, or what stands in for one round a package that has none.
pub struct Workspace {
    /// Its `.cabal` files.
    pub members: Vec<PathBuf>,
    pub flags: Vec<(Option<Symbol>, Symbol)>,
    pub catalog: Result<Arc<Catalog>, String>,
    /// They are reported only if the project itself is checked.
    pub faulty: Vec<File>,
}

/// The paths below `folder` that fit `pattern`, in order of name.
pub fn matching(folder: &Path, pattern: &str) -> Vec<PathBuf> {
    let step = |found: Vec<PathBuf>, part: std::path::Component| {
        let part = part.as_os_str().to_string_lossy();
        if !part.contains('*') {
            return found.iter().map(|it| joined(it, &part)).collect();
        }
        let fits = |name: &str| matches_glob(&part, name);
        // By `..` or by links, there can be ever more ways to one folder.
        let mut seen = FxHashSet::default();
        let folders = found.iter().filter(|it| found.len() == 1 || seen.insert(identity(it)));
        folders.flat_map(|it| listing(it, fits)).collect()
    };
    Path::new(pattern).components().fold(vec![folder.to_owned()], step)
}

/// The `.cabal` files in a folder itself.
pub fn descriptions_in(folder: &Path) -> Vec<PathBuf> {
    let mut found = listing(folder, |name| is_description(Path::new(name)));
    found.retain(|path| path.is_file());
    found
}

impl Packages<'_> {
    /// The nearest project above a package, if the package is one of its own.
    pub(super) fn workspace_of(&mut self, description: &Path) -> Rc<Workspace> {
        let (folder, own) = (folder_of(description), identity(description));
        let is_member = |it: &&Rc<Workspace>| it.members.iter().any(|it| identity(it) == own);
        let root = folders_above(folder).find(|it| it.join(PROJECT_FILE).is_file());
        let project = root.map(|root| self.project(&root));
        let given = self.given_projects.iter().find(is_member).cloned();
        given
            .or(project.filter(|it| is_member(&it)))
            .unwrap_or_else(|| Rc::new(self.workspace(folder)))
    }

    /// Stack keeps the libraries that it has built for one project inside it.
    fn workspace(&self, root: &Path) -> Workspace {
        let stack = folders_above(root).find(|it| it.join(".stack-work/install").is_dir());
        let databases = |catalog: &Catalog| {
            let pattern = format!(".stack-work/install/*/*/{}/pkgdb", catalog.ghc_version());
            let mut found = stack.iter().flat_map(|it| matching(it, &pattern)).collect::<Vec<_>>();
            found.retain(|database| database.is_dir() && !catalog.is_shipped());
            found
        };
        let catalog = self.options.catalog(&[]).and_then(|catalog| match databases(&catalog) {
            own if own.is_empty() => Ok(catalog),
            own => self.options.catalog(&own),
        });
        Workspace { members: Vec::new(), flags: Vec::new(), catalog, faulty: Vec::new() }
    }

    pub(super) fn project(&mut self, root: &Path) -> Rc<Workspace> {
        if let Some(known) = self.workspaces.get(&identity(root)) {
            return known.clone();
        }
        let mut workspace = self.workspace(root);
        let local = ["freeze", "local"].map(|it| root.join(format!("{PROJECT_FILE}.{it}")));
        let mut files = IndexSet::from([root.join(PROJECT_FILE)]);
        files.extend(local.into_iter().filter(|path| path.is_file()));
        let mut next = 0;
        while let Some(path) = files.get_index(next).cloned() {
            next += 1;
            match self.read_project(&path, root, &mut workspace) {
                Ok(imported) => files.extend(imported.iter().map(|path| identity(path))),
                Err(file) => workspace.faulty.push(File::clone(&file)),
            }
        }
        // A project that names no package has those in its own folder.
        if workspace.members.is_empty() {
            workspace.members = descriptions_in(root);
        }
        self.workspaces.entry(identity(root)).or_insert(Rc::new(workspace)).clone()
    }

    /// Gives the files that it imports. Nothing is fetched, so a URL is passed over.
    fn read_project(
        &self,
        path: &Path,
        root: &Path,
        workspace: &mut Workspace,
    ) -> Result<Vec<PathBuf>, Arc<File>> {
        let source = self.source(path)?;
        let catalog = workspace.catalog.clone().unwrap_or_else(|_| Catalog::shipped());
        let configuration = Configuration { ghc: catalog.ghc_version().clone(), flags: [].into() };
        let project = Project::parse(&source.text, &configuration, self.options.limits.nesting)
            .map_err(|error| Arc::new(File::faulty(source.clone(), error.into())))?;
        let required = project.packages.iter().map(|location| (location, true));
        let optional = project.optional_packages.iter().map(|location| (location, false));
        for (location, is_required) in required.chain(optional) {
            let (written, before) = (location.text.as_str(), workspace.members.len());
            for path in matching(root, written) {
                match is_description(&path) && path.is_file() {
                    true => workspace.members.push(path),
                    false => workspace.members.extend(descriptions_in(&path)),
                }
            }
            let is_archive = written.contains("://") || written.ends_with(".tar.gz");
            if is_required && !is_archive && workspace.members.len() == before {
                let error =
                    ProgramError::Package(PackageFault::NoPackageAt(location.text), location.span);
                workspace.faulty.push(File::faulty(source.clone(), error));
            }
        }
        workspace.flags.extend(project.flags);
        let imported = project.imports.iter().map(|it| joined(folder_of(path), it.text.as_str()));
        Ok(imported.filter(|path| path.is_file()).collect())
    }
}
