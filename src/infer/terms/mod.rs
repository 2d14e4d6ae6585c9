//! Expressions, patterns and bindings (paper: "Type Inference"). Expected types are pushed
//! inwards, so that a mismatch is found at the smallest piece of source that has it.

mod application;
mod clauses;
mod constructors;
mod deep_subsumption;
mod duplicate_fields;
mod expressions;
mod fault;
mod foreign;
mod groups;
mod implicit_parameters;
mod overloaded;
mod overloaded_statements;
mod partial;
mod patterns;
mod polymorphism;
mod pragmas;
mod quick_look;
mod records;
mod rows;
mod signed;
mod statements;
mod synonyms;
mod unboxed;
mod uses;

pub use fault::TermFault;
pub(super) use groups::{Signatures, signature_of};

use super::Because;
use crate::base::Global;
use crate::types::{Pred, Type};
use rustc_hash::FxHashSet;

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
pub(super) struct TermState {
    /// What the constructors of a pattern synonym's pattern have brought into scope so far.
    unpacked: Option<Unpacked>,
    /// The pattern synonyms whose type variables are in scope in their builders.
    scoping_synonyms: FxHashSet<Global>,
}

#[derive(Default)]
struct Unpacked {
    existentials: Vec<Type>,
    givens: Vec<Pred>,
}
