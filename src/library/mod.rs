//! The Prelude and the libraries, as signature-only Haskell.
//!
//! Those of `haskell98` are kept by hand. All others are converted from GHC's
//! interfaces: once for those that are shipped, and on demand for those that are installed.
//! A program pays only for the slice that it reaches.

pub mod by_hand;
mod catalog;
mod embedded;
mod error;
mod homes;
mod implied;
mod installed;
mod interface;
#[cfg(any(test, feature = "laws"))]
pub mod laws;
mod linked;
mod order;
mod package;
mod ship;
mod slice;
mod text;
mod trex;

pub use catalog::{Catalog, ModuleRef};
pub use error::LibraryError;
pub use implied::by_syntax;
pub use linked::{Linked, Offer};
pub use package::{Exposed, Package, Version};
pub use ship::write_shipped;
pub use slice::Needs;

use crate::base::Dialect;
use text::{Marked, Text};

/// The modules whose orphan instances the Prelude brings.
const ALWAYS_VISIBLE: [&str; 2] = ["GHC.Base", "GHC.Float"];

/// Whether a program may import this shipped module.
pub fn has_module(dialect: Dialect, name: &str) -> bool {
    match dialect {
        Dialect::Modern => embedded::is_exposed(name),
        Dialect::Haskell98 => by_hand::has_module(name),
    }
}

/// The shipped modules that a program may import, sorted.
pub fn modules(dialect: Dialect) -> Vec<&'static str> {
    if dialect == Dialect::Haskell98 {
        return by_hand::modules();
    }
    let mut names: Vec<_> = embedded::exposed().map(|(name, _)| name).collect();
    names.sort_unstable();
    names
}

/// Whether some shipped module exports a value, type or class of this name.
pub fn declares(dialect: Dialect, name: &str) -> bool {
    match dialect {
        Dialect::Modern => embedded::exposed().any(|(_, text)| exports(Text(text), name)),
        Dialect::Haskell98 => by_hand::declares(name),
    }
}

/// The shipped modules that export a value, type or class of this name, shortest first.
pub fn exporters(dialect: Dialect, name: &str) -> Vec<&'static str> {
    let mut found = match dialect {
        Dialect::Modern => {
            embedded::exposed().filter(|it| exports(Text(it.1), name)).map(|it| it.0).collect()
        }
        Dialect::Haskell98 => by_hand::exporters(name),
    };
    found.sort_by_key(|module| (module.len(), *module));
    found
}

fn exports(text: Text, name: &str) -> bool {
    text.header().contains(name)
        && text.exports().any(|export| {
            (export.item.name == name && export.marked != Marked::Hidden)
                || export.members().any(|member| member.name == name)
        })
}
