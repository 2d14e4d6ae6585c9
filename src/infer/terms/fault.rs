//! Faults in expressions, patterns and bindings that use an extension.

use crate::types::Type;

#[derive(Clone)]
pub enum TermFault {}

impl TermFault {
    /// The types that a message about the fault shows.
    pub fn types(&self) -> Vec<Type> {
        match *self {}
    }
}
