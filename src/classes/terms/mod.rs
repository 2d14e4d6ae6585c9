//! The operations on types and predicates that rules call. None of them decides anything.

mod coercions;
mod families;
mod literals;
mod predicates;
mod rows;

pub use families::*;
pub use literals::*;
pub use predicates::*;
pub use rows::*;
