//! Diagnostics and answers as text, JSON, HTML and graphs.

mod message;
pub(crate) mod words;

pub use message::Severity;
pub(crate) use message::{Edit, Message, Proposal};
