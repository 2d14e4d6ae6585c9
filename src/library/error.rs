//! Why a library could not be read.

use std::path::PathBuf;

/// Why a GHC or one of its libraries could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LibraryError {
    /// The compiler did not start, or failed.
    #[error("cannot run `{}`: {reason}", path.display())]
    Ghc {
        /// The compiler.
        path: PathBuf,
        /// What it or the system said.
        reason: String,
    },
    /// A file or folder could not be read or written.
    #[error("cannot use `{}`: {reason}", path.display())]
    File {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        reason: String,
    },
    /// A module's interface is missing, or is not in a form that is known.
    #[error("cannot read the interface of `{module}` in {package}: {reason}")]
    Interface {
        /// The package's name and version.
        package: String,
        /// The module.
        module: String,
        /// What is wrong.
        reason: String,
    },
    /// One declaration of an interface is not in a form that is known.
    #[error("cannot read the declaration of `{name}` in the interface of `{module}`")]
    Declaration {
        /// The module that declares it.
        module: String,
        /// The type, class or value.
        name: String,
    },
    /// A package to be shipped is not installed.
    #[error("the package {0} is not installed")]
    NotInstalled(String),
}

impl LibraryError {
    pub(super) fn file(path: impl Into<PathBuf>, error: &std::io::Error) -> LibraryError {
        LibraryError::File { path: path.into(), reason: error.to_string() }
    }
}
