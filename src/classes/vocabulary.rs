//! Every name that a rule may use. It is public as `entail::rules`.

pub use super::{
    Axiom, ClassId, Column, ConstructorShape, Data, DataSort, Dependency, Derive, Family, Fault,
    Form, Inst, List, Lookup, Mark, Matched, Method, NotDefaultable, Obstacle, Overlap, Partner,
    Place, Preds, Restriction, Role, RuleSet, Strategy, Types, Unifier, digits_of_result, evaluate,
    is_standard, left_operand, missing_label, right_operand,
};
#[doc(hidden)]
pub use super::{Narrowing, Tally, storage};
pub use crate::base::{Dialect, Extension, Global, Limit, ModuleId, Span, Symbol};
pub use crate::types::{Kind, Pred, Type};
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

/// Why a type may be rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Warrant {
    /// This equation of a family matches it.
    Equation(Axiom),
    /// This equality is given.
    Given(Pred),
    /// A rule of an extension, under the name that proofs show.
    Rule(&'static str),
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

/// Instances come in source order, then givens, then rules by name, so that answers are repeatable.
impl Ord for Reason {
    fn cmp(&self, other: &Reason) -> std::cmp::Ordering {
        match (*self, *other) {
            (Reason::Instance(one), Reason::Instance(other)) => one.cmp(&other),
            (Reason::Given(one), Reason::Given(other)) => one.0.order(other.0),
            (Reason::Rule(one), Reason::Rule(other)) => one.cmp(other),
            (Reason::Instance(_), _) | (_, Reason::Rule(_)) => std::cmp::Ordering::Less,
            _ => std::cmp::Ordering::Greater,
        }
    }
}

impl PartialOrd for Reason {
    fn partial_cmp(&self, other: &Reason) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}
