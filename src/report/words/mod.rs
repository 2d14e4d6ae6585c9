//! The wording of errors: a file for each stage, and a small function for each fault.

pub(crate) mod classes;

pub(crate) mod program;

pub(crate) mod scope;

pub(crate) mod syntax;

pub(crate) mod types;

use super::Message;
use crate::program::Fault;

pub(crate) fn word(fault: &Fault) -> Message {
    match fault {
        Fault::Program(error) => program::word(error),
        Fault::Syntax(error) => syntax::word(error),
        Fault::Scope(error) => scope::word(error),
        Fault::Class(violation) => classes::word(violation),
        Fault::Type(error) => types::word(error),
    }
}
