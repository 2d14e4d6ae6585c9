//! The top-level names that a module can see. Imports are looked through, never copied.

use super::entity::{Entity, Namespace, Role, Table};
use super::error::{Hint, Origin};
use crate::base::{Few, Global, Span, Symbol};
use crate::syntax::ast::{Name, plain_label};
use std::collections::BTreeMap;
use std::sync::Arc;

/// What one import declaration, or the module's own declarations, bring into scope.
#[derive(Clone, Debug)]
pub(super) struct View {
    pub table: Arc<Table>,
    pub hidden: Table,
    pub qualifier: Symbol,
    pub only_qualified: bool,
    /// The imported module and the declaration, which the implicit import of the Prelude lacks.
    pub import: Option<(Symbol, Option<Span>)>,
}

impl View {
    fn all(&self, namespace: Namespace, name: Symbol) -> impl Iterator<Item = &Arc<Entity>> {
        self.table.all(namespace, name).filter(move |entity| !self.hidden.has(namespace, entity))
    }

    fn get(&self, namespace: Namespace, name: Symbol) -> Option<&Arc<Entity>> {
        self.all(namespace, name).next()
    }

    fn shows(&self, entity: &Entity) -> bool {
        let namespace = entity.role.namespace();
        self.table.has(namespace, entity) && !self.hidden.has(namespace, entity)
    }

    fn answers_to(&self, qualifier: Option<Symbol>) -> bool {
        qualifier.map_or(!self.only_qualified, |qualifier| qualifier == self.qualifier)
    }

    pub fn entities(&self) -> impl Iterator<Item = (Namespace, &Arc<Entity>)> {
        self.table.iter().filter(|(namespace, entity)| !self.hidden.has(*namespace, entity))
    }

