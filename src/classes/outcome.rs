//! What the solver tells the driver.

use super::{Instance, Method, Violation};
use crate::base::{Global, Limit, Span};
use crate::types::{Pred, Scheme, Type};
use std::sync::Arc;

/// The outcome of adding a module's declarations.
#[derive(Default)]
pub struct Declared {
    pub violations: Vec<Violation>,
    pub obligations: Vec<Obligation>,
}

/// What an instance needs in order to be valid. Checking it may take unification, so it is the
/// driver's to check.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Obligation {
    /// `needs`, a part of the scheme, must follow from the instance's context.
    Holds { instance: Scheme, needs: Pred, reason: Needed, span: Span },
    /// The instance omits the method, so the method's default must fit.
    DefaultSignature { instance: Scheme, method: Method, span: Span },
}

/// Why an instance needs a predicate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Needed {
    Superclass,
    Field,
}

/// What is left of a wanted predicate. If both lists are empty, it is entailed.
#[derive(Clone, Debug, Default)]
pub struct Reduction {
    pub residue: Vec<Residue>,
    pub equations: Vec<Equation>,
}

/// A goal that the rules can neither prove nor reduce further.
#[derive(Clone, Debug)]
pub struct Residue {
    pub pred: Pred,
    pub stuck: Stuck,
    /// Whether it may stand in an inferred context.
    pub inferable: bool,
}

/// Why a goal is left.
#[derive(Clone, Debug)]
pub enum Stuck {
    NoInstance,
    /// Several instances match, or a type variable blocks the choice among these.
    Overlap(Vec<Arc<Instance>>),
    /// No choice of types can make it hold, so it is an error at once.
    Impossible,
    Limit(Limit),
}

/// Two types that must be equal for `goal` to hold.
#[derive(Clone, Debug)]
pub struct Equation {
    /// The position, among the wanted predicates, of the one that led to `goal`.
    pub wanted: usize,
    pub goal: Pred,
    pub left: Type,
    pub right: Type,
    pub with: Partner,
}

/// What a goal was compared with to give an equation between types.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Partner {
    Given(Pred),
    Wanted(Pred),
    Instance(Arc<Instance>),
    Equality,
}

/// The condition of defaulting (Report 4.3.4) that a variable fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NotDefaultable {
    NotSimple(Pred),
    NoNumericClass,
    NotStandard(Global),
}

impl Equation {
    /// The equation with all its types changed.
    pub(super) fn map(&self, mut change: impl FnMut(Type) -> Type) -> Equation {
        let with = match &self.with {
            Partner::Given(pred) => Partner::Given(Pred(change(pred.0))),
            Partner::Wanted(pred) => Partner::Wanted(Pred(change(pred.0))),
            other => other.clone(),
        };
        let (left, right) = (change(self.left), change(self.right));
        Equation { wanted: self.wanted, goal: Pred(change(self.goal.0)), left, right, with }
    }
}
