//! The shipped packages of the `modern` dialect, which [`super::ship`] writes.

use super::{Exposed, Package, Version, trex};

struct EmbeddedPackage {
    name: &'static str,
    version: &'static [u32],
    depends: &'static [&'static str],
    /// A module that it passes on, and the package that defines it.
    reexports: &'static [(&'static str, &'static str)],
    /// The name and the text of each module, sorted.
    exposed: &'static [(&'static str, &'static str)],
    hidden: &'static [(&'static str, &'static str)],
}

macro_rules! modules {
    ($package:literal: $($name:literal)*) => {
        &[$(($name, include_str!(concat!($package, "/", $name, ".hs")))),*]
    };
}

include!("modern/index.rs");

pub fn ghc_version() -> Version {
    Version(GHC_VERSION.to_vec())
}

pub fn packages() -> Vec<Package> {
    let package = |it: &EmbeddedPackage| {
        let own = it.exposed.iter().map(|&(name, _)| Exposed { name: name.into(), from: None });
        let passed_on = it.reexports.iter().map(|&(name, package)| Exposed {
            name: name.into(),
            from: Some((package.into(), name.into())),
        });
        Package {
            id: it.name.into(),
            name: it.name.into(),
            version: Version(it.version.to_vec()),
            depends: it.depends.iter().map(|&id| id.into()).collect(),
            is_exposed: true,
            exposed: own.chain(passed_on).collect(),
            hidden: it.hidden.iter().map(|&(name, _)| name.into()).collect(),
            ..Package::default()
        }
        .sorted()
    };
    PACKAGES.iter().map(package).collect()
}

pub fn text(package: &str, module: &str) -> Option<&'static str> {
    let package = PACKAGES.iter().find(|it| it.name == package)?;
    find(package.exposed, module).or_else(|| find(package.hidden, module))
}

pub fn is_exposed(module: &str) -> bool {
    module == trex::EXPOSED.0
        || PACKAGES.iter().any(|package| find(package.exposed, module).is_some())
}

/// The name and the text of each module that may be imported.
pub fn exposed() -> impl Iterator<Item = (&'static str, &'static str)> {
    PACKAGES.iter().flat_map(|package| package.exposed).copied().chain([trex::EXPOSED])
}

fn find(modules: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    Some(modules[modules.binary_search_by_key(&name, |it| it.0).ok()?].1)
}
