//! Entering what a module declares in its own table.

use super::bindings::{Fixities, fixity_in};
use super::entity::{Entity, Namespace, Role, Symbols};
use super::resolver::{Resolver, words};
use super::{Repeated, ScopeError};
use crate::base::{Extension, Global, ModuleId, Span, Symbol};
use crate::syntax::ast::{
    DataBody, Home, Module, Name, TypeBody, TypeDecl, Word, distinct_label, plain_label,
};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// What each declaration of one module needs to know.
pub(super) struct Declaring {
    pub id: ModuleId,
    pub fixities: Fixities,
    /// The names that declarations with syntax errors may have defined.
    pub unparsed: FxHashSet<Symbol>,
    /// The other values, which a field with no selector must leave their names to.
    pub taken: FxHashSet<Symbol>,
}

impl Declaring {
    pub fn entity(&self, name: &mut Name, role: Role, members: Symbols) -> Entity {
        name.home = Home::Module(self.id);
        let global = Global { name: name.text, module: self.id };
        let spelling = if role.is_field() { plain_label(name.text) } else { name.text };
        let fixity = fixity_in(&self.fixities, spelling);
        Entity {
            global,
            role,
            fixity,
            span: name.span,
            members,
            is_of_synonym: false,
            is_one_way: false,
        }
    }
}

