//! Import declarations (Report 5.3).

use super::entity::{Entity, Exports, Namespace, Table};
use super::scope::{Scope, View};
use super::{Request, ScopeError};
use crate::base::{Dialect, Extension, Language, Symbol};
use crate::syntax::ast::{Import, Item, Members, Module, Name};
use std::sync::Arc;

const PRELUDE: &str = "Prelude";

/// Whether a user's module gets the Prelude without asking (Report 5.6.1).
pub fn imports_prelude_implicitly(module: &Module, language: &Language) -> bool {
    let imported = module.imports.iter().map(|import| import.module);
    language.has(Extension::ImplicitPrelude)
        && !imported.chain(module.name).any(|name| name.text.as_str() == PRELUDE)
}

/// The scope that a module's imports make, before it has declared anything itself.
pub(super) fn scope_of(module: &Module, request: &Request) -> (Scope, Vec<ScopeError>) {
    let own_name = module.name.map_or_else(|| Symbol::new("Main"), |name| name.text);
    let mut views = vec![whole(Arc::default(), own_name)];
    let is_users = !request.id.is_library() && request.outer.is_none();
    if is_users && imports_prelude_implicitly(module, request.language) {
        let prelude = Symbol::new(PRELUDE);
        let view = whole(exports_of(prelude, request).0, prelude);
        views.push(View { import: Some((prelude, None)), ..view });
    }
    let mut errors = Vec::new();
    views.extend(module.imports.iter().map(|import| view_of(import, request, &mut errors)));
    (Scope::inside(request.outer, views), errors)
}

fn whole(table: Arc<Table>, qualifier: Symbol) -> View {
    View { table, hidden: Table::default(), qualifier, only_qualified: false, import: None }
}

fn exports_of(module: Symbol, request: &Request) -> Exports {
    (request.imports)(module).unwrap_or_else(|| {
        let mut unknown = Table::default();
        unknown.incomplete = true;
        Exports(Arc::new(unknown))
    })
}

fn view_of(import: &Import, request: &Request, errors: &mut Vec<ScopeError>) -> View {
    let of_package = |package| Symbol::new(&format!("{package}:{}", import.module.text));
    let exports = import.package.and_then(|package| (request.imports)(of_package(package)));
    let exports = exports.unwrap_or_else(|| exports_of(import.module.text, request));
    let mut view = whole(exports.0.clone(), import.alias.unwrap_or(import.module).text);
    view.only_qualified = import.qualified;
    view.import = Some((import.module.text, Some(import.span)));
    let Some(items) = &import.items else { return view };
    let mut list = List { import, exports, chosen: Table::default(), errors: Vec::new() };
    list.chosen.adopted = list.exports.0.adopted.clone();
    items.iter().for_each(|item| list.choose(item));
    // Hiding what is not there is an error in the Report, and only a warning in GHC.
    if !import.hiding || request.language.dialect == Dialect::Haskell98 {
        errors.append(&mut list.errors);
    }
    if import.hiding {
        view.hidden = list.chosen;
    } else {
        view.table = Arc::new(list.chosen);
    }
    view
}

/// Collects the entities that an import list or a `hiding` list names.
struct List<'a> {
    import: &'a Import,
    exports: Exports,
    chosen: Table,
    errors: Vec<ScopeError>,
}

impl List<'_> {
    fn choose(&mut self, item: &Item) {
        match item {
            // Later versions of GHC export `~` from a module.
            Item::Type(name, _) if name.global().is_some() && name.text.as_str() == "~" => {}
            Item::Value(name) => drop(self.entity(Namespace::Value, name)),
            Item::Type(name, Members::None) if self.import.hiding => self.hide_either(name),
            Item::Type(name, members) => match self.entity(Namespace::Type, name) {
                Some(owner) => self.members(&owner, name, members),
                None => self.excuse_members(members),
            },
        }
    }

    /// In a `hiding` list, `C` names a data constructor too.
    fn hide_either(&mut self, name: &Name) {
        let constructor = self.exports.0.get(Namespace::Value, name.text).cloned();
        if constructor.is_none() || self.exports.0.get(Namespace::Type, name.text).is_some() {
            self.entity(Namespace::Type, name);
        }
        constructor.into_iter().for_each(|entity| self.chosen.insert(Namespace::Value, entity));
    }

    fn entity(&mut self, namespace: Namespace, name: &Name) -> Option<Arc<Entity>> {
        if let Some(entity) = self.exports.0.get(namespace, name.text) {
            let all = self.exports.0.all(namespace, name.text);
            all.for_each(|entity| self.chosen.insert(namespace, entity.clone()));
            return Some(entity.clone()).filter(|entity| !entity.is_faulty());
        }
        if !self.exports.0.incomplete {
            let is_value = self.exports.0.get(Namespace::Value, name.text).is_some();
            let owner = if is_value { self.exports.owner(name.text) } else { None };
            let module = self.import.module.text;
            self.errors.push(ScopeError::NotExported { name: *name, namespace, module, owner });
            if is_value {
                self.excuse(Namespace::Value, name);
            }
        }
        self.excuse(namespace, name);
        None
    }

    fn members(&mut self, owner: &Entity, owner_name: &Name, members: &Members) {
        let exported = self.exports.0.clone();
        match members {
            Members::None => {}
            Members::All | Members::AllAnd(_) => {
                for child in exported.children(owner) {
                    self.chosen.insert(child.role.namespace(), child.clone());
                }
            }
            Members::Listed(names) => {
                for name in names {
                    if let Some(entity) = exported.child(owner, name.text) {
                        self.chosen.insert(entity.role.namespace(), entity.clone());
                    } else {
                        self.errors
                            .push(ScopeError::NotAMember { name: *name, owner: *owner_name });
                        self.excuse(Namespace::Value, name);
                    }
                }
            }
        }
    }

    fn excuse_members(&mut self, members: &Members) {
        match members {
            Members::None => {}
            Members::All | Members::AllAnd(_) => self.chosen.incomplete = true,
            Members::Listed(names) => {
                names.iter().for_each(|name| self.excuse(Namespace::Value, name));
            }
        }
    }

    fn excuse(&mut self, namespace: Namespace, name: &Name) {
        if !self.import.hiding {
            self.chosen.excuse(namespace, name.text, name.span);
        }
    }
}
