//! What a run starts from, and the Haskell files in a folder.

use super::file::File;
use super::{Options, ProgramError};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// Something to check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A file, or a folder that stands for all the `.hs` and `.lhs` files below it.
    Path(PathBuf),
    /// The contents of a file at this path, which need not exist.
    Memory(PathBuf, Vec<u8>),
    /// Standard input. Its imports are looked for in the current folder.
    Stdin,
}

impl Input {
    /// A file or a folder.
    pub fn path(path: impl Into<PathBuf>) -> Input {
        Input::Path(path.into())
    }

    /// Source text, checked as if it were saved at `path`.
    pub fn text(path: impl Into<PathBuf>, text: impl Into<String>) -> Input {
        Input::Memory(path.into(), text.into().into_bytes())
    }

    /// The same input in a form that can be read twice.
    pub(crate) fn kept(self, options: &Options) -> Input {
        match self {
            Input::Stdin => match read(io::stdin(), options) {
                Ok(bytes) => Input::Memory(STDIN.into(), bytes),
                Err(_) => Input::Stdin,
            },
            other => other,
        }
    }
}

const STDIN: &str = "<stdin>";

/// One file that is about to be read.
pub enum Entry<'a> {
    Disk(PathBuf),
    Memory(&'a Path, &'a [u8]),
    Stdin,
    Failed(PathBuf, ProgramError),
}

impl Entry<'_> {
    pub fn path(&self) -> &Path {
        match self {
            Entry::Disk(path) | Entry::Failed(path, _) => path,
            Entry::Memory(path, _) => path,
            Entry::Stdin => Path::new(STDIN),
        }
    }

    pub fn read(&self, options: &Options) -> File {
        let path = self.path();
        let bytes = match self {
            Entry::Disk(path) => read_file(path, options),
            Entry::Memory(_, bytes) => return File::decode(path, bytes, options),
            Entry::Stdin => read(io::stdin(), options),
            Entry::Failed(_, error) => Err(error.clone()),
        };
        match bytes {
            Ok(bytes) => File::decode(path, &bytes, options),
            Err(error) => File::unusable(path, error),
        }
    }
}

pub fn entries(input: &Input) -> Vec<Entry<'_>> {
    match input {
        Input::Path(path) if path.is_dir() => folder(path),
        Input::Path(path) => vec![Entry::Disk(path.clone())],
        Input::Memory(path, bytes) => vec![Entry::Memory(path, bytes)],
        Input::Stdin => vec![Entry::Stdin],
    }
}

fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("hs") || extension.eq_ignore_ascii_case("lhs")
    })
}

/// The Haskell files below `root` in order of name, without hidden files and build folders.
fn folder(root: &Path) -> Vec<Entry<'static>> {
    let walk = WalkDir::new(root).follow_links(true).sort_by(|a, b| a.path().cmp(b.path()));
    let walk = walk.into_iter().filter_entry(|entry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || name == "dist-newstyle")
    });
    let shown = |path: &Path| path.strip_prefix(".").unwrap_or(path).to_owned();
    let mut found = Vec::new();
    for entry in walk {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_haskell(entry.path()) => {
                found.push(Entry::Disk(shown(entry.path())));
            }
            Ok(_) => {}
            // A link to a folder above has no I/O error, and its files are found anyway.
            Err(error) => {
                let path = error.path().unwrap_or(root);
                let cause = error.io_error().filter(|_| is_haskell(path) || path.is_dir());
                found.extend(cause.map(|cause| Entry::Failed(shown(path), unreadable(cause))));
            }
        }
    }
    if found.is_empty() {
        found.push(Entry::Failed(root.to_owned(), ProgramError::NoHaskell));
    }
    found
}

fn unreadable(error: &io::Error) -> ProgramError {
    let reason = error.to_string().to_lowercase();
    ProgramError::Unreadable(reason.split(" (os error").next().unwrap_or_default().to_owned())
}

fn read_file(path: &Path, options: &Options) -> Result<Vec<u8>, ProgramError> {
    let file = std::fs::File::open(path).map_err(|error| unreadable(&error))?;
    let limit = size_limit(options);
    if file.metadata().is_ok_and(|metadata| metadata.len() > limit as u64) {
        return Err(ProgramError::TooLarge { limit });
    }
    read(file, options)
}

/// Stops one byte past the limit, since a pipe or a device may never end.
fn read(reader: impl Read, options: &Options) -> Result<Vec<u8>, ProgramError> {
    let mut bytes = Vec::with_capacity(8192);
    let mut reader = reader.take(size_limit(options) as u64 + 1);
    reader.read_to_end(&mut bytes).map_err(|error| unreadable(&error))?;
    Ok(bytes)
}

/// Spans are 32 bits wide, and decoding can turn one byte into three.
pub fn size_limit(options: &Options) -> usize {
    options.limits.file_size.min(1 << 30)
}
