//! What a run starts from, and the Haskell files in a folder.

use super::package::{Origin, is_description, tool_in};
use super::{Options, ProgramError};
use crate::base::Span;
use crate::syntax;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// Something to check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A Haskell file; a `.cabal` or `cabal.project` file, which stands for its components; or a
    /// folder, which stands for the packages and the other `.hs` and `.lhs` files below it.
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

pub const STDIN: &str = "<stdin>";

/// One file that is about to be read.
pub enum Entry {
    File(PathBuf),
    Text(PathBuf, Vec<u8>),
    Stdin,
    Failed(PathBuf, ProgramError),
}

impl From<Origin> for Entry {
    fn from(origin: Origin) -> Entry {
        let needs =
            |tool: &str| ProgramError::NeedsTool { tool: tool.into(), span: Span::default() };
        match origin {
            Origin::File(path) => match tool_in(&path) {
                Some(tool) => Entry::Failed(path, needs(tool)),
                None => Entry::File(path),
            },
            Origin::Cabal(path, text) => Entry::Text(path, text.into_bytes()),
            Origin::Setup(path) => Entry::Failed(path, needs("Setup.hs")),
        }
    }
}

impl Entry {
    pub fn path(&self) -> &Path {
        match self {
            Entry::File(path) | Entry::Text(path, _) | Entry::Failed(path, _) => path,
            Entry::Stdin => Path::new(STDIN),
        }
    }

    pub fn read(self, options: &Options) -> Result<Vec<u8>, ProgramError> {
        match self {
            Entry::File(path) => read_file(&path, options),
            Entry::Text(_, bytes) => Ok(bytes),
            Entry::Stdin => read(io::stdin(), options),
            Entry::Failed(_, error) => Err(error),
        }
    }
}

fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|extension| {
        extension.eq_ignore_ascii_case("hs") || extension.eq_ignore_ascii_case("lhs")
    })
}

/// The Haskell files below `root` in order of name, without hidden files and build folders.
pub fn folder(root: &Path, with_packages: bool) -> Vec<Entry> {
    let is_wanted = |path: &Path| is_haskell(path) || (with_packages && is_description(path));
    let walk = WalkDir::new(root).follow_links(true).sort_by(|a, b| a.path().cmp(b.path()));
    let walk = walk.into_iter().filter_entry(|entry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || name == "dist-newstyle")
    });
    let shown = |path: &Path| path.strip_prefix(".").unwrap_or(path).to_owned();
    let mut found = Vec::new();
    for entry in walk {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_wanted(entry.path()) => {
                found.push(Entry::File(shown(entry.path())));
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

/// A file that is not Haskell, in any encoding that Haskell may have.
pub fn read_text(path: &Path, options: &Options) -> Result<String, ProgramError> {
    let (bytes, limit) = (read_file(path, options)?, size_limit(options));
    if bytes.len() > limit {
        return Err(ProgramError::TooLarge { limit });
    }
    let decoded = syntax::decode(&bytes);
    let binary = || ProgramError::Unreadable("it holds binary data".to_owned());
    decoded.error.map_or(Ok(decoded.text), |_| Err(binary()))
}

fn read_file(path: &Path, options: &Options) -> Result<Vec<u8>, ProgramError> {
    if let Some(bytes) = options.overlay.get(path) {
        return Ok(bytes.to_vec());
    }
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
