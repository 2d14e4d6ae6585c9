//! What the solver tells the driver.

use crate::base::{Global, Limit, Span};
use crate::classes::{Cause, Instance, Method, Reason, Violation};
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
    /// Whether the first step was an instance, so that a later goal may come back to this one.
    pub is_by_instance: bool,
    /// The steps on the way, if a proof is being kept.
    pub steps: Vec<Taken>,
}

/// A step that one round took, for the proof that joins the rounds.
#[derive(Clone, Debug)]
pub struct Taken {
    pub goal: Pred,
    pub reason: Reason,
    pub premises: Vec<Pred>,
    pub excluded: Vec<(Reason, Cause)>,
}

impl Taken {
    pub fn by_rule(name: &'static str, goal: Pred, premises: Vec<Pred>) -> Taken {
        Taken { goal, reason: Reason::Rule(name), premises, excluded: Vec::new() }
    }

    /// The step with all its types changed.
    pub fn map(&self, mut change: impl FnMut(Type) -> Type) -> Taken {
        let mut pred = |pred: &Pred| Pred(change(pred.0));
        let reason = match &self.reason {
            Reason::Given(given) => Reason::Given(pred(given)),
            other => *other,
        };
        let excluded = |(reason, cause): &(Reason, Cause)| match cause {
            Cause::Needs(premise) => (*reason, Cause::Needs(pred(premise))),
            other => (*reason, *other),
        };
        let excluded = self.excluded.iter().map(excluded).collect();
        Taken {
            goal: pred(&self.goal),
            reason,
            premises: self.premises.iter().map(pred).collect(),
            excluded,
        }
    }
}

/// A goal that the rules can neither prove nor reduce further.
#[derive(Clone, Debug)]
pub struct Residue {
    pub pred: Pred,
    pub stuck: Stuck,
    /// Whether it may stand in an inferred context.
    pub inferable: bool,
    pub is_always_inferred: bool,
}

/// Why a goal is left.
#[derive(Clone, Debug, Default)]
pub enum Stuck {
    #[default]
    NoInstance,
    /// Several instances match, or a type variable blocks the choice among these.
    Overlap(Vec<Arc<Instance>>),
    /// No choice of types can make it hold, so it is an error at once, perhaps with the code and the
    /// message of the rule that says so.
    Impossible(Option<(&'static str, String)>),
    Limit(Limit),
    /// The kernel rejected a step of this rule.
    Unsound(&'static str),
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
    pub(crate) fn map(&self, mut change: impl FnMut(Type) -> Type) -> Equation {
        let with = match &self.with {
            Partner::Given(pred) => Partner::Given(Pred(change(pred.0))),
            Partner::Wanted(pred) => Partner::Wanted(Pred(change(pred.0))),
            other => other.clone(),
        };
        let (left, right) = (change(self.left), change(self.right));
        Equation { wanted: self.wanted, goal: Pred(change(self.goal.0)), left, right, with }
    }
}
