//! Adding a declaration to the slice, and with it the instances that it lets a program use.

use super::{Declaration, LARGEST_TUPLE, Slicer};
use crate::base::{Few, Global};
use crate::library::text::{self, ORPHAN, Section};
use crate::library::{ModuleRef, implied};

impl Slicer<'_> {
    /// A data type's constructors reach the types of their fields, so they are left out until
    /// something can see them.
    pub(super) fn take(&mut self, declaration: Declaration, with_constructors: bool) {
        let Declaration { module, line, .. } = declaration;
        let before = self.slice.taken.get(&line.address()).copied();
        if before.is_some_and(|was_whole| was_whole || !with_constructors) {
            return;
        }
        let pieces = line.without_constructors().filter(|_| !with_constructors);
        self.slice.taken.insert(line.address(), pieces.is_none());
        self.growth.declarations.insert(line.address(), (declaration, pieces.is_none()));
        match pieces {
            Some(pieces) => {
                pieces.iter().for_each(|code| self.reach_from(declaration, code, Few::new()))
            }
            None => {
                let members = line.members().filter(|it| !it.0 && text::is_constructor(it.1));
                self.reach_from(declaration, line.code(), members.map(|it| it.1).collect());
            }
        }
        if let (None, (Section::Types, name)) = (before, line.key()) {
            self.open(module);
            self.reach_name(name, line.keys().filter_map(|key| key.parse().ok()).collect());
            let is_base = self.slice.catalog.packages()[module.package].is_base();
            let is_generic = is_base && implied::REPRESENTATIONS.iter().any(|it| it.0 == name);
            for (_, family) in line.members().filter(|(is_type, _)| *is_type && !is_generic) {
                let own = line.keys().filter_map(|key| key.strip_prefix(family)?.strip_prefix(':'));
                self.reach_name(family, own.filter_map(|key| key.parse().ok()).collect());
            }
            if is_base {
                self.imply(module, implied::by_entity(name));
            }
        }
    }

    /// Each of the `constructors` stands once in the code where it is no type.
    fn reach_from(&mut self, from: Declaration, code: &'static str, mut constructors: Few<&str>) {
        let Declaration { module, line, .. } = from;
        for (is_promoted, reference) in text::references(code) {
            if let Some((class, ..)) =
                implied::REPRESENTATIONS.iter().find(|it| it.1 == reference.name)
                && line.key().1 != *class
            {
                self.reach_name(reference.name, Few::new());
            }
            match constructors
                .iter()
                .position(|it| reference.module.is_none() && *it == reference.name)
            {
                Some(place) => _ = constructors.remove(place),
                None => self.refer((module, is_promoted, reference)),
            }
        }
        for size in
            text::tuple_sizes(code).into_iter().filter(|it| (4..=LARGEST_TUPLE).contains(it))
        {
            self.reach_name(Global::tuple(size).name.as_str(), Few::new());
        }
        if code.contains("(?") {
            self.imply(module, implied::IMPLICIT_PARAMETERS);
        }
    }

    /// `free` are the arguments of a class or family that an instance may determine, so that
    /// their types need not have been reached first.
    pub(super) fn reach_name(&mut self, name: &'static str, free: Few<usize>) {
        let is_known = self.slice.names.contains_key(name);
        if is_known && free.is_empty() {
            return;
        }
        self.slice.names.entry(name).or_default().extend(free);
        let woken = match is_known {
            true => self.slice.waiting.drain().flat_map(|(_, waiting)| waiting).collect(),
            false => self.slice.waiting.remove(name).unwrap_or_default(),
        };
        woken.into_iter().for_each(|instance| self.consider(instance));
        // Since GHC 9.2 they are one type.
        if name == "Nat" && self.slice.catalog.ghc_version().is_at_least(&[9, 2]) {
            self.reach_name("Natural", Few::new());
        }
    }

    pub(super) fn open(&mut self, module: ModuleRef) {
        if self.slice.opened.insert(module)
            && let Some(text) = self.text(module)
        {
            let mut lines = text.section(Section::Instances).peekable();
            let Some(&first) = lines.peek() else { return };
            let first = self.declaration(module, first);
            lines.for_each(|line| self.consider(Declaration { line, ..first }));
        }
    }

    /// Takes an instance, or lets it wait for the first of its keys that has not been reached.
    fn consider(&mut self, instance: Declaration) {
        let mut keys = instance.line.keys();
        let Some(class) = keys.find(|key| *key != ORPHAN) else { return };
        let names = &self.slice.names;
        let awaited = names.get(class).map_or(Some(class), |free| {
            let chosen = keys.rev().enumerate().filter(|(position, _)| !free.contains(position));
            chosen.map(|(_, key)| key).find(|key| *key != "_" && !names.contains_key(key))
        });
        match awaited {
            Some(name) => self.slice.waiting.entry(name).or_default().push(instance),
            None => self.take(instance, true),
        }
    }
}
