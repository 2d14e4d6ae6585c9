//! Single runs of the programs in `rules/`.

mod derivation;
mod engine;
mod listing;
mod lookup;
mod program;
mod shipped;
mod short_cuts;
pub mod storage;
mod type_lookup;

pub use derivation::*;
pub use engine::*;
pub use lookup::*;
pub use program::*;
