//! Faults in written types and declarations.

use crate::types::Type;

#[derive(Clone)]
pub enum DeclarationFault {}

impl DeclarationFault {
    /// The types that a message about the fault shows.
    pub fn types(&self) -> Vec<Type> {
        match *self {}
    }
}
