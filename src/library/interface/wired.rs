//! What GHC has built in, and therefore leaves out of its interfaces.

use crate::library::Version;

/// Each part starts with `module Name`, and may give the first or the last GHC that it is for.
const WIRED: &str = include_str!("wired.txt");

/// The declarations for a module, in the form that GHCi prints.
pub fn parts(module: &str, ghc: &Version) -> impl Iterator<Item = &'static str> {
    WIRED.split("\nmodule ").skip(1).filter_map(move |part| {
        let (header, declarations) = part.split_once('\n')?;
        let mut words = header.split_whitespace();
        let is_named = words.next()?.split(',').any(|name| name == module);
        let applies = match (words.next(), words.next().and_then(Version::parse)) {
            (Some("from"), Some(first)) => *ghc >= first,
            (Some("before"), Some(first)) => *ghc < first,
            _ => true,
        };
        (is_named && applies).then_some(declarations)
    })
}
