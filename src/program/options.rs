//! What a run is told from outside.

use super::Flag;
use crate::base::{Dialect, Limits};
use crate::classes::RuleSet;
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

#[derive(Clone, Default)]
pub struct Options {
    /// `None`: each program's dialect is guessed.
    pub dialect: Option<Dialect>,
    /// They come before each file's own pragmas.
    pub flags: Vec<Flag>,
    /// They come after each file's own pragmas.
    pub overrides: Vec<Flag>,
    pub import_path: Vec<PathBuf>,
    pub limits: Limits,
    pub rules: RuleSet,
    pub on_progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}
