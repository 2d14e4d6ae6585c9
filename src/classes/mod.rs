//! Runs the rules in `rules/`: facts go in, and answers, proofs and reasons come out.
//!
//! | Folder | Job |
//! |---|---|
//! | `env` | What is declared: classes, instances, families and data types |
//! | `terms` | The operations on types that rules call |
//! | `datalog` | One run of one program |
//! | `admit` | A module's declarations, through the declarations program |
//! | `solve` | The loop that asks, unifies and asks again |
//! | `proof` | The steps of an answer, and the kernel that checks them |

mod admit;
mod datalog;
mod env;
mod proof;
mod solve;
mod table;
mod terms;
pub(crate) mod vocabulary;

pub use admit::*;
pub use datalog::*;
pub use env::*;
pub use proof::*;
pub use solve::*;
pub use table::*;
pub use terms::*;
pub(crate) use vocabulary::{Cause, Reason, Scope, Warrant};
