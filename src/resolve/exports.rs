//! Export lists (Report 5.2), and the `main` of a program.

use super::ScopeError;
use super::entity::{Entity, Exports, Namespace, Role, Table};
use super::resolver::Resolver;
use super::scope::Found;
use crate::base::{Dialect, Extension, Span, Symbol};
use crate::syntax::ast::{Export, Home, Item, Members, Module, Name, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// The entities exported so far, and the item of the list that gave each.
#[derive(Default)]
struct Exported {
    table: Table,
    items: FxHashMap<(Namespace, Symbol), Span>,
    /// The names for which the current item gave a second entity, with the first one's item.
    conflicts: Vec<(Symbol, Span)>,
    allows_duplicate_fields: bool,
}

impl Exported {
    fn add(&mut self, namespace: Namespace, entity: &Arc<Entity>, item: Span) {
        let name = entity.spelling();
        let first = *self.items.entry((namespace, name)).or_insert(item);
        let clashes = |old: &Arc<Entity>| match (old.role, entity.role) {
            (Role::Faulty, _) | (_, Role::Faulty) => false,
            (one, other) if one.is_field() && other.is_field() => !self.allows_duplicate_fields,
            (one, other) => one != Role::Label && other != Role::Label,
        };
        if self.table.has(namespace, entity) || entity.is_faulty() && first != item {
            return;
        }
        if self.table.all(namespace, name).any(clashes) {
            self.conflicts.push((name, first));
        } else {
            self.table.insert(namespace, entity.clone());
        }
    }
}

impl Resolver<'_> {
    pub(super) fn exports(&mut self, module: &mut Module) -> Exports {
        let Some(list) = &mut module.exports else {
            return self.all_own();
        };
        let (mut exported, mut modules) = (Exported::default(), FxHashSet::default());
        exported.allows_duplicate_fields = self.language.has(Extension::DuplicateRecordFields);
        for export in list {
            let span = match export {
                Export::Item(Item::Value(name)) => {
                    self.export_name(Namespace::Value, name, &mut exported);
                    name.span
                }
                Export::Item(Item::Type(name, _)) if name.text.as_str() == "~" => continue,
                Export::Item(Item::Type(name, members)) => {
                    self.export_type(name, members, &mut exported);
                    name.span
                }
                Export::Module(name) => {
                    if modules.insert(name.text) {
                        self.export_module(*name, &mut exported);
                    }
                    name.span
                }
            };
            if let Some((name, first)) = exported.conflicts.drain(..).min() {
                self.errors.push(ScopeError::ExportConflict { name, span, first });
            }
        }
        let mut adopted = FxHashSet::default();
        for (owner, children) in self.scope.views().iter().flat_map(|view| &*view.table.adopted) {
            for child in children {
                if exported.table.has(child.role.namespace(), child)
                    && adopted.insert((*owner, child.global))
                {
                    exported.table.adopt(*owner, child.clone());
                }
            }
        }
        Exports(Arc::new(exported.table))
    }

    /// With no export list, the instance of a data family brings the family along.
    fn all_own(&self) -> Exports {
        let mut own = self.scope.own().cloned().unwrap_or_default();
        for family in &self.instantiated {
            if own.get(Namespace::Type, family.global.name).is_none() {
                Arc::make_mut(&mut own).insert(Namespace::Type, family.clone());
            }
        }
        Exports(own)
    }

    fn export_name(
        &mut self,
        namespace: Namespace,
        name: &mut Name,
        exported: &mut Exported,
    ) -> Option<Arc<Entity>> {
        // Only built-in syntax has a home before it is resolved.
        if name.global().is_some() {
            self.errors.push(ScopeError::Unbound { name: *name, namespace, hint: None });
        }
        let entity = match self.scope.meanings(namespace, name.qualifier, name.text, |_| true)[..] {
            [label] if label.role == Role::Label => Some(label.clone()),
            _ => None,
        };
        let entity = entity.or_else(|| self.global(namespace, name));
        match &entity {
            Some(entity) => exported.add(namespace, entity, name.span),
            None => exported.table.excuse(namespace, name.text, name.span),
        }
        entity
    }

    fn export_type(&mut self, name: &mut Name, members: &mut Members, exported: &mut Exported) {
        let Some(owner) = self.export_name(Namespace::Type, name, exported) else {
            exported.table.incomplete |= !matches!(members, Members::None);
            return;
        };
        if let Members::All | Members::AllAnd(_) = members {
            for child in self.scope.children(&owner) {
                exported.add(child.role.namespace(), child, name.span);
            }
        }
        let (Members::Listed(listed) | Members::AllAnd(listed)) = members else { return };
        for member in listed {
            if let Some(child) = self.scope.child(&owner, member.text) {
                exported.add(child.role.namespace(), child, member.span);
            } else if let Some(bundled) = self.bundled(&owner, member) {
                member.home = Home::Module(bundled.global.module);
                exported.add(Namespace::Value, &bundled, member.span);
                exported.table.adopt(owner.global, bundled);
            } else {
                self.errors.push(ScopeError::NotAMember { name: *member, owner: *name });
                exported.table.excuse(Namespace::Value, member.text, member.span);
            }
        }
    }

    /// A pattern synonym, or a field of one, may be listed with a type.
    fn bundled(&self, owner: &Entity, member: &Name) -> Option<Arc<Entity>> {
        let views = self.scope.views().iter();
        let mut meanings = views.flat_map(|view| view.table.all(Namespace::Value, member.text));
        meanings.find(|it| it.is_of_synonym && owner.role == Role::Type).cloned()
    }

    /// `module M` names the entities that are in scope both as `e` and as `M.e`.
    fn export_module(&mut self, module: Word, exported: &mut Exported) {
        let views = || self.scope.views().iter().filter(|view| view.qualifier == module.text);
        if views().next().is_none() {
            self.errors.push(ScopeError::ModuleNotImported(module));
            exported.table.incomplete = true;
        }
        for view in views() {
            exported.table.incomplete |= view.table.incomplete;
            for (namespace, entity) in view.entities() {
                if !view.only_qualified || self.scope.has_unqualified(namespace, entity) {
                    exported.add(namespace, entity, module.span);
                }
            }
        }
    }

    /// A file needs no `main`, but one that it has must be fit to run.
    pub(super) fn main(&mut self, module: &Module, exports: &Exports) -> Option<Name> {
        if module.name.is_some_and(|name| name.text.as_str() != "Main") {
            return None;
        }
        let text = Symbol::new("main");
        let Found::One(entity) = self.scope.find(Namespace::Value, None, text) else { return None };
        let is_own = self.scope.own()?.get(Namespace::Value, text).is_some();
        let span = if is_own { entity.span } else { module.name?.span };
        if let Some(header) = module.name
            && module.exports.is_some()
            && self.language.dialect == Dialect::Modern
            && exports.0.get(Namespace::Value, text).is_none()
        {
            self.errors.push(ScopeError::MainNotExported(header.span));
        }
        Some(Name { qualifier: None, text, span, home: Home::Module(entity.global.module) })
    }
}
