//! Runs the rules in `rules/`: facts go in, and answers, proofs and reasons come out.

mod declaration;
mod outcome;
mod solver;

pub use declaration::{
    Class, ConstructorShape, DataShape, Declarations, Deriving, Instance, Method, Overlap,
};
pub use outcome::{
    Declared, Equation, Needed, NotDefaultable, Obligation, Partner, Reduction, Residue, Stuck,
};
pub use solver::{ClassEnv, RuleSet, Solver, Violation};
