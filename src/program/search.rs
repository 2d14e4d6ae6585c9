//! Where on disk a module is.

use super::Options;
use crate::base::Symbol;
use std::path::{Component, Path, PathBuf};

fn or_here(path: &Path) -> &Path {
    if path.as_os_str().is_empty() { Path::new(".") } else { path }
}

/// What two paths to one file have in common, even if the file is not saved yet.
pub fn identity(path: &Path) -> PathBuf {
    let unsaved = || Some(or_here(path.parent()?).canonicalize().ok()?.join(path.file_name()?));
    or_here(path).canonicalize().ok().or_else(unsaved).unwrap_or_else(|| path.to_owned())
}

/// `path` from `folder`, written with no `.` in it.
pub fn joined(folder: &Path, path: &str) -> PathBuf {
    folder.join(path).components().filter(|part| *part != Component::CurDir).collect()
}

/// The folder and those above it, up to the top of its repository. A relative path stays one.
pub fn folders_above(folder: &Path) -> impl Iterator<Item = PathBuf> {
    let parent = |folder: &PathBuf| match folder.components().next_back() {
        _ if folder.join(".git").exists() => None,
        Some(Component::Normal(_)) => folder.parent().map(Path::to_owned),
        _ => identity(folder)
            .parent()
            .filter(|_| or_here(folder).is_dir())
            .map(|_| folder.join("..")),
    };
    std::iter::successors(Some(joined(folder, "")), parent)
}

/// The entries of a folder whose names are wanted, in order.
pub fn listing(folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Vec<PathBuf> {
    let names = or_here(folder).read_dir().into_iter().flatten().flatten().map(|it| it.file_name());
    let wanted = names.filter(|name| is_wanted(&name.to_string_lossy()));
    let mut found: Vec<PathBuf> = wanted.map(|name| folder.join(name)).collect();
    found.sort();
    found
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

pub fn file_of(
    module: Symbol,
    root: &Path,
    extensions: &[&str],
    options: &Options,
) -> Option<PathBuf> {
    let stem = module.as_str().replace('.', "/");
    let mut paths = extensions.iter().map(|extension| root.join(format!("{stem}.{extension}")));
    paths.find(|path| options.overlay.is_file(path))
}

pub fn is_boot(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "hs-boot" || extension == "lhs-boot")
}

/// The `hs-boot` file beside a module's own.
pub fn boot_of(file: &Path, options: &Options) -> Option<PathBuf> {
    let paths = ["hs-boot", "lhs-boot"].map(|extension| file.with_extension(extension));
    paths.into_iter().find(|path| options.overlay.is_file(path))
}
