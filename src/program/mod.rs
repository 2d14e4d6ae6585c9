//! From files to checked modules: packages, reading, CPP, pragmas, imports, the choice of dialect,
//! and the stages in order. Faults leave this folder as data.

mod ahead;
mod boot;
mod cabal;
mod cpp;
mod discover;
mod fault;
mod file;
mod flags;
mod guess;
mod imports;
mod input;
mod interface;
#[cfg(any(test, feature = "laws"))]
pub(crate) mod laws;
mod libraries;
mod memory;
mod module;
mod options;
mod order;
mod origin;
mod overlay;
mod package;
mod parse;
mod platform;
mod recheck;
mod run;
mod schedule;
mod search;
mod shipped;
mod source;
mod unit;

pub use flags::ExtensionError;
pub use input::Input;
pub use options::{Ghc, Progress};
pub use source::{Place, Region};

pub(crate) use cabal::CabalFault;
pub(crate) use cpp::CppFault;
pub(crate) use fault::{BootFault, Fault, ImportFault, Note, ProgramError};
pub(crate) use flags::{Flag, language};
pub(crate) use guess::{Choice, Need};
pub(crate) use module::{Attention, Module};
pub(crate) use options::{Guessing, Options};
pub(crate) use package::{PackageFault, description_of, is_description};
pub(crate) use parse::switch_on;
pub(crate) use run::{Member, Run};
pub(crate) use schedule::Reach;
pub(crate) use shipped::Shipped;
pub(crate) use source::Source;
