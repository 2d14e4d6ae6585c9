//! Export lists (Report 5.2), and the `main` of a program.

use super::ScopeError;
use super::entity::{Entity, Exports, Namespace, Table};
use super::resolver::Resolver;
use super::scope::Found;
use crate::base::{Dialect, Span, Symbol};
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
}

impl Exported {
    fn add(&mut self, namespace: Namespace, entity: &Arc<Entity>, item: Span) {
        let name = entity.global.name;
        let first = *self.items.entry((namespace, name)).or_insert(item);
        match self.table.get(namespace, name) {
            None => self.table.insert(namespace, entity.clone()),
            Some(old) if old.global == entity.global || old.is_faulty() || entity.is_faulty() => {}
            Some(_) => self.conflicts.push((name, first)),
        }
    }
}

impl Resolver<'_> {
    pub(super) fn exports(&mut self, module: &mut Module) -> Exports {
        let Some(list) = &mut module.exports else {
            return Exports(self.scope.own().cloned().unwrap_or_default());
        };
        let (mut exported, mut modules) = (Exported::default(), FxHashSet::default());
        for export in list {
            let span = match export {
                Export::Item(Item::Value(name)) => {
                    self.export_name(Namespace::Value, name, &mut exported);
                    name.span
                }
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
        Exports(Arc::new(exported.table))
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
        let entity = self.global(namespace, name);
        match &entity {
            Some(entity) => exported.add(namespace, entity, name.span),
            None => exported.table.excuse(namespace, name.text, name.span),
        }
        entity
    }

    fn export_type(&mut self, name: &mut Name, members: &Members, exported: &mut Exported) {
        let Some(owner) = self.export_name(Namespace::Type, name, exported) else {
            exported.table.incomplete |= !matches!(members, Members::None);
            return;
        };
        match members {
            Members::None => {}
            Members::All => {
                let shown = owner.members.iter().filter_map(|it| self.scope.member(&owner, *it));
                shown.for_each(|entity| exported.add(Namespace::Value, entity, name.span));
            }
            Members::Listed(listed) => {
                for member in listed {
                    if let Some(entity) = self.scope.member(&owner, member.text) {
                        exported.add(Namespace::Value, entity, member.span);
                    } else {
                        self.errors.push(ScopeError::NotAMember { name: *member, owner: *name });
                        exported.table.excuse(Namespace::Value, member.text, member.span);
                    }
                }
            }
        }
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
