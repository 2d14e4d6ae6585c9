//! What other crates call: a [`Checker`] for programs, and a [`Session`] for questions.

mod checker;
mod classes;
mod compare;
mod describe;
pub(crate) mod diagnose;
mod entry;
mod explain;
mod graph;
mod join;
mod packages;
mod queries;
mod question;
mod session;

pub use checker::Checker;
pub use classes::{ClassBuilder, ClassEnvironment, DeclarationError};
pub use entry::Entry;
pub use join::FactQuery;
pub use question::Answer;
pub use session::Session;
