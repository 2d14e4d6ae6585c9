//! The answer to `prove`, as plain data.

use crate::base::Limit;
use crate::program::Place;
use crate::types::{Pred, Type};
use serde::Serialize;

/// Whether the goals follow from the givens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// They do.
    Yes,
    /// They do not.
    No,
    /// The search stopped at a limit.
    Unknown,
}

/// A verdict with its proof or its reasons. It prints as `entail prove` does.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Proof {
    /// The verdict.
    pub answer: Verdict,
    /// The steps for the goals of the query, in its order.
    pub roots: Vec<usize>,
    /// The derivation that decided, each shared part once. A step's id is its position here.
    pub steps: Vec<Step>,
    /// Unless the answer is yes: the innermost goals that failed, left to right.
    pub failures: Vec<Failure>,
    /// What would make the answer yes. The query has been asked again with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remedy: Option<Remedy>,
    /// For a query with unknowns, their values. The steps are then those for the first answer.
    #[serde(flatten)]
    pub solutions: Option<Solutions>,
    /// Further remarks, such as that the other dialect says yes.
    pub notes: Vec<String>,
}

/// One goal of a derivation, and what became of it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// Its position among the steps.
    pub id: usize,
    /// The goal as text, shortened if it is very large.
    pub goal: String,
    /// The goal in full, without synonyms.
    #[serde(skip)]
    pub pred: Pred,
    /// `given`, `by_super`, `by_inst`, or the name of an extension's rule. Where the search
    /// ended it is `no_instance`, `blocked` or `limit`.
    pub rule: &'static str,
    /// The ids of the steps that it rests on. They may form a cycle.
    pub premises: Vec<usize>,
    /// Whether the goal holds.
    pub holds: bool,
    /// The instance, class or quantified given that the rule used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by: Option<Citation>,
    /// What functional dependencies and equalities taught about the goal on the way.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub improvements: Vec<Improvement>,
    /// Other candidates that matched the goal.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub passed_over: Vec<PassedOver>,
    /// For the rule `rewrite`, the equations by which the goal is its first premise. The other
    /// premises are the given equalities that were used.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub rewrites: Vec<Rewriting>,
    /// How many further rewrites are not listed.
    #[serde(skip_serializing_if = "is_zero")]
    pub more_rewrites: usize,
}

/// One step of reduction.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Rewriting {
    /// The call of a family.
    pub from: String,
    /// What it reduces to.
    pub to: String,
    /// The equation or the rule.
    pub by: Citation,
}

/// The call of a family that does not reduce.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct StuckCall {
    /// The call.
    pub call: String,
    /// An earlier equation from which it is not apart. If there is none, no equation matches.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub waits_for: Option<Citation>,
}

/// A declaration or a given, as a proof quotes it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Citation {
    /// Such as `instance Eq a => Eq [a]`.
    pub text: String,
    /// Where it is declared, if it is in a file.
    #[serde(flatten)]
    pub place: Option<Place>,
    /// The package and module of a library's declaration, as in `mtl-2.2.2:Control.Monad.State`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub library: Option<String>,
}

impl Citation {
    pub(super) fn unplaced(text: String) -> Citation {
        Citation { text, place: None, library: None }
    }
}

/// Two types that must be equal for a goal to hold.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Improvement {
    /// The goal as it stood before.
    pub goal: String,
    /// The type in the goal.
    pub left: String,
    /// The type that it must be.
    pub right: String,
    /// What the goal was compared with.
    pub by: Citation,
}

/// A candidate that matched a goal, and gave way.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PassedOver {
    /// The candidate.
    pub candidate: Citation,
    /// The premise that cannot hold. If there is none, another candidate came first.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<String>,
}

/// A goal at which the search ended.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Failure {
    /// The goal. For a search that does not end, it is one of the first that keep growing.
    pub goal: String,
    /// Why the search ended.
    #[serde(flatten)]
    pub kind: FailureKind,
    /// The ids of the steps from this goal up to the question.
    pub chain: Vec<usize>,
    /// Instances of the class that come close to the goal.
    pub near_misses: Vec<Citation>,
    /// Where reduction stuck inside the goal.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stuck_calls: Vec<StuckCall>,
}

/// Why the search ended at a goal.
#[derive(Clone, Debug, Serialize)]
#[serde(tag = "reason", rename_all = "snake_case")]
#[non_exhaustive]
pub enum FailureKind {
    /// No instance applies, and no given.
    NoInstance,
    /// The class is closed, and none of its instances fits.
    Closed,
    /// Several candidates apply, or would for some choice of the goal's variables.
    Blocked {
        /// The candidates.
        rivals: Vec<Citation>,
    },
    /// The goal needs two different types to be equal.
    Clash {
        /// The two types, and what asks for it.
        equation: Improvement,
    },
    /// A rule refuses the goal in its own words.
    Refused {
        /// The code of the error that a program would get.
        code: &'static str,
        /// The words.
        message: String,
    },
    /// The rules gave a proof, and the kernel rejects it.
    Unsound {
        /// The rule whose step is wrong, or closes a cycle.
        rule: &'static str,
    },
    /// The search passed a limit.
    Limit {
        /// Which one. In JSON it is the flag that raises it.
        #[serde(serialize_with = "as_flag")]
        limit: Limit,
    },
}

/// The least that would make a query hold.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Remedy {
    /// Predicates to add to the givens.
    pub givens: Vec<String>,
    /// Heads of instances to declare.
    pub instances: Vec<String>,
}

/// The values of a query's unknowns.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Solutions {
    /// Smallest first. An answer has a value for each unknown; a variable in one is any type.
    pub answers: Vec<Vec<Assignment>>,
    /// The same answers as types, in the order of the unknowns.
    #[serde(skip)]
    pub(crate) values: Vec<Vec<Type>>,
    /// Whether there are no others.
    pub complete: bool,
    /// Whether a rule might prove the goals for types that the search did not try.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub partial: bool,
    /// The limit that stopped the search, if it was not the number of answers asked for.
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "as_optional_flag")]
    pub stopped_by: Option<Limit>,
}

/// An unknown and its value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct Assignment {
    /// Such as `?t`.
    pub unknown: String,
    /// A type or a class.
    pub value: String,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

fn as_flag<S: serde::Serializer>(limit: &Limit, serializer: S) -> Result<S::Ok, S::Error> {
    limit.flag().serialize(serializer)
}

fn as_optional_flag<S: serde::Serializer>(
    limit: &Option<Limit>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    limit.map(Limit::flag).serialize(serializer)
}
