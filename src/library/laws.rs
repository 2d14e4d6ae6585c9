//! The law of what is read from an installed GHC.

use super::installed::database;
use super::interface::{convert, convert_primitives};
use super::text::{Line, Text, references, tuple_sizes};
use super::{Package, Version};
use std::path::Path;

/// As the output of `--show-iface` or of `:browse`, the bytes give a text that can be searched. As
/// a `.conf` file, they give a package whose modules can be found.
pub fn interface(bytes: &[u8]) {
    let shown = String::from_utf8_lossy(bytes);
    let ghc = Version(if bytes.len().is_multiple_of(2) { vec![9, 0, 2] } else { vec![9, 6, 6] });
    let converted = convert("Sample", &ghc, &shown).or_else(|| convert_primitives(&ghc, &shown));
    converted.into_iter().for_each(|text| search(Text(text.leak())));
    database::parse(&shown, Path::new("/db")).iter().for_each(find_modules);
}

fn search(text: Text) {
    assert!(text.0.starts_with(text.header()));
    text.exports().for_each(|export| export.members().for_each(drop));
    assert!(text.orphans().all(|module| text.0.contains(module)));
    for line in text.0.lines().map(Line) {
        let (section, name) = line.key();
        assert!(text.declaration(section, name).is_none_or(|found| found.key() == line.key()));
        let pieces = line.without_constructors().unwrap_or([line.code(), "", ""]);
        assert!(line.code().contains(pieces[2]));
        assert!(references(line.code()).all(|(_, it)| line.code().contains(it.name)));
        assert!(tuple_sizes(line.code()).iter().all(|&size| size > 1));
    }
}

fn find_modules(package: &Package) {
    assert!(package.exposed.iter().all(|module| package.exposed(&module.name).is_some()));
    assert!(package.hidden.iter().all(|module| package.defines(module)));
}
