//! The Prelude and the libraries, as signature-only Haskell.
//!
//! Those of `haskell98` are kept [by hand](by_hand). All others are converted from GHC's
//! [interfaces](interface): once for those that are [shipped](ship), and on demand for those that
//! are [installed](installed). A program pays only for the [slice](slice) that it reaches.

pub mod by_hand;
mod catalog;
mod embedded;
mod error;
mod homes;
mod implied;
mod installed;
mod interface;
mod linked;
mod order;
mod package;
mod ship;
mod slice;
mod text;
mod trex;

pub use catalog::{Catalog, ModuleRef};
pub use error::LibraryError;
pub use linked::{Linked, Offer};
pub use package::{Exposed, Package, Version};
pub use ship::write_shipped;
pub use slice::Needs;

use crate::base::Dialect;
use text::{Marked, Text};

/// The modules whose orphan instances the Prelude brings.
const ALWAYS_VISIBLE: [&str; 2] = ["GHC.Base", "GHC.Float"];

/// Whether the dialect's shipped modules are converted ones.
pub fn is_converted(dialect: Dialect) -> bool {
    static IS_ON: std::sync::LazyLock<bool> =
        std::sync::LazyLock::new(|| std::env::var_os("ENTAIL_NEW_LIBRARY").is_some());
    dialect == Dialect::Modern && *IS_ON
}

/// Whether a program may import this shipped module.
pub fn has_module(dialect: Dialect, name: &str) -> bool {
    match is_converted(dialect) {
        true => embedded::is_exposed(name),
        false => by_hand::has_module(dialect, name),
    }
}

/// The shipped modules that a program may import, sorted.
pub fn modules(dialect: Dialect) -> Vec<&'static str> {
    if !is_converted(dialect) {
        return by_hand::modules(dialect);
    }
    let mut names: Vec<_> = embedded::exposed().map(|(name, _)| name).collect();
    names.sort_unstable();
    names
}

/// Whether some shipped module exports a value, type or class of this name.
pub fn declares(dialect: Dialect, name: &str) -> bool {
    match is_converted(dialect) {
        true => embedded::exposed().any(|(_, text)| exports(Text(text), name)),
        false => by_hand::declares(dialect, name),
    }
}

/// The shipped modules that export a value, type or class of this name, shortest first.
pub fn exporters(dialect: Dialect, name: &str) -> Vec<&'static str> {
    let mut found = match is_converted(dialect) {
        true => embedded::exposed().filter(|it| exports(Text(it.1), name)).map(|it| it.0).collect(),
        false => by_hand::exporters(dialect, name),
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
