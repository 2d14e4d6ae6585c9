//! What is declared, as persistent values that the rules look things up in.

mod class;
mod data;
mod declaration;
mod dependency;
mod environment;
mod family;
mod handle;
mod index;
mod instance;

pub use class::*;
pub use data::*;
pub use declaration::*;
pub use dependency::*;
pub use environment::*;
pub use family::*;
pub(super) use index::{Parts, Search};
pub use instance::*;
