//! Converts what GHC shows of an interface to signature-only Haskell, in the layout that
//! [`super::text`] describes. A declaration that cannot be read is named in a comment.

mod dump;
mod exports;
mod grammar;
mod instances;
mod normalise;
mod print;
#[cfg(test)]
mod tests;
mod tree;
mod types;
mod values;
mod wired;

use super::Version;
use super::text::{ORPHAN, Section, UNREAD, is_operator, split_qualifier};
use dump::{Dump, bare, kind_signature};
use normalise::Place;
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;
use tree::Type;

pub const PRIMITIVES: &str = "GHC.Prim";

/// Changes with the converter, so that no cache holds what another version of it wrote.
pub const REVISION: u64 = fingerprint(&[
    include_bytes!("dump.rs"),
    include_bytes!("exports.rs"),
    include_bytes!("grammar.rs"),
    include_bytes!("instances.rs"),
    include_bytes!("mod.rs"),
    include_bytes!("normalise.rs"),
    include_bytes!("print.rs"),
    include_bytes!("types.rs"),
    include_bytes!("values.rs"),
    include_bytes!("wired.txt"),
    include_bytes!("../homes.rs"),
    include_bytes!("../text.rs"),
]);

/// FNV-1a, which unlike a library's hash can run while compiling.
const fn fingerprint(mut files: &[&[u8]]) -> u64 {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    while let [file, others @ ..] = files {
        let mut bytes = *file;
        while let [byte, rest @ ..] = bytes {
            hash = (hash ^ *byte as u64).wrapping_mul(0x0100_0000_01b3);
            bytes = rest;
        }
        files = others;
    }
    hash
}

/// `None` if `shown` is no interface at all.
pub fn convert(module: &str, ghc: &Version, shown: &str) -> Option<String> {
    Some(Converter::new(module, ghc, Dump::read(shown)?).module())
}

/// The same for `:browse GHC.Prim`.
pub fn convert_primitives(ghc: &Version, browsed: &str) -> Option<String> {
    let mut dump = Dump::default();
    dump.add_declarations(browsed);
    dump.exports = dump.blocks.iter().filter_map(|block| Some(subject(block)?.1)).collect();
    dump.blocks.retain(|block| subject(block).is_some_and(|(_, name)| name != "FUN"));
    (!dump.blocks.is_empty()).then(|| Converter::new(PRIMITIVES, ghc, dump).module())
}

/// One line of the result.
#[derive(Default)]
struct Entry {
    code: String,
    declared: Vec<String>,
    keys: Vec<String>,
}

impl Entry {
    fn add_constructor(&mut self, name: &str, first_field: Option<&Type>) {
        self.declared.push(name.to_owned());
        let fields = if let Some(Type::Record(fields)) = first_field { &fields[..] } else { &[] };
        for (label, _) in fields {
            if !self.declared.iter().any(|known| known == label) {
                self.declared.push((*label).to_owned());
            }
        }
    }

    fn line(&self) -> String {
        let declared: String = self.declared.iter().flat_map(|name| [" ", name]).collect();
        match (declared.is_empty(), self.keys.is_empty()) {
            (true, true) => self.code.clone(),
            (false, true) => format!("{}\t--{declared}", self.code),
            (_, false) => format!("{}\t--{declared}; {}", self.code, self.keys.join(" ")),
        }
    }
}

struct Converter<'a> {
    place: Place<'a>,
    dump: Dump<'a>,
}

impl<'a> Converter<'a> {
    fn new(module: &'a str, ghc: &'a Version, mut dump: Dump<'a>) -> Converter<'a> {
        wired::parts(module, ghc).for_each(|part| dump.add_declarations(part));
        let lines = dump.blocks.iter().flatten();
        let mut types: FxHashSet<_> = lines.filter_map(|it| Some(kind_signature(it)?.0)).collect();
        types.retain(|_| module != PRIMITIVES);
        Converter { place: Place { module, ghc, types }, dump }
    }

    fn module(&self) -> String {
        let mut unread = Vec::new();
        let declarations = self.declarations(&mut unread);
        let instances = self.instances(&mut unread);
        let entries = || declarations.values().chain(&instances);
        let declared = entries().flat_map(|entry| &entry.declared).map(|name| bare(name)).collect();

        let mut lines = vec![format!("module {} (", self.place.module)];
        lines.extend(exports::lines(self.place.module, &self.dump.exports, &declared));
        lines.push("  ) where".to_owned());
        lines.extend(unread.iter().map(|name| format!("{UNREAD}{name}")));
        let has_orphans = instances.iter().any(|it| it.keys[0] == ORPHAN);
        let orphans =
            self.dump.orphans.iter().copied().chain(has_orphans.then_some(self.place.module));
        let orphans = orphans.filter(|it| !super::ALWAYS_VISIBLE.contains(it));
        lines.extend(orphans.map(|module| format!("import {module} ()")));
        lines.extend(entries().map(Entry::line));
        lines.join("\n") + "\n"
    }

    /// All the types, since any may be mentioned, and the exported values.
    fn declarations(&self, unread: &mut Vec<String>) -> BTreeMap<(Section, &'a str), Entry> {
        let exported = exports::own_names(&self.dump.exports);
        let mut entries = BTreeMap::new();
        for block in &self.dump.blocks {
            let Some((section, name)) = subject(block) else { continue };
            let is_field = block.get(1).is_some_and(|line| line.starts_with("RecSel"));
            let entry = match block[0].split_once(" :: ") {
                _ if entries.contains_key(&(section, name)) => continue,
                _ if section == Section::Types => self.type_declaration(block),
                _ if is_field || !exported.contains(name) => continue,
                Some((left, ty)) if left.starts_with("pattern ") => self.pattern(name, ty, block),
                signature => signature.and_then(|(_, ty)| self.variable(name, ty)),
            };
            match entry {
                Some(entry) => drop(entries.insert((section, name), entry)),
                None => unread.push(name.to_owned()),
            }
        }
        entries
    }

    fn fixity(&self, name: &str) -> Option<String> {
        let fixity = self.dump.fixities.get(name)?;
        Some(if is_operator(name) {
            format!("{fixity} {name}")
        } else {
            format!("{fixity} `{name}`")
        })
    }

    /// Adds the fixities of what it declares, but for the first few, whose are there already.
    fn with_fixities(&self, mut entry: Entry, done: usize) -> Entry {
        let (done, others) = entry.declared.split_at(done);
        let others = others.iter().filter(|name| !done.contains(name));
        let fixities = others.filter_map(|name| self.fixity(bare(name)));
        entry.code.extend(fixities.map(|fixity| format!("; {fixity}")));
        entry
    }
}

/// What a block declares, unless that is an instance, or something of GHC's own making.
fn subject<'a>(block: &[&'a str]) -> Option<(Section, &'a str)> {
    if instances::is_data_instance(block) {
        return None;
    }
    if let Some((name, _)) = block.iter().take(2).find_map(|line| kind_signature(line)) {
        let is_tuple =
            name.starts_with(['%', ',']) && name.trim_matches(['%', ',']).is_empty() && name != "%";
        return (!is_tuple && !name.is_empty()).then_some((Section::Types, unqualified(name)));
    }
    let (left, _) = block.first()?.split_once(" :: ")?;
    let name = left.strip_prefix("pattern ").unwrap_or(left);
    (!name.starts_with('$') && !name.contains(' '))
        .then(|| (Section::Values, unqualified(bare(name))))
}

fn unqualified(name: &str) -> &str {
    split_qualifier(name).1
}
