//! The wording of errors: a file for each stage, and a small function for each fault.
pub(crate) mod classes;

pub(crate) mod scope;

pub(crate) mod syntax;
