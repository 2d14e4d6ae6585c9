//! What a run is told from outside.

use super::Flag;
use super::memory::Memory;
use super::overlay::Overlay;
use crate::base::{Dialect, Limits};
use crate::classes::RuleSet;
use crate::library::Catalog;
use std::path::PathBuf;
use std::sync::Arc;

/// How far a check has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The modules that have been checked.
    pub done: usize,
    /// All the modules of the run.
    pub total: usize,
}

/// The GHC whose installed libraries are read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ghc {
    /// The one that the variable `ENTAIL_GHC` names, or else `ghc` on the path, if there is one.
    #[default]
    Default,
    /// None: the shipped libraries are all there is.
    None,
    /// This program, by its path or its name.
    At(PathBuf),
}

impl From<PathBuf> for Ghc {
    /// A path as `--ghc` takes it, where `none` is [`Ghc::None`].
    fn from(path: PathBuf) -> Ghc {
        if path.as_os_str() == "none" { Ghc::None } else { Ghc::At(path) }
    }
}

#[derive(Clone, Default)]
pub struct Options {
    /// `None`: each program's dialect is guessed. A package's is always `modern`.
    pub dialect: Option<Dialect>,
    pub guessing: Guessing,
    /// They come before each file's own pragmas.
    pub flags: Vec<Flag>,
    /// They come after each file's own pragmas.
    pub overrides: Vec<Flag>,
    pub import_path: Vec<PathBuf>,
    pub packages: PackageOptions,
    /// `-DNAME=VALUE` and `-IFOLDER`.
    pub cpp: Vec<String>,
    pub limits: Limits,
    pub rules: RuleSet,
    pub overlay: Overlay,
    pub memory: Option<Arc<Memory>>,
    pub on_progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

/// What is done about a program that fails as it was first read.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Guessing {
    /// Later editions are tried, and so is the other dialect if none is set.
    #[default]
    Freely,
    /// The user has named the dialect.
    Never,
    /// The first guess stands, and no work goes into advice.
    Once,
}

#[derive(Clone, Default)]
pub struct PackageOptions {
    /// A file or folder takes nothing from a `.cabal` file.
    pub is_ignored: bool,
    pub component: Option<String>,
    /// `name` or `-name`.
    pub flags: Vec<String>,
    pub ghc: Ghc,
    pub databases: Vec<PathBuf>,
}

impl Options {
    /// The edition that `-X` names, if only `modern` has it.
    pub(super) fn edition_of_ghc(&self) -> Option<&'static str> {
        match self.flags.iter().rfind(|flag| flag.is_edition())? {
            Flag::Edition(name) if name.starts_with("GHC") => Some(name),
            _ => None,
        }
    }

    /// The same options for a check on the side, which should leave no trace.
    pub fn forgetful(&self) -> Options {
        Options { memory: None, on_progress: None, ..self.clone() }
    }

    /// The user's choice, with the program that it names looked up.
    pub(super) fn chosen_ghc(&self) -> Result<Ghc, String> {
        let from_variable = || std::env::var_os("ENTAIL_GHC").filter(|it| !it.is_empty());
        let chosen = match &self.packages.ghc {
            Ghc::Default => from_variable().map_or(Ghc::Default, |it| PathBuf::from(it).into()),
            chosen => chosen.clone(),
        };
        let Ghc::At(path) = &chosen else { return Ok(chosen) };
        let missing = |_| format!("there is no program `{}`", path.display());
        which::which(path).map(Ghc::At).map_err(missing)
    }

    /// The libraries of the chosen GHC, or the shipped ones if there is none.
    pub(super) fn catalog(&self, further: &[PathBuf]) -> Result<Arc<Catalog>, String> {
        let ghc = match self.chosen_ghc()? {
            Ghc::None => None,
            // A relative folder on the path could be the project's, and its programs are not run.
            Ghc::Default => which::which_global("ghc").ok().filter(|it| it.is_absolute()),
            Ghc::At(path) => Some(path),
        };
        if ghc.is_none() && !self.packages.databases.is_empty() {
            return Err("only a GHC can read the libraries that `--package-db` names".to_owned());
        }
        let Some(ghc) = ghc else { return Ok(Catalog::shipped()) };
        let databases = [further, &self.packages.databases].concat();
        let read = || Catalog::installed(&ghc, &databases).map_err(|error| error.to_string());
        self.memory.as_ref().map_or_else(read, |memory| memory.catalog(&databases, read))
    }
}
