//! Runs the rules in `rules/`: facts go in, and answers, proofs and reasons come out.

mod canonical;
mod declaration;
mod declare;
mod derivation;
mod derive;
mod derived_context;
mod engine;
mod environment;
mod handles;
mod index;
mod listing;
mod lookup;
mod outcome;
mod plain;
mod program;
mod search;
mod settle;
mod solver;
pub mod storage;
mod table;
mod terms;
mod violation;
pub(crate) mod vocabulary;

pub(crate) use canonical::Synonyms;
pub use declaration::*;
pub(crate) use derivation::Node;
pub(crate) use engine::Engine;
pub use environment::ClassEnv;
pub use handles::{ClassId, Dependency, Inst};
pub use outcome::{
    Declared, Equation, Needed, NotDefaultable, Obligation, Partner, Reduction, Residue, Stuck,
};
pub use program::RuleSet;
pub(crate) use search::Found;
pub(crate) use settle::Settled;
pub use solver::Solver;
pub(crate) use table::{Entry, Table};
pub(crate) use terms::named_variables;
pub use violation::{Fault, Obstacle, Place, Restriction, Violation};
pub(crate) use vocabulary::{Cause, Reason};
