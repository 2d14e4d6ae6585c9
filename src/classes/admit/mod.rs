//! Admits the declarations of a module: the rules judge them, and say what each needs.

mod derived_context;
mod deriving;
mod imports;
mod judge;
mod violation;

pub use deriving::*;
pub use violation::*;
