//! The steps of an answer, and the kernel that checks them.

mod congruence;
mod extensions;
pub mod kernel;
mod outline;
mod terms;

pub use outline::*;
