//! What becomes of the predicates that inference raises: they are solved, kept in a context,
//! passed outwards, defaulted or refused (paper: "From Types to Type Schemes").

mod ambiguity;
mod defaulting;
mod equalities;
mod generalise;
mod solve;
mod unsolved;
mod wanted;

pub(super) use crate::classes::Givens;
pub(super) use generalise::Member;
pub(super) use wanted::{Comparison, Wanted};
