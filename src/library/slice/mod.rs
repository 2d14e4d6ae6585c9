//! Which declarations of the converted modules can matter to a program.
//!
//! A name that the program mentions reaches its declaration, and a declaration reaches the types
//! in it. Once a type is reached, the instances of its module wait for their class and for the
//! constructors in their heads. Those are compared by spelling, which can only err on the long side.

mod find;
mod offer;
mod take;

use super::text::{Export, Line, ORPHAN, Reference, Section, Text};
use super::{ALWAYS_VISIBLE, Catalog, LibraryError, ModuleRef, implied};
use crate::base::{Extension, Few, Global, ModuleId, Symbol};
use crate::resolve::Namespace;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::collections::hash_map::Entry;
use std::sync::Arc;

/// No library has an instance for a larger one.
const LARGEST_TUPLE: usize = 15;

/// What a program asks of the modules that it imports.
#[derive(Clone, Default)]
pub struct Needs {
    /// The names in its text.
    pub mentions: FxHashSet<Symbol>,
    /// The extensions that are on in any of its modules.
    pub extensions: FxHashSet<Extension>,
    /// Whether all that they export is wanted, as it is for suggestions and queries.
    pub whole: bool,
}

/// A line of a module.
#[derive(Clone, Copy)]
pub struct Declaration {
    pub module: ModuleRef,
    pub line: Line,
    /// The home of what it declares.
    pub home: ModuleId,
}

/// A name that a module offers to the program.
pub struct Offered {
    pub declaration: Declaration,
    pub namespace: Namespace,
    pub name: &'static str,
    pub parent: Option<Global>,
}

/// All that has been reached so far. It can be extended, for the next input of a REPL.
#[derive(Clone)]
pub struct Slice {
    pub catalog: Arc<Catalog>,
    texts: FxHashMap<ModuleRef, Result<Text, LibraryError>>,
    /// For a package and a qualifier in its interfaces, the likeliest module.
    qualifiers: FxHashMap<(usize, &'static str), Option<ModuleRef>>,
    /// For the address of each line that was taken, whether its constructors were too.
    taken: FxHashMap<usize, bool>,
    /// The types and classes that were reached, with their keys.
    names: FxHashMap<&'static str, Few<usize>>,
    /// The modules whose instances have been looked at.
    opened: FxHashSet<ModuleRef>,
    waiting: FxHashMap<&'static str, Vec<Declaration>>,
}

/// A name in a declaration: where it stands, whether it is a value or a promoted constructor, and its text.
pub type Use = (ModuleRef, bool, Reference);

/// What one extension of a slice adds.
#[derive(Default)]
pub struct Growth {
    /// By address, each with whether its constructors are wanted.
    pub declarations: IndexMap<usize, (Declaration, bool), FxBuildHasher>,
    /// The home of each name in them.
    pub homes: FxHashMap<Use, Option<ModuleId>>,
    /// For each import, what it offers and the modules whose orphans it brings.
    pub imports: Vec<Import>,
}

#[derive(Default)]
pub struct Import {
    pub offered: Vec<Offered>,
    pub orphans: Vec<ModuleRef>,
    /// The first thing that could not be read, of all that the program reaches through it.
    pub failure: Option<LibraryError>,
}

/// What is left to do, each with the import that led to it.
#[derive(Default)]
struct Agenda {
    exports: Vec<(usize, ModuleRef, Export)>,
    uses: Vec<(usize, Use)>,
}

struct Slicer<'a> {
    slice: &'a mut Slice,
    mentions: FxHashSet<&'static str>,
    needs: &'a Needs,
    on_converted: &'a (dyn Fn(usize) + Sync),
    growth: Growth,
    agenda: Agenda,
    /// By module, whether it is a type, and name.
    found: FxHashMap<(ModuleRef, bool, &'static str), Option<Declaration>>,
    /// The import whose work is being done.
    cause: usize,
}

impl Slice {
    pub fn new(catalog: Arc<Catalog>) -> Slice {
        Slice {
            catalog,
            texts: FxHashMap::default(),
            qualifiers: FxHashMap::default(),
            taken: FxHashMap::default(),
            names: FxHashMap::default(),
            opened: FxHashSet::default(),
            waiting: FxHashMap::default(),
        }
    }

