//! Expressions, patterns and bindings (paper: "Type Inference"). Expected types are pushed
//! inwards, so that a mismatch is found at the smallest piece of source that has it.

mod application;
mod clauses;
mod expressions;
mod fault;
mod groups;
mod patterns;
mod polymorphism;
mod records;
mod signed;
mod statements;
mod uses;

pub use fault::TermFault;
pub(super) use groups::{Signatures, signature_of};

use super::Because;
use crate::types::Type;

/// The type that a piece of syntax should have, and why. To infer a type, expect a new variable.
#[derive(Clone, Copy)]
pub(super) struct Expected {
    pub ty: Type,
    pub because: Because,
}

impl Expected {
    pub fn new(ty: Type, because: Because) -> Expected {
        Expected { ty, because }
    }

    pub fn plain(ty: Type) -> Expected {
        Expected::new(ty, Because::Context)
    }

    /// A part of this expectation, for the same reason.
    pub fn with(self, ty: Type) -> Expected {
        Expected { ty, ..self }
    }
}

/// What checking terms keeps between one piece of syntax and the next.
#[derive(Default)]
pub(super) struct TermState {}
