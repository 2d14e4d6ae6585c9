//! What a top-level name stands for, and tables of such entities.

use super::fixity::DEFAULT_FIXITY;
use crate::base::{Global, ModuleId, Span, Symbol};
use crate::syntax::ast::{Fixity, plain_label};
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
    /// A field that NoFieldSelectors has given no function.
    Label,
    Type,
    /// A constructor of `type data`.
    TypeConstructor,
    Class,
    /// Its declaration or import has been reported, so nothing about it can be trusted.
    Faulty,
}

impl Role {
    pub fn is_field(self) -> bool {
        matches!(self, Role::Field | Role::Label)
    }

    pub fn namespace(self) -> Namespace {
        match self {
            Role::Type | Role::Class | Role::TypeConstructor => Namespace::Type,
            _ => Namespace::Value,
        }
    }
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
    /// Whether it is a pattern synonym, or a field of one.
    pub is_of_synonym: bool,
    /// Whether that synonym only matches.
    pub is_one_way: bool,
}

impl Entity {
    pub fn faulty(name: Symbol, span: Span) -> Arc<Entity> {
        Arc::new(Entity {
            global: Global { name, module: ModuleId::builtin() },
            role: Role::Faulty,
            fixity: DEFAULT_FIXITY,
            span,
            members: Symbols::default(),
            is_of_synonym: false,
            is_one_way: false,
        })
    }

    pub fn is_faulty(&self) -> bool {
        self.role == Role::Faulty
    }

    /// The name as it is written.
    pub fn spelling(&self) -> Symbol {
        if self.role.is_field() { plain_label(self.global.name) } else { self.global.name }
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
    /// The further values of one name, which the record extensions allow.
    namesakes: FxHashMap<Symbol, Vec<Arc<Entity>>>,
    /// What `T(..)` stands for besides the `members`: associated families, the constructors of
    /// data instances and bundled pattern synonyms. Only those that the table has count.
    pub adopted: Arc<FxHashMap<Global, Vec<Arc<Entity>>>>,
    /// Whether a reported fault may have kept some names out.
    pub incomplete: bool,
}

impl Table {
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<&Arc<Entity>> {
        self.entities.get(&(namespace, name))
    }

    /// Every entity that is spelt so.
    pub fn all(&self, namespace: Namespace, name: Symbol) -> impl Iterator<Item = &Arc<Entity>> {
        let may_share = namespace == Namespace::Value && !self.namesakes.is_empty();
        let others = may_share.then(|| self.namesakes.get(&name)).flatten();
        self.get(namespace, name).into_iter().chain(others.into_iter().flatten())
    }

    pub fn has(&self, namespace: Namespace, entity: &Entity) -> bool {
        self.all(namespace, entity.spelling()).any(|known| known.global == entity.global)
    }

    /// Adds an entity, beside any other that is spelt so.
    pub fn insert(&mut self, namespace: Namespace, entity: Arc<Entity>) {
        let name = entity.spelling();
        if self.get(namespace, name).is_none_or(|first| first.is_faulty()) || entity.is_faulty() {
            self.entities.insert((namespace, name), entity);
        } else if !self.has(namespace, &entity) {
            self.namesakes.entry(name).or_default().push(entity);
        }
    }

    /// Makes the uses of a name quiet, unless the name is here already.
    pub fn excuse(&mut self, namespace: Namespace, name: Symbol, span: Span) {
        self.entities.entry((namespace, name)).or_insert_with(|| Entity::faulty(name, span));
    }

    pub fn adopt(&mut self, owner: Global, child: Arc<Entity>) {
        Arc::make_mut(&mut self.adopted).entry(owner).or_default().push(child);
    }

    /// The one of the `members` of `owner` with this name, if this table has it.
    pub fn member(&self, owner: &Entity, name: Symbol) -> Option<&Arc<Entity>> {
        let is_it =
            |entity: &&Arc<Entity>| entity.global == owner.member(name) || entity.is_faulty();
        let spelling = owner.members.contains(&name).then(|| plain_label(name))?;
        self.all(Namespace::Value, spelling).find(is_it)
    }

    /// All that `owner(..)` stands for in this table.
    pub fn children<'t>(&'t self, owner: &Entity) -> impl Iterator<Item = &'t Arc<Entity>> {
        let adopted = self.adopted.get(&owner.global).into_iter().flatten();
        let members = owner.members.iter().filter_map(|name| self.member(owner, *name));
        members.chain(adopted.filter(|child| self.has(child.role.namespace(), child)))
    }

    /// The child of `owner` that is spelt so.
    pub fn child(&self, owner: &Entity, name: Symbol) -> Option<&Arc<Entity>> {
        let is_it = |child: &&Arc<Entity>| child.spelling() == name;
        self.member(owner, name).or_else(|| self.children(owner).find(is_it))
    }

    pub fn iter(&self) -> impl Iterator<Item = (Namespace, &Arc<Entity>)> {
        let namesakes = self.namesakes.values().flatten().map(|it| (Namespace::Value, it));
        self.entities.iter().map(|((namespace, _), entity)| (*namespace, entity)).chain(namesakes)
    }
}

/// What a module offers to those that import it.
#[derive(Clone, Debug, Default)]
pub struct Exports(pub(super) Arc<Table>);

/// An entity that a library's module takes from the one that declares it.
pub struct Reexport<'a> {
    pub from: &'a Exports,
    pub namespace: Namespace,
    pub name: Symbol,
    /// The type or class whose `(..)` stands for it.
    pub parent: Option<Global>,
}

impl Exports {
    pub fn assembled<'a>(items: impl Iterator<Item = Reexport<'a>>) -> Exports {
        let (mut table, mut children) = (Table::default(), Vec::new());
        for Reexport { from, namespace, name, parent } in items {
            for entity in from.0.all(namespace, name) {
                table.insert(namespace, entity.clone());
                children.extend(parent.map(|parent| (parent, entity)));
            }
        }
        for (parent, child) in children {
            let owner = table.get(Namespace::Type, parent.name).filter(|it| it.global == parent);
            let is_member = |owner: &Arc<Entity>| {
                child.role.namespace() == Namespace::Value
                    && table.member(owner, child.global.name).is_some()
            };
            if !owner.is_some_and(is_member) {
                table.adopt(parent, child.clone());
            }
        }
        Exports(Arc::new(table))
    }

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
            *namespace == Namespace::Type && self.0.child(entity, plain_label(name)).is_some()
        });
        owners.map(|(_, entity)| entity.global.name).min()
    }
}
