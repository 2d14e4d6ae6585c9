//! The driver: kinds, declarations, patterns, expressions, binding groups and defaulting
//! (paper: "A Type Inference Monad" to "Top-level Binding Groups").
//!
//! It unifies and generalises. Every question about classes goes to [`crate::classes::Solver`].

mod blame;
mod constraints;
mod declarations;
mod driver;
mod environment;
mod error;
mod families;
mod kinds;
mod module;
mod question;
mod shares;
mod terms;
mod trace;
mod values;

pub use declarations::*;
pub use environment::*;
pub use error::*;
pub use module::check_module;
pub use question::*;
pub use terms::*;
pub use trace::*;

use crate::base::{Language, Limits, Span};
use crate::classes::{RuleSet, Violation};
use crate::syntax::ast::Name;
use crate::types::Type;

/// What a module or an expression is checked in.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub language: &'a Language,
    pub limits: &'a Limits,
    pub rules: RuleSet,
    pub environment: &'a Environment,
}

/// How a module is checked.
#[derive(Clone, Default)]
pub struct Mode {
    /// Signatures declare values, and there are no bindings.
    pub signatures_only: bool,
    /// The `main` that must have type `IO t`.
    pub main: Option<Name>,
    /// Where syntax and scope errors are. A binding that holds one has failed already.
    pub faults: Vec<Span>,
    /// Whether to record what `explain` shows.
    pub trace: bool,
}

/// Counts of work done, which no machine affects.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Work {
    /// Pairs of types compared, and parts of types visited to bind a variable.
    pub unification_steps: u64,
    /// Rows of all relations, over all runs of the rules.
    pub derived_facts: u64,
}

pub struct Checked {
    /// The imports' environment with this module's declarations added.
    pub environment: Environment,
    /// The top-level bindings that checked, in source order.
    pub bindings: Vec<(Name, Type)>,
    pub errors: Vec<TypeError>,
    pub violations: Vec<Violation>,
    pub trace: Vec<Step>,
    pub work: Work,
}