    /// The first of the `imports` is base's Prelude.
    pub fn extend(
        &mut self,
        imports: &[ModuleRef],
        needs: &Needs,
        on_converted: &(dyn Fn(usize) + Sync),
    ) -> Growth {
        let mentions = needs.mentions.iter().map(|name| name.as_str()).collect();
        let (mut growth, agenda) = (Growth::default(), Agenda::default());
        growth.imports.resize_with(imports.len(), Import::default);
        let found = FxHashMap::default();
        let mut slicer =
            Slicer { slice: self, mentions, needs, on_converted, growth, agenda, found, cause: 0 };
        slicer.run(imports);
        slicer.growth
    }
}

impl Slicer<'_> {
    fn run(&mut self, imports: &[ModuleRef]) {
        let Some(&prelude) = imports.first() else { return };
        self.fetch(imports.to_vec());
        self.reach_by_syntax(prelude);
        let mut unmentioned = Vec::new();
        for (index, &module) in imports.iter().enumerate() {
            self.cause = index;
            let Some(text) = self.text(module) else { continue };
            for export in text.exports() {
                if self.needs.whole || self.is_mentioned(&export) {
                    self.agenda.exports.push((index, module, export));
                } else if export.has_members() {
                    unmentioned.push((index, module, export));
                }
            }
            let orphans = text.orphans().filter_map(|name| self.module(module, name)).collect();
            self.growth.imports[index].orphans = orphans;
        }
        self.open_orphans(prelude);
        while !(self.agenda.exports.is_empty() && self.agenda.uses.is_empty()) {
            self.do_round();
            // Whether a newtype's constructor is in scope matters even if nothing names it.
            let reached =
                unmentioned.extract_if(.., |it| self.slice.names.contains_key(it.2.item.name));
            self.agenda.exports.extend(reached);
        }
    }

    fn reach_by_syntax(&mut self, prelude: ModuleRef) {
        self.imply(prelude, implied::ALWAYS);
        let mut extensions = Vec::from_iter(self.needs.extensions.iter().copied());
        extensions.sort();
        extensions.into_iter().for_each(|it| self.imply(prelude, implied::by_extension(it)));
        if self.needs.whole {
            implied::REPRESENTATIONS.iter().for_each(|it| self.reach_name(it.1, Few::new()));
        }
        for size in 4..=LARGEST_TUPLE {
            let name = Global::tuple(size).name;
            if self.needs.whole || self.needs.mentions.contains(&name) {
                self.reach_name(name.as_str(), Few::new());
            }
        }
    }

    /// `user` is any module that can see base.
    fn imply(&mut self, user: ModuleRef, entities: implied::Entities) {
        for &(module, names) in entities {
            for name in names.split_ascii_whitespace() {
                let promoted = name.strip_prefix('\'');
                let reference = Reference { module: Some(module), name: promoted.unwrap_or(name) };
                let is_value = promoted.is_some() || name.starts_with(char::is_lowercase);
                self.refer((user, is_value, reference));
            }
        }
    }

    fn open_orphans(&mut self, prelude: ModuleRef) {
        let always = ALWAYS_VISIBLE.iter().filter_map(|name| self.module(prelude, name));
        let mut modules: Vec<(usize, ModuleRef)> = always.map(|module| (0, module)).collect();
        for (index, import) in self.growth.imports.iter().enumerate() {
            modules.extend(import.orphans.iter().map(|&module| (index, module)));
        }
        self.fetch(modules.iter().map(|it| it.1).collect());
        for (index, module) in modules {
            self.cause = index;
            self.open(module);
            // Modules that are checked already will not see what a later extension adds.
            if self.needs.whole && !ALWAYS_VISIBLE.contains(&module.name.as_str()) {
                let lines =
                    self.text(module).into_iter().flat_map(|it| it.section(Section::Instances));
                for line in lines.filter(|line| line.keys().next() == Some(ORPHAN)) {
                    self.take(self.declaration(module, line), true);
                }
            }
        }
    }

    fn is_mentioned(&self, export: &Export) -> bool {
        self.mentions.contains(export.item.name)
            || export.members().any(|member| self.mentions.contains(member.name))
    }

    /// Does all that is on the agenda, having first converted together the modules that it needs.
    fn do_round(&mut self) {
        let Agenda { exports, uses } = std::mem::take(&mut self.agenda);
        if !self.slice.catalog.is_shipped() {
            let exported = exports.iter().map(|(_, user, export)| (*user, export.item.module));
            let used = uses.iter().map(|(_, (user, _, reference))| (*user, reference.home()));
            let needed = exported.chain(used).filter_map(|(user, name)| self.module(user, name?));
            let needed = needed.collect();
            self.fetch(needed);
        }
        for (cause, module, export) in exports {
            self.cause = cause;
            self.offer(module, &export);
        }
        for (cause, used @ (user, is_promoted, reference)) in uses {
            self.cause = cause;
            let reference = Reference { module: reference.home(), ..reference };
            let found = self.find(user, !is_promoted, reference);
            self.growth.homes.insert(used, found.map(|it| it.home));
            match found {
                Some(declaration) => self.take(declaration, is_promoted),
                None => self.miss(user, reference),
            }
        }
    }

    fn refer(&mut self, used: Use) {
        if let Entry::Vacant(entry) = self.growth.homes.entry(used) {
            entry.insert(None);
            self.agenda.uses.push((self.cause, used));
        }
    }
}
