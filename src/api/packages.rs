//! The options for Cabal packages, installed libraries and CPP.

use super::Checker;
use crate::program::{Ghc, description_of};
use std::path::{Path, PathBuf};

impl Checker {
    /// Checks only this component of a package, with the package's libraries that it uses: `lib`,
    /// `lib:NAME`, `exe:NAME`, `test:NAME` or `bench:NAME`.
    ///
    /// ```
    /// use entail::{Checker, Ghc, Input};
    ///
    /// let description = "name: demo\nversion: 1\nlibrary\n  exposed-modules: Demo\n  build-depends: base";
    /// let checker = Checker::new().ghc(Ghc::None).component("lib");
    /// let checker = checker.overlay("Demo.hs", "module Demo where\nanswer = 'y'");
    /// let report = checker.check(&[Input::text("demo.cabal", description)]);
    /// assert_eq!(report.binding("answer").unwrap().to_string(), "answer :: Char");
    /// ```
    #[must_use]
    pub fn component(self, label: impl Into<String>) -> Checker {
        self.changed(|options| options.packages.component = Some(label.into()))
    }

    /// Sets a flag of the packages that are checked.
    #[must_use]
    pub fn cabal_flag(self, name: &str, on: bool) -> Checker {
        let sign = if on { '+' } else { '-' };
        self.changed(|options| options.packages.flags.push(format!("{sign}{name}")))
    }

    /// A file or folder takes nothing from a `.cabal` file. One that is an input is still read.
    #[must_use]
    pub fn without_cabal(self) -> Checker {
        self.changed(|options| options.packages.is_ignored = true)
    }

    /// Chooses the GHC whose installed libraries are read.
    #[must_use]
    pub fn ghc(self, ghc: Ghc) -> Checker {
        self.changed(|options| options.packages.ghc = ghc)
    }

    /// Adds a package database to those of the GHC, of Cabal's store and of Stack.
    #[must_use]
    pub fn package_database(self, folder: impl Into<PathBuf>) -> Checker {
        self.changed(|options| options.packages.databases.push(folder.into()))
    }

    /// Defines a macro for CPP, given as `NAME`, `NAME=VALUE` or `NAME(a,b)=VALUE`.
    #[must_use]
    pub fn define(self, definition: &str) -> Checker {
        self.changed(|options| options.cpp.push(format!("-D{definition}")))
    }

    /// Adds a folder in which `#include` looks.
    #[must_use]
    pub fn include_path(self, folder: impl AsRef<Path>) -> Checker {
        self.changed(|options| options.cpp.push(format!("-I{}", folder.as_ref().display())))
    }

    /// The `.cabal` file whose settings a Haskell file takes, if there is one.
    pub fn package_of(&self, file: impl AsRef<Path>) -> Option<PathBuf> {
        description_of(file.as_ref(), &self.options)
    }
}
