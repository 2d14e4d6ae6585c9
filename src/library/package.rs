//! What is known of one library, short of its declarations.

use std::fmt;
use std::path::PathBuf;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Version(pub Vec<u32>);

impl Version {
    pub fn parse(text: &str) -> Option<Version> {
        text.trim().split('.').map(|part| part.parse().ok()).collect::<Option<_>>().map(Version)
    }

    pub fn is_at_least(&self, other: &[u32]) -> bool {
        self.0.as_slice() >= other
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<String> = self.0.iter().map(u32::to_string).collect();
        formatter.write_str(&parts.join("."))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Package {
    pub id: String,
    pub name: String,
    /// The name of the library, unless it is the package's main one.
    pub sublibrary: Option<String>,
    pub version: Version,
    /// The ids of the packages that it was built against.
    pub depends: Vec<String>,
    /// Whether GHC offers it to a file that belongs to no package.
    pub is_exposed: bool,
    pub exposed: Vec<Exposed>,
    pub hidden: Vec<String>,
    pub import_dirs: Vec<PathBuf>,
    pub include_dirs: Vec<PathBuf>,
}

/// A module that may be imported.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exposed {
    pub name: String,
    /// The id of the package that it is re-exported from, and its name there.
    pub from: Option<(String, String)>,
}

impl Package {
    /// Such as `containers-0.6.4.1`.
    pub fn title(&self) -> String {
        format!("{}-{}", self.name, self.version)
    }

    /// Whether it is `base`, or a part of GHC that `base` passes on.
    pub(super) fn is_base(&self) -> bool {
        matches!(self.name.as_str(), "base" | "ghc-prim" | "ghc-bignum" | "ghc-internal")
    }

    /// Modules are found by bisection.
    pub(super) fn sorted(mut self) -> Package {
        self.exposed.sort();
        self.hidden.sort();
        self
    }

    pub(super) fn exposed(&self, module: &str) -> Option<&Exposed> {
        self.exposed.get(self.exposed.binary_search_by(|it| it.name.as_str().cmp(module)).ok()?)
    }

    /// Whether the module is one of its own, exposed or not.
    pub(super) fn defines(&self, module: &str) -> bool {
        self.exposed(module).is_some_and(|it| it.from.is_none())
            || self.hidden.binary_search_by(|it| it.as_str().cmp(module)).is_ok()
    }
}
