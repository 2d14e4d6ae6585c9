//! Declarations of types, classes and instances: what the paper leaves to earlier passes.

mod associated;
mod bodies;
mod class;
mod constructor;
mod data;
mod data_instance;
mod defaults;
mod deriving;
mod equation;
mod family;
mod fault;
mod group;
mod header;
mod instances;
mod kind_signature;
mod order;
mod selectors;

pub use fault::*;
pub(super) use instances::DeclaredInstance;
