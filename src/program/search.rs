//! Where on disk a module is.

use crate::base::Symbol;
use std::path::{Path, PathBuf};

/// What two paths to one file have in common.
pub fn identity(path: &Path) -> PathBuf {
    let path = if path.as_os_str().is_empty() { Path::new(".") } else { path };
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The folder under which `module` is at `path`: `src` for `A.B` in `src/A/B.hs`. If the folders
/// do not match the name, it is the file's own folder.
pub fn source_root(path: &Path, module: Symbol) -> PathBuf {
    let folder = path.parent().unwrap_or(Path::new(""));
    let Some((parents, _)) = module.as_str().rsplit_once('.') else { return folder.to_owned() };
    let parents: PathBuf = parents.split('.').collect();
    let depth = parents.components().count();
    if folder.ends_with(&parents) {
        folder.ancestors().nth(depth).unwrap_or(folder).to_owned()
    } else if identity(folder).ends_with(&parents) {
        folder.join("../".repeat(depth))
    } else {
        folder.to_owned()
    }
}

pub fn file_of(module: Symbol, root: &Path) -> Option<PathBuf> {
    let stem = module.as_str().replace('.', "/");
    let paths = ["hs", "lhs"].map(|extension| root.join(format!("{stem}.{extension}")));
    paths.into_iter().find(|path| path.is_file())
}