    fn origin(&self, entity: &Entity) -> Origin {
        match self.import {
            Some((module, span)) => Origin::Imported { module, qualifier: self.qualifier, span },
            None => Origin::Defined { qualifier: self.qualifier, span: entity.span },
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Found {
    One(Arc<Entity>),
    Several,
    /// Nothing reliable, because of a fault that has been reported.
    Excused,
    Nothing,
}

/// The names at the top level of a module, or of a REPL session.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    /// A layer for each module, oldest first; a later one shadows. Only a REPL has several.
    /// A layer's first view holds the module's own declarations.
    layers: Vec<Arc<Vec<View>>>,
}

impl Scope {
    pub(super) fn inside(outer: Option<&Scope>, views: Vec<View>) -> Scope {
        let mut scope = outer.cloned().unwrap_or_default();
        scope.layers.push(Arc::new(views));
        scope
    }

    /// The views of the innermost layer.
    pub(super) fn views(&self) -> &[View] {
        self.layers.last().map_or(&[], |views| views.as_slice())
    }

    fn all_views(&self) -> impl Iterator<Item = &View> {
        self.layers.iter().rev().flat_map(|views| views.iter())
    }

    pub(super) fn own(&self) -> Option<&Arc<Table>> {
        self.views().first().map(|view| &view.table)
    }

    pub(super) fn own_mut(&mut self) -> Option<&mut Table> {
        let own = Arc::make_mut(self.layers.last_mut()?).first_mut()?;
        Some(Arc::make_mut(&mut own.table))
    }

    /// What a name means in an expression or a type.
    pub(super) fn find(&self, space: Namespace, qualifier: Option<Symbol>, name: Symbol) -> Found {
        let meanings = self.meanings(space, qualifier, name, |role| role != Role::Label);
        match meanings.as_slice() {
            _ if meanings.iter().any(|entity| entity.is_faulty()) => Found::Excused,
            [only] => Found::One(Arc::clone(only)),
            [_, ..] => Found::Several,
            [] if self.all_views().any(|it| it.answers_to(qualifier) && it.table.incomplete) => {
                Found::Excused
            }
            [] => Found::Nothing,
        }
    }

    /// The distinct entities that a name may mean, among those whose role is `wanted`.
    pub(super) fn meanings(
        &self,
        space: Namespace,
        qualifier: Option<Symbol>,
        name: Symbol,
        wanted: impl Fn(Role) -> bool,
    ) -> Few<&Arc<Entity>> {
        let mut found: Few<&Arc<Entity>> = Few::new();
        for views in self.layers.iter().rev() {
            let reachable = views.iter().filter(|view| view.answers_to(qualifier));
            for entity in reachable.flat_map(|view| view.all(space, name)) {
                if wanted(entity.role) && found.iter().all(|known| known.global != entity.global) {
                    found.push(entity);
                }
            }
            if !found.is_empty() {
                break;
            }
        }
        found
    }

    /// The member `name` of `owner`, if it is in scope under any name at all.
    pub(super) fn member(&self, owner: &Entity, name: Symbol) -> Option<&Arc<Entity>> {
        self.all_views().find_map(|view| {
            view.table.member(owner, name).filter(|it| !view.hidden.has(Namespace::Value, it))
        })
    }

    /// All that `owner(..)` stands for, under any name at all.
    pub(super) fn children(&self, owner: &Entity) -> impl Iterator<Item = &Arc<Entity>> {
        let adopted = self.all_views().filter_map(|view| view.table.adopted.get(&owner.global));
        let is_shown = |child: &&Arc<Entity>| self.all_views().any(|view| view.shows(child));
        let members = owner.members.iter().filter_map(|name| self.member(owner, *name));
        members.chain(adopted.flatten().filter(is_shown))
    }

    /// The child of `owner` that is spelt so.
    pub(super) fn child(&self, owner: &Entity, name: Symbol) -> Option<&Arc<Entity>> {
        let is_it = |child: &&Arc<Entity>| child.spelling() == name;
        self.member(owner, name).or_else(|| self.children(owner).find(is_it))
    }

    /// Whether a field or a constructor is in scope under any name at all.
    pub fn has_value(&self, global: Global) -> bool {
        let mut spelt_so =
            self.all_views().flat_map(|view| view.all(Namespace::Value, plain_label(global.name)));
        spelt_so.any(|entity| entity.global == global)
    }

    /// Where the module's own declarations bind this name.
    pub fn declared_at(&self, space: Namespace, name: Symbol) -> Option<Span> {
        let mut spelt_so = self.own()?.all(space, plain_label(name));
        spelt_so.find(|entity| entity.global.name == name).map(|entity| entity.span)
    }

    /// Whether a fault may have kept names out of this scope.
    pub(super) fn is_incomplete(&self) -> bool {
        self.all_views().any(|view| view.table.incomplete)
    }

    /// Whether the bare name of `entity` can mean it, if only ambiguously.
    pub(super) fn has_unqualified(&self, namespace: Namespace, entity: &Entity) -> bool {
        let unqualified = self.views().iter().filter(|view| !view.only_qualified);
        let mut meanings = unqualified.flat_map(|view| view.all(namespace, entity.spelling()));
        meanings.any(|meaning| meaning.global == entity.global)
    }

    /// Where each meaning of an ambiguous name comes from.
    pub(super) fn origins(&self, namespace: Namespace, name: &Name) -> Vec<Origin> {
        const MOST_SHOWN: usize = 6;
        let mut meanings: Vec<(Global, Origin)> = Vec::new();
        for view in self.all_views().filter(|view| view.answers_to(name.qualifier)) {
            for entity in view.all(namespace, name.text) {
                if meanings.len() < MOST_SHOWN && meanings.iter().all(|it| it.0 != entity.global) {
                    meanings.push((entity.global, view.origin(entity)));
                }
            }
        }
        meanings.into_iter().map(|(_, origin)| origin).collect()
    }

    /// Why a name that is not in scope might have been expected to be.
    pub(super) fn hint(&self, namespace: Namespace, name: &Name) -> Option<Hint> {
        let other = if namespace == Namespace::Value { Namespace::Type } else { Namespace::Value };
        let reachable = || self.all_views().filter(|view| view.answers_to(name.qualifier));
        let hides = |view: &&View| view.hidden.get(namespace, name.text).is_some();
        if name.qualifier.is_some() && reachable().next().is_none() {
            Some(Hint::UnknownQualifier)
        } else if let Some((module, _)) = reachable().find(hides).and_then(|view| view.import) {
            Some(Hint::Hidden(module))
        } else if reachable().any(|view| view.get(namespace, name.text).is_some()) {
            Some(Hint::OnlyLabel)
        } else if reachable().any(|view| view.get(other, name.text).is_some()) {
            Some(Hint::OtherNamespace)
        } else {
            let elsewhere = self.all_views().find(|view| view.get(namespace, name.text).is_some());
            elsewhere.map(|view| Hint::Qualified(view.qualifier))
        }
    }

    /// What a name means, if it means exactly one thing.
    pub fn get(&self, space: Namespace, qualifier: Option<Symbol>, name: Symbol) -> Option<Global> {
        match self.find(space, qualifier, name) {
            Found::One(entity) => Some(entity.global),
            _ => None,
        }
    }

    /// The entities of a namespace, sorted by spelling. A spelling has a qualifier only where the
    /// bare name would not do.
    pub fn names(&self, namespace: Namespace) -> Vec<(String, Global)> {
        let mut names = BTreeMap::new();
        for view in self.all_views() {
            for (_, entity) in view.entities().filter(|(its, _)| *its == namespace) {
                let (global, spelling) = (entity.global, entity.spelling());
                let means_it = |qualifier| self.get(namespace, qualifier, spelling) == Some(global);
                if means_it(None) {
                    names.insert(spelling.to_string(), global);
                } else if means_it(Some(view.qualifier)) {
                    names.insert(format!("{}.{spelling}", view.qualifier), global);
                }
            }
        }
        names.into_iter().collect()
    }

    pub fn values(&self) -> Vec<(String, Global)> {
        self.names(Namespace::Value)
    }

    /// Types, synonyms and classes.
    pub fn types(&self) -> Vec<(String, Global)> {
        self.names(Namespace::Type)
    }
}
