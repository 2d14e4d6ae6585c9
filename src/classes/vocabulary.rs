//! Every name that a rule may use. It is public as `entail::rules`.

pub use super::declaration::{ConstructorShape, Method};
pub use super::derive::Derive;
pub use super::handles::{ClassId, Dependency, Inst};
pub use super::lookup::Lookup;
pub use super::outcome::{NotDefaultable, Partner};
pub use super::program::RuleSet;
#[doc(hidden)]
pub use super::program::{DeclarationFacts, GoalFacts, Tally};
#[doc(hidden)]
pub use super::storage;
pub use super::terms::{Form, List, Matched, Preds, Types, is_standard};
pub use super::violation::{Fault, Obstacle, Place, Restriction};
pub use crate::base::{Dialect, Extension, Global, Limit, ModuleId, Span, Symbol};
pub use crate::types::{Pred, Type};
#[doc(no_inline)]
pub use ascent::aggregators::{count, min};
#[doc(no_inline)]
pub use ascent::{Dual, lattice::set::Set};

/// Why a goal would follow from some premises.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// The head of this instance matches the goal.
    Instance(Inst),
    /// This given fits the goal.
    Given(Pred),
    /// A rule of an extension, under the name that proofs show.
    Rule(&'static str),
}

impl Reason {
    /// The instance, if that is the reason.
    pub fn instance(&self) -> Option<Inst> {
        if let Reason::Instance(instance) = self { Some(*instance) } else { None }
    }
}

/// Why a candidate gives way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// This other candidate comes first.
    Prefers(Reason),
    /// This premise cannot hold.
    Needs(Pred),
}

/// The question for which the rules work out what functional dependencies determine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Scope {
    /// Whether a type is ambiguous.
    Signature,
    /// Whether the head of the instance determines its context.
    Instance(Inst),
    /// Whether the instance keeps the promise of the dependency.
    Coverage(Inst, Dependency),
}

/// Instances come in source order, then givens and rules by name, so that answers are repeatable.
impl Ord for Reason {
    fn cmp(&self, other: &Reason) -> std::cmp::Ordering {
        let key = |reason: &Reason| match *reason {
            Reason::Instance(instance) => (None, None, Some(instance)),
            Reason::Given(pred) => (None, Some(pred.to_string()), None),
            Reason::Rule(name) => (Some(name), None, None),
        };
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for Reason {
    fn partial_cmp(&self, other: &Reason) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
