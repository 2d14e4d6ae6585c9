//! What other crates call: a [`Checker`] for programs, and a [`Session`] for questions.

mod checker;
mod diagnose;
mod question;
mod session;

pub use checker::Checker;
pub use question::Answer;
pub use session::Session;
