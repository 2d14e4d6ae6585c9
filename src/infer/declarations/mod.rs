//! Declarations of types, classes and instances: what the paper leaves to earlier passes.

mod bodies;
mod data;
mod deriving;
mod instances;
mod types;

pub(super) use instances::DeclaredInstance;
