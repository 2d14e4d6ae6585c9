//! Questions put to the class system directly: proofs, reasons, reduced contexts and facts.

pub(crate) mod facts;
mod names;
mod proof;
mod prove;
mod reasons;
mod reduce;
mod rule_files;
mod steps;

pub use facts::{Facts, Relation};
pub use proof::{
    Assignment, Citation, Failure, FailureKind, Improvement, PassedOver, Proof, Remedy, Rewriting,
    Solutions, Step, StuckCall, Verdict,
};
pub use reduce::Reduced;
pub use rule_files::RuleFile;

use crate::base::{Global, Location, Symbol};
use crate::classes::Engine;
use crate::program::Place;
use crate::types::{Pred, Type};

/// `givens => goals`, with the rules and the declarations to answer it by.
pub(crate) struct Question<'a> {
    pub engine: Engine,
    pub givens: &'a [Pred],
    pub goals: &'a [Pred],
    /// The metas that stand for `?t` and `?c`, with those names.
    pub unknowns: &'a [(Symbol, Type)],
    /// Finds the file, line and column of a declaration.
    pub place: &'a dyn Fn(Location) -> Option<Place>,
    /// Whether a class is in scope, and so a value for an unknown class.
    pub is_visible: &'a dyn Fn(Global) -> bool,
}

fn expanded(preds: &[Pred]) -> Vec<Pred> {
    preds.iter().map(|pred| pred.expand()).collect()
}
