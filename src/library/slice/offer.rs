//! From a line of an export list to the entities that it offers.

use super::{Declaration, Offered, Slicer};
use crate::base::{Extension, Few, Global, Symbol};
use crate::library::text::{Export, Marked, Reference, is_constructor, is_operator};
use crate::library::{ModuleRef, implied};
use crate::resolve::Namespace;

impl Slicer<'_> {
    pub(super) fn offer(&mut self, module: ModuleRef, export: &Export) {
        let item = export.item;
        let namespaces: &[bool] = match export.marked {
            Marked::Type | Marked::Hidden => &[true],
            Marked::Pattern => &[false],
            Marked::No if export.has_members() => &[true],
            Marked::No if is_constructor(item.name) => &[true, false],
            Marked::No if is_operator(item.name) => &[false, true],
            Marked::No => &[false],
        };
        let found = namespaces.iter().find_map(|&it| Some((it, self.find(module, it, item)?)));
        let Some((is_type, declaration)) = found else {
            return self.miss_if_mentioned(module, item);
        };
        let is_hidden = export.marked == Marked::Hidden;
        if !is_hidden {
            self.take(declaration, !is_type || self.may_look_inside(item.name));
            self.add(declaration, is_type, item.name, None);
        }
        let parent = Global { name: Symbol::new(item.name), module: declaration.home };
        for member in export.members() {
            let member = Reference { module: member.module.or(item.module), ..member };
            let own = declaration.line.members().find(|(_, name)| *name == member.name);
            let found = match own.filter(|_| member.module == item.module) {
                Some((is_type, _)) => Some((is_type, declaration)),
                None => self.find(module, false, member).map(|found| (false, found)),
            };
            let Some((is_type, declaration)) = found else {
                self.miss_if_mentioned(module, member);
                continue;
            };
            self.take(declaration, true);
            self.add(declaration, is_type, member.name, Some(parent).filter(|_| !is_hidden));
        }
    }

    /// Deriving and coercing are refused for a type whose constructors are hidden, but not for
    /// one that has none.
    fn may_look_inside(&self, name: &str) -> bool {
        let coerces = ["coerce", "Coercible"].iter().any(|it| self.mentions.contains(it));
        (coerces || self.needs.extensions.contains(&Extension::StandaloneDeriving))
            && self.mentions.contains(name)
    }

    fn add(
        &mut self,
        declaration: Declaration,
        is_type: bool,
        name: &'static str,
        parent: Option<Global>,
    ) {
        let namespace = if is_type { Namespace::Type } else { Namespace::Value };
        let offered = Offered { declaration, namespace, name, parent };
        self.growth.imports[self.cause].offered.push(offered);
        for (class, family, methods) in implied::REPRESENTATIONS {
            let is_member = name == family || methods.contains(&name);
            if is_member && declaration.line.key().1 == class && self.mentions.contains(name) {
                self.reach_name(family, Few::new());
            }
        }
    }

    /// An export that cannot be read is left out, as long as no name of the program may mean it.
    fn miss_if_mentioned(&mut self, module: ModuleRef, reference: Reference) {
        let home = reference.module.map_or(Some(module), |name| self.module(module, name));
        let text = home.and_then(|home| self.text(home));
        if self.mentions.contains(reference.name) && text.is_some_and(|it| it.lacks(reference.name))
        {
            self.miss(module, reference);
        }
    }
}
