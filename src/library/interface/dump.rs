//! The parts of what `ghc --show-iface` prints.

use rustc_hash::FxHashMap;

/// One declaration: its lines, without their indentation.
pub type Block<'a> = Vec<&'a str>;

#[derive(Default)]
pub struct Dump<'a> {
    pub exports: Vec<&'a str>,
    /// The modules with orphan instances among all that it imports, directly or not.
    pub orphans: Vec<&'a str>,
    /// For an operator, the start of its declaration, such as `infixl 6`.
    pub fixities: FxHashMap<&'a str, &'a str>,
    pub blocks: Vec<Block<'a>>,
    /// What follows `instance` or `family instance`.
    pub instances: Vec<&'a str>,
}

impl<'a> Dump<'a> {
    pub fn read(text: &'a str) -> Option<Dump<'a>> {
        let mut lines = text.lines().skip_while(|line| *line != "exports:").peekable();
        lines.next()?;
        let mut dump = Dump::default();
        while let Some(line) = lines.next_if(|line| line.starts_with(' ')) {
            dump.exports.push(line.trim());
        }
        // The documentation comes after this, and may look like anything.
        while let Some(line) = lines.next().filter(|line| !line.starts_with("trusted:")) {
            if line.len() == 32 && line.bytes().all(|byte| byte.is_ascii_hexdigit()) {
                let indented = std::iter::from_fn(|| lines.next_if(|it| it.starts_with(' ')));
                dump.blocks.push(indented.map(str::trim).collect());
            } else {
                dump.note(line);
            }
        }
        Some(dump)
    }

    /// Reads a line that is no part of a declaration.
    pub fn note(&mut self, line: &'a str) {
        if let Some(modules) = line.strip_prefix("orphans:") {
            let unqualified = |it: &'a str| it.rsplit(':').next();
            self.orphans.extend(modules.split_whitespace().filter_map(unqualified));
        } else if let Some(fixities) = line.strip_prefix("fixities ") {
            let split = fixities.split(", ").filter_map(|it| it.rsplit_once(' '));
            self.fixities.extend(split.map(|(fixity, operator)| (operator, fixity)));
        } else if let Some(instance) = line.trim_start_matches("family ").strip_prefix("instance ")
            && !instance.starts_with("modules:")
        {
            self.instances.push(instance);
        }
    }

    /// Adds declarations that start in the first column, as GHCi prints them. A type's role and
    /// kind come before it.
    pub fn add_declarations(&mut self, text: &'a str) {
        let mut is_unfinished = false;
        for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with("--")) {
            match self.blocks.last_mut() {
                _ if line.starts_with("fixities ") => self.note(line),
                Some(block) if is_unfinished || line.starts_with(' ') => block.push(line.trim()),
                _ => self.blocks.push(vec![line]),
            }
            is_unfinished = line.starts_with("type role ") || kind_signature(line).is_some();
        }
    }
}

/// The name and the kind in `type T :: kind`.
pub fn kind_signature(line: &str) -> Option<(&str, &str)> {
    let (name, rest) = line.strip_prefix("type ")?.split_once(' ')?;
    Some((bare(name), rest.strip_prefix(":: ")?))
}

/// An operator without its brackets.
pub fn bare(name: &str) -> &str {
    name.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(name)
}
