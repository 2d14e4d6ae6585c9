//! From types as they are written to checked types: kinds are inferred first (Report 4.6), and
//! then the type is built and its form checked.

mod build;
mod infer;
mod signature;

pub(super) use infer::{KindScope, KindTables};
pub(super) use signature::{Declared, free_variables};
