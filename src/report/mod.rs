//! Diagnostics and answers as text, JSON, HTML and graphs.

mod diagnostic;
mod excerpt;
mod message;
mod outcome;
mod render;
pub(crate) mod words;

pub use diagnostic::{Diagnostic, Fix, Related, TextEdit};
pub use excerpt::printable;
pub use message::Severity;
pub(crate) use message::{Edit, Message, Proposal};
pub use outcome::{Binding, ModuleReport, Report, Status};
