//! Diagnostics and answers as text, JSON, HTML and graphs.

mod comparison;
mod description;
mod diagnostic;
mod excerpt;
mod explanation;
mod hierarchy;
mod message;
mod narrator;
mod outcome;
mod page;
mod proof;
mod render;
mod svg;
mod template;
pub(crate) mod words;

pub use comparison::{BindingChange, Comparison, ModuleChange, PackageChanges};
pub use description::Description;
pub(crate) use description::declaration;
pub use diagnostic::{Diagnostic, Fix, Related, TextEdit};
pub use excerpt::printable;
pub use explanation::{BindingGroup, Defaulting, Explanation, Fate, Rejection, Use};
pub use hierarchy::{ClassNode, Hierarchy};
pub use message::Severity;
pub(crate) use message::{Edit, Message, Proposal};
pub(crate) use narrator::{Naming, Narrator, Story};
pub use outcome::{Binding, ModuleReport, Report, Status};
