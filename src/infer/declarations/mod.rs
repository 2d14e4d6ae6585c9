//! Declarations of types, classes and instances: what the paper leaves to earlier passes.

mod bodies;
mod data;
mod deriving;
mod fault;
mod instances;
mod types;

pub use fault::DeclarationFault;
pub(super) use instances::DeclaredInstance;
