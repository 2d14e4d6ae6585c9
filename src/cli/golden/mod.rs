//! Golden tests: text in, text out. `entail test` runs them, and so can a crate's own suite.
//!
//! ```no_run
//! use entail::cli::golden::{Runner, Test};
//!
//! let runner = Runner::new("target/debug/entail");
//! for test in Test::find(&["testdata"])? {
//!     assert_eq!(test.snapshot()?, Some(runner.transcript(&test)?));
//! }
//! # Ok::<(), entail::cli::golden::Error>(())
//! ```

#[cfg(any(test, feature = "laws"))]
pub(crate) mod laws;
mod places;
mod runner;
mod script;
mod snapshot;

pub use runner::Runner;
pub use snapshot::Snapshot;
pub(super) use snapshot::are_alike;

use std::path::{Path, PathBuf};
use walkdir::WalkDir;

/// It is set for the commands of a test.
const MARK: &str = "ENTAIL_IN_TEST";

/// Whether this process is one of the commands of a test.
pub(super) fn is_running() -> bool {
    std::env::var_os(MARK).is_some()
}

/// Why a test has no verdict.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file could not be read or written, or a program could not be started.
    #[error("{}: {}", .0.display(), .1)]
    File(PathBuf, std::io::Error),
    /// Two tests differ only in their suffix.
    #[error("{} and {} would share one snapshot; rename one", .0.display(), .1.display())]
    SharedSnapshot(PathBuf, PathBuf),
    /// A line of the test is no command that a test may run, for this reason.
    #[error("`entail {0}` cannot be run: {1}")]
    Refused(String, String),
    /// A command crashed or did not end, in this way.
    #[error("`entail {0}` {1}")]
    Crashed(String, String),
}

impl Error {
    fn at(path: &Path) -> impl Fn(std::io::Error) -> Error {
        move |error| Error::File(path.to_owned(), error)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Form {
    Module,
    Folder,
    Repl,
}

/// `Name.hs`, `Name.lhs`, `name.modules/` or `name.repl`, whose snapshot lies beside it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Test {
    path: PathBuf,
    form: Form,
}

impl Test {
    /// The tests at or below these paths, in order of name.
    pub fn find(paths: &[impl AsRef<Path>]) -> Result<Vec<Test>, Error> {
        let mut tests = Vec::new();
        for root in paths {
            let is_test_folder = |path: &Path| path.extension().is_some_and(|it| it == "modules");
            let found = below(root.as_ref(), |folder| !is_test_folder(folder))?;
            tests.extend(found.into_iter().filter_map(Test::at));
        }
        tests.sort_by_cached_key(|test| (test.snapshot_path(), test.form, test.path.clone()));
        tests.dedup();
        match tests.windows(2).find(|pair| pair[0].snapshot_path() == pair[1].snapshot_path()) {
            Some([one, other]) => Err(Error::SharedSnapshot(one.path.clone(), other.path.clone())),
            _ => Ok(tests),
        }
    }

    fn at(path: PathBuf) -> Option<Test> {
        let form = match path.extension()?.to_str()? {
            "hs" | "lhs" if path.is_file() => Form::Module,
            "repl" if path.is_file() => Form::Repl,
            "modules" if path.is_dir() => Form::Folder,
            _ => return None,
        };
        Some(Test { path: path.components().collect(), form })
    }

    /// The file or folder.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Where its snapshot belongs.
    pub fn snapshot_path(&self) -> PathBuf {
        self.path.with_extension("snap")
    }

    /// Where its commands run.
    fn folder(&self) -> &Path {
        let parent = self.path.parent().filter(|parent| !parent.as_os_str().is_empty());
        if self.form == Form::Folder { &self.path } else { parent.unwrap_or(Path::new(".")) }
    }
}

/// `root` and what lies in it, without hidden files and build folders.
fn below(root: &Path, enters: impl Fn(&Path) -> bool) -> Result<Vec<PathBuf>, Error> {
    root.metadata().map_err(Error::at(root))?;
    let walk = WalkDir::new(root).follow_links(true).into_iter().filter_entry(|entry| {
        let name = entry.file_name().to_string_lossy();
        let is_skipped = name.starts_with('.') || name == "dist-newstyle" || name == "target";
        entry.depth() == 0 || (!is_skipped && entry.path().parent().is_some_and(&enters))
    });
    let mut found = Vec::new();
    for entry in walk {
        match entry {
            Ok(entry) => found.push(entry.path().to_owned()),
            // A link that leads nowhere or to a folder above hides nothing.
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                if let Some(cause) = error.into_io_error().filter(|_| path.exists()) {
                    return Err(Error::File(path, cause));
                }
            }
        }
    }
    found.sort();
    Ok(found)
}

/// The text of a file, whatever its encoding and line ends.
fn text(bytes: &[u8]) -> String {
    with_plain_line_ends(&crate::syntax::decode(bytes).text)
}

fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
