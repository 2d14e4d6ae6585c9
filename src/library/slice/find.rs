//! From a name in an interface to the line that declares it.

use super::{Declaration, Slicer};
use crate::base::ModuleId;
use crate::library::text::{Line, Reference, Section, Text};
use crate::library::{LibraryError, ModuleRef, homes};

impl Slicer<'_> {
    pub(super) fn fetch(&mut self, mut modules: Vec<ModuleRef>) {
        modules.retain(|module| !self.slice.texts.contains_key(module));
        modules.sort();
        modules.dedup();
        let texts = self.slice.catalog.texts(&modules, self.on_converted);
        self.slice.texts.extend(modules.into_iter().zip(texts.into_iter().map(|it| it.map(Text))));
    }

    /// A module that cannot be read is a failure of the import that led to it.
    pub(super) fn text(&mut self, module: ModuleRef) -> Option<Text> {
        if !self.slice.texts.contains_key(&module) {
            self.fetch(vec![module]);
        }
        match self.slice.texts.get(&module)? {
            Ok(text) => Some(*text),
            Err(error) => {
                self.growth.imports[self.cause].failure.get_or_insert_with(|| error.clone());
                None
            }
        }
    }

    /// The module that `user` most likely means by a qualifier.
    pub(super) fn module(&mut self, user: ModuleRef, name: &'static str) -> Option<ModuleRef> {
        let (catalog, known) = (&self.slice.catalog, &mut self.slice.qualifiers);
        *known
            .entry((user.package, name))
            .or_insert_with(|| catalog.homes(user.package, name).next())
    }

    /// An interface does not say which package a name is from, so namesakes are tried in turn.
    pub(super) fn find(
        &mut self,
        user: ModuleRef,
        is_type: bool,
        reference: Reference,
    ) -> Option<Declaration> {
        let Some(qualifier) = reference.module else {
            return self.find_in(user, is_type, reference.name);
        };
        let likeliest = self.module(user, qualifier)?;
        self.find_in(likeliest, is_type, reference.name).or_else(|| {
            let catalog = self.slice.catalog.clone();
            let all = homes::successors(qualifier).flat_map(|it| catalog.homes(user.package, it));
            all.skip(1).find_map(|module| self.find_in(module, is_type, reference.name))
        })
    }

    fn find_in(
        &mut self,
        module: ModuleRef,
        is_type: bool,
        name: &'static str,
    ) -> Option<Declaration> {
        if let Some(known) = self.found.get(&(module, is_type, name)) {
            return *known;
        }
        let text = self.text(module)?;
        let section = if is_type { Section::Types } else { Section::Values };
        let line = text.declaration(section, name).or_else(|| text.owner(is_type, name));
        let found = line.map(|line| self.declaration(module, line));
        self.found.insert((module, is_type, name), found);
        found
    }

    pub(super) fn declaration(&self, module: ModuleRef, line: Line) -> Declaration {
        let (package, name) =
            (&self.slice.catalog.packages()[module.package], module.name.as_str());
        let is_core = package.is_base() && homes::is_core(name, line.key().1);
        let home = if is_core { ModuleId::core() } else { homes::of_module(package, name) };
        Declaration { module, line, home }
    }

    pub(super) fn miss(&mut self, user: ModuleRef, reference: Reference) {
        let module = reference.module.unwrap_or(user.name.as_str());
        self.growth.imports[self.cause].failure.get_or_insert_with(|| LibraryError::Declaration {
            module: module.into(),
            name: reference.name.into(),
        });
    }
}
