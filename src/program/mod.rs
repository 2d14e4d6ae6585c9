//! From files to checked modules: reading, pragmas, imports, the choice of dialect, and the
//! stages in order. Faults leave this folder as data.

mod discover;
mod fault;
mod file;
mod flags;
mod guess;
mod input;
mod module;
mod options;
mod order;
mod parse;
mod recheck;
mod run;
mod schedule;
mod search;
mod shipped;
mod source;

pub use flags::ExtensionError;
pub use input::Input;
pub use options::Progress;
pub use source::{Place, Region};

pub(crate) use fault::{Fault, ProgramError};
pub(crate) use flags::{Flag, language};
pub(crate) use guess::{Choice, Need};
pub(crate) use module::{Attention, Module};
pub(crate) use options::Options;
pub(crate) use parse::switch_on;
pub(crate) use run::{Member, Run};
pub(crate) use schedule::Reach;
pub(crate) use shipped::Shipped;
pub(crate) use source::Source;
