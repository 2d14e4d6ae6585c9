//! What a top-level name stands for, and tables of such entities.

use super::fixity::DEFAULT_FIXITY;
use crate::base::{Global, ModuleId, Span, Symbol};
use crate::syntax::ast::Fixity;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Namespace {
    /// Variables, data constructors, fields and methods.
    Value,
    /// Types, synonyms and classes.
    Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// A variable that equations or a pattern define.
    Binding,
    /// A method, a data constructor or a foreign import.
    Value,
    Field,
    Type,
    Class,
    /// Its declaration or import has been reported, so nothing about it can be trusted.
    Faulty,
}

pub(super) type Symbols = IndexSet<Symbol, FxBuildHasher>;

#[derive(Debug)]
pub(super) struct Entity {
    pub global: Global,
    pub role: Role,
    pub fixity: Fixity,
    /// Where its own module declares it.
    pub span: Span,
    /// A type's constructors and fields, a class's methods, or a constructor's fields.
    pub members: Symbols,
}

impl Entity {
    pub fn faulty(name: Symbol, span: Span) -> Arc<Entity> {
        Arc::new(Entity {
            global: Global { name, module: ModuleId::builtin() },
            role: Role::Faulty,
            fixity: DEFAULT_FIXITY,
            span,
            members: Symbols::default(),
        })
    }

    pub fn is_faulty(&self) -> bool {
        self.role == Role::Faulty
    }

    /// The identity of one of the `members`, which are always declared beside their owner.
    pub fn member(&self, name: Symbol) -> Global {
        Global { name, module: self.global.module }
    }
}

/// Entities by their bare names.
#[derive(Clone, Debug, Default)]
pub(super) struct Table {
    entities: FxHashMap<(Namespace, Symbol), Arc<Entity>>,
    /// Whether a reported fault may have kept some names out.
    pub incomplete: bool,
}

impl Table {
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<&Arc<Entity>> {
        self.entities.get(&(namespace, name))
    }

    pub fn insert(&mut self, namespace: Namespace, entity: Arc<Entity>) {
        self.entities.insert((namespace, entity.global.name), entity);
    }

    /// Makes the uses of a name quiet, unless the name is here already.
    pub fn excuse(&mut self, namespace: Namespace, name: Symbol, span: Span) {
        self.entities.entry((namespace, name)).or_insert_with(|| Entity::faulty(name, span));
    }

    /// The member `name` of `owner`, if this table has it.
    pub fn member(&self, owner: &Entity, name: Symbol) -> Option<&Arc<Entity>> {
        let entity = self.get(Namespace::Value, name).filter(|_| owner.members.contains(&name))?;
        (entity.global == owner.member(name) || entity.is_faulty()).then_some(entity)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Namespace, &Arc<Entity>)> {
        self.entities.iter().map(|((namespace, _), entity)| (*namespace, entity))
    }
}

/// What a module offers to those that import it.
#[derive(Clone, Debug, Default)]
pub struct Exports(pub(super) Arc<Table>);

impl Exports {
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<Global> {
        self.0.get(namespace, name).filter(|entity| !entity.is_faulty()).map(|entity| entity.global)
    }

    /// The exported entities of a namespace, sorted by name.
    pub fn names(&self, namespace: Namespace) -> Vec<Global> {
        let wanted = self.0.iter().filter(|(its, entity)| *its == namespace && !entity.is_faulty());
        let mut names: Vec<Global> = wanted.map(|(_, entity)| entity.global).collect();
        names.sort();
        names
    }

    /// The exported type or class that the constructor, field or method `name` belongs to.
    pub fn owner(&self, name: Symbol) -> Option<Symbol> {
        let owners = self.0.iter().filter(|(namespace, entity)| {
            *namespace == Namespace::Type && self.0.member(entity, name).is_some()
        });
        owners.map(|(_, entity)| entity.global.name).min()
    }
}