impl Resolver<'_> {
    pub(super) fn declare(
        &mut self,
        name: &mut Name,
        role: Role,
        members: Symbols,
        declaring: &Declaring,
    ) -> bool {
        self.enter(declaring.entity(name, role, members), declaring).is_some()
    }

    /// Enters an entity in the module's own table, and gives it if it is the first of its name.
    /// A name that is declared twice becomes faulty, since a use might mean either.
    pub(super) fn enter(&mut self, entity: Entity, declaring: &Declaring) -> Option<Arc<Entity>> {
        let (namespace, text) = (entity.role.namespace(), entity.spelling());
        let allows_duplicates = self.language.has(Extension::DuplicateRecordFields);
        let clashes = |earlier: &&Arc<Entity>| match (earlier.role, entity.role) {
            _ if earlier.global == entity.global => true,
            (one, other) if one.is_field() && other.is_field() => !allows_duplicates,
            (one, other) => one != Role::Label && other != Role::Label,
        };
        let own = self.scope.own_mut()?;
        let Some(earlier) = own.all(namespace, text).find(clashes).cloned() else {
            let entity = Arc::new(entity);
            own.insert(namespace, entity.clone());
            return Some(entity);
        };
        own.insert(namespace, Entity::faulty(text, earlier.span));
        // An equation that did not parse splits its function in two.
        if !earlier.is_faulty() && !declaring.unparsed.contains(&text) {
            let (first, span) = (earlier.span.min(entity.span), earlier.span.max(entity.span));
            let what = match (earlier.role, entity.role) {
                (Role::Binding, Role::Binding) => Repeated::Binding,
                (one, other) if one.is_field() && other.is_field() => Repeated::Label,
                _ => Repeated::Definition,
            };
            self.errors.push(ScopeError::Duplicate { what, name: Word { text, span }, first });
        }
        None
    }

    pub(super) fn declare_value(&mut self, name: &mut Name, role: Role, declaring: &Declaring) {
        if self.is_legal_binder(name) {
            self.declare(name, role, Symbols::default(), declaring);
        }
    }

    pub(super) fn excuse(&mut self, namespace: Namespace, name: Symbol, span: Span) {
        self.scope.own_mut().into_iter().for_each(|own| own.excuse(namespace, name, span));
    }

    pub(super) fn adopt(&mut self, owner: Option<Global>, children: Vec<Arc<Entity>>) {
        if let Some((owner, own)) = owner.zip(self.scope.own_mut()) {
            children.into_iter().for_each(|child| own.adopt(owner, child));
        }
    }

    /// Says whether the declaration may stay in the tree.
    pub(super) fn declare_type(&mut self, decl: &mut TypeDecl, declaring: &Declaring) -> bool {
        if let TypeBody::Data(data) = &mut decl.body {
            self.distinguish_labels(data, declaring);
        }
        let members = members_of(decl);
        let role = if matches!(decl.body, TypeBody::Class(_)) { Role::Class } else { Role::Type };
        let is_legal = self.is_legal_binder(&decl.name);
        let entity = is_legal.then(|| declaring.entity(&mut decl.name, role, members.clone()));
        let Some(entity) = entity.and_then(|entity| self.enter(entity, declaring)) else {
            members.iter().for_each(|it| self.excuse(Namespace::Value, *it, decl.name.span));
            return false;
        };
        match &mut decl.body {
            TypeBody::Data(data) => {
                let declared = self.declare_constructors(data, declaring);
                self.adopt(decl.name.global().filter(|_| data.is_type_level), declared);
            }
            TypeBody::Class(class) => {
                let methods = class.decls.signatures.iter_mut().flat_map(|it| &mut it.names);
                methods.for_each(|method| self.declare_value(method, Role::Value, declaring));
            }
            TypeBody::Family(family) => {
                family.class.iter_mut().for_each(|class| class.home = decl.name.home);
                self.adopt(family.class.and_then(|class| class.global()), vec![entity]);
            }
            TypeBody::Synonym(_) => {}
        }
        true
    }

    /// Gives the constructors and fields. The constructors of one type may share a field.
    pub(super) fn declare_constructors(
        &mut self,
        data: &mut DataBody,
        declaring: &Declaring,
    ) -> Vec<Arc<Entity>> {
        let (mut labels_seen, mut declared) = (FxHashSet::default(), Vec::new());
        let role = if data.is_type_level { Role::TypeConstructor } else { Role::Value };
        for constructor in &mut data.constructors {
            let labels = || constructor.fields.iter().flat_map(|field| &field.label);
            self.report_repeats(Repeated::Definition, words(labels()));
            let fields = labels().map(|label| label.text).collect();
            if self.is_legal_binder(&constructor.name) {
                let entity = declaring.entity(&mut constructor.name, role, fields);
                declared.extend(self.enter(entity, declaring));
            }
            for label in constructor.fields.iter_mut().flat_map(|field| &mut field.label) {
                let entity = declaring.entity(label, self.field_role(), Symbols::default());
                if labels_seen.insert(label.text) {
                    declared.extend(self.enter(entity, declaring));
                }
            }
        }
        declared
    }

    pub(super) fn field_role(&self) -> Role {
        if self.language.has(Extension::FieldSelectors) { Role::Field } else { Role::Label }
    }

    /// Renames the fields whose labels other values of the module have, as each needs a name of
    /// its own.
    pub(super) fn distinguish_labels(&self, data: &mut DataBody, declaring: &Declaring) {
        let mut renamed = FxHashMap::default();
        for constructor in &mut data.constructors {
            for label in constructor.fields.iter_mut().flat_map(|field| &mut field.label) {
                if self.is_taken(label.text, declaring) {
                    let distinct = || distinct_label(label.text, constructor.name.text);
                    label.text = *renamed.entry(label.text).or_insert_with(distinct);
                }
            }
        }
    }

    pub(super) fn is_taken(&self, label: Symbol, declaring: &Declaring) -> bool {
        declaring.taken.contains(&label)
            || self.scope.own().is_some_and(|own| own.get(Namespace::Value, label).is_some())
    }

    pub(super) fn names_beside_fields(&self, module: &Module) -> FxHashSet<Symbol> {
        if self.language.has(Extension::FieldSelectors) {
            return FxHashSet::default();
        }
        let bound = module.values.bindings.iter().flat_map(|binding| binding.binders());
        let others = bound.chain(module.foreigns.iter().map(|foreign| &foreign.name));
        let classes = module.types.iter().filter(|decl| matches!(decl.body, TypeBody::Class(_)));
        others.map(|name| name.text).chain(classes.flat_map(members_of)).collect()
    }
}

/// A type's constructors and fields, or a class's methods.
fn members_of(decl: &TypeDecl) -> Symbols {
    match &decl.body {
        TypeBody::Data(data) if !data.is_type_level => {
            let names = data.constructors.iter().flat_map(|constructor| {
                let labels = constructor.fields.iter().flat_map(|field| &field.label);
                std::iter::once(&constructor.name).chain(labels)
            });
            names.map(|name| name.text).collect()
        }
        TypeBody::Class(class) => {
            class.decls.signatures.iter().flat_map(|it| &it.names).map(|name| name.text).collect()
        }
        _ => Symbols::default(),
    }
}
