//! The one solver. `check`, every query and deriving all put their goals to [`Fixpoint`].

mod canonical;
mod fixpoint;
mod givens;
mod goal;
mod outcome;
mod query;
mod rewrite;
mod solver;
mod theory;
mod unknowns;

pub use canonical::*;
pub use fixpoint::*;
pub use givens::*;
pub use goal::*;
pub use outcome::*;
pub use query::*;
pub use rewrite::*;
pub use solver::*;
pub use theory::*;
pub use unknowns::*;
