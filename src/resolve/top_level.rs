//! The top level of a module: what it declares, and the order in which its parts are resolved.

use super::bindings::{Fixities, fixity_in};
use super::entity::{Entity, Namespace, Role, Symbols};
use super::locals::Slot;
use super::resolver::{Resolver, words};
use super::scope::Found;
use super::{Repeated, Request, ScopeError};
use crate::base::{Dialect, Extension, Global, ModuleId, Span, Symbol};
use crate::syntax::ast::{DataBody, Home, Module, Name, TypeBody, TypeDecl, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// What each declaration of one module needs to know.
struct Declaring {
    id: ModuleId,
    fixities: Fixities,
    /// The names that declarations with syntax errors may have defined.
    unparsed: FxHashSet<Symbol>,
}

impl Resolver<'_> {
    pub(super) fn module(&mut self, module: &mut Module, request: &Request) {
        let classes = module.types.iter().filter_map(|decl| match &decl.body {
            TypeBody::Class(class) => Some(&class.decls.fixities),
            _ => None,
        });
        let fixities = self.fixities(module.values.fixities.iter().chain(classes.flatten()));
        let unparsed = module.unparsed.iter().copied().collect();
        let declaring = Declaring { id: request.id, fixities, unparsed };

        module.types.retain_mut(|decl| self.declare_type(decl, &declaring));
        for foreign in module.foreigns.iter_mut().filter(|foreign| foreign.is_import) {
            self.declare_value(&mut foreign.name, Role::Value, &declaring);
        }
        self.declare_bindings(module, request.signatures_only, &declaring);
        self.top_level_fixities(module, &declaring);

        self.type_declarations(module);
        self.bodies(&mut module.values, &declaring.fixities);
        for decl in &mut module.types {
            match &mut decl.body {
                TypeBody::Data(data) => self.type_exprs(&mut data.deriving),
                TypeBody::Class(body) => self.class_body(&decl.name, body, request.signatures_only),
                TypeBody::Synonym(_) | TypeBody::Family(_) => {}
            }
        }
        module.instances.iter_mut().for_each(|instance| self.instance(instance));
        self.other_declarations(module);
    }

    fn other_declarations(&mut self, module: &mut Module) {
        for foreign in &mut module.foreigns {
            self.type_expr(&mut foreign.ty);
            if !foreign.is_import {
                self.value(&mut foreign.name);
            }
        }
        for class in &mut module.closed {
            self.type_name(class);
        }
        if let Some((first, others)) = module.defaults.split_first_mut() {
            self.type_exprs(&mut first.types);
            let first = first.span;
            let extra =
                others.iter().map(|it| ScopeError::SeveralDefaults { span: it.span, first });
            self.errors.extend(extra);
        }
        module.defaults.truncate(1);
    }

    /// Enters an entity in the module's own table, and says whether it was the first of its name.
    /// A name that is declared twice becomes faulty, since a use might mean either.
    fn declare(
        &mut self,
        name: &mut Name,
        role: Role,
        members: Symbols,
        declaring: &Declaring,
    ) -> bool {
        let is_type = matches!(role, Role::Type | Role::Class);
        let namespace = if is_type { Namespace::Type } else { Namespace::Value };
        name.home = Home::Module(declaring.id);
        let Some(own) = self.scope.own_mut() else { return false };
        let Some(earlier) = own.get(namespace, name.text).cloned() else {
            let global = Global { name: name.text, module: declaring.id };
            let fixity = fixity_in(&declaring.fixities, name.text);
            own.insert(
                namespace,
                Arc::new(Entity { global, role, fixity, span: name.span, members }),
            );
            return true;
        };
        own.insert(namespace, Entity::faulty(name.text, earlier.span));
        // An equation that did not parse splits its function in two.
        if !earlier.is_faulty() && !declaring.unparsed.contains(&name.text) {
            let (first, span) = (earlier.span.min(name.span), earlier.span.max(name.span));
            let name = Word { text: name.text, span };
            let are_bindings = role == Role::Binding && earlier.role == role;
            let what = if are_bindings { Repeated::Binding } else { Repeated::Definition };
            self.errors.push(ScopeError::Duplicate { what, name, first });
        }
        false
    }

    fn declare_value(&mut self, name: &mut Name, role: Role, declaring: &Declaring) {
        if self.is_legal_binder(name) {
            self.declare(name, role, Symbols::default(), declaring);
        }
    }

    fn excuse(&mut self, namespace: Namespace, name: Symbol, span: Span) {
        self.scope.own_mut().into_iter().for_each(|own| own.excuse(namespace, name, span));
    }

    /// Says whether the declaration may stay in the tree.
    fn declare_type(&mut self, decl: &mut TypeDecl, declaring: &Declaring) -> bool {
        let members = members_of(decl);
        let role = if matches!(decl.body, TypeBody::Class(_)) { Role::Class } else { Role::Type };
        let is_new = self.is_legal_binder(&decl.name)
            && self.declare(&mut decl.name, role, members.clone(), declaring);
        match &mut decl.body {
            _ if !is_new => {
                members.iter().for_each(|it| self.excuse(Namespace::Value, *it, decl.name.span));
            }
            TypeBody::Data(data) => self.declare_constructors(data, declaring),
            TypeBody::Class(class) => {
                let methods = class.decls.signatures.iter_mut().flat_map(|it| &mut it.names);
                methods.for_each(|method| self.declare_value(method, Role::Value, declaring));
            }
            TypeBody::Synonym(_) | TypeBody::Family(_) => {}
        }
        is_new
    }

    /// The constructors of one type may share a field.
    fn declare_constructors(&mut self, data: &mut DataBody, declaring: &Declaring) {
        let mut declared = FxHashSet::default();
        for constructor in &mut data.constructors {
            let labels = || constructor.fields.iter().flat_map(|field| &field.label);
            self.report_repeats(Repeated::Definition, words(labels()));
            let fields = labels().map(|label| label.text).collect();
            if self.is_legal_binder(&constructor.name) {
                self.declare(&mut constructor.name, Role::Value, fields, declaring);
            }
            for label in constructor.fields.iter_mut().flat_map(|field| &mut field.label) {
                if declared.insert(label.text) {
                    self.declare_value(label, Role::Field, declaring);
                }
                label.home = Home::Module(declaring.id);
            }
        }
    }

    fn declare_bindings(
        &mut self,
        module: &mut Module,
        signatures_only: bool,
        declaring: &Declaring,
    ) {
        let binders = self.binders(&mut module.values.bindings, Some(declaring.id));
        let mut homes = FxHashMap::default();
        let mut enter = |this: &mut Self, mut name: Name| {
            let is_new = this.declare(&mut name, Role::Binding, Symbols::default(), declaring);
            homes.insert(name.text, if is_new { name.home } else { Home::Unknown });
        };
        binders.iter().for_each(|(name, _)| enter(self, *name));
        if signatures_only || !declaring.unparsed.is_empty() {
            let mut bound: FxHashSet<Symbol> = binders.iter().map(|(name, _)| name.text).collect();
            let signed = module.values.signatures.iter().flat_map(|signature| &signature.names);
            let alone =
                signed.filter(|it| signatures_only || declaring.unparsed.contains(&it.text));
            alone.filter(|name| bound.insert(name.text)).for_each(|name| enter(self, *name));
        }
        let signed =
            self.match_signatures(&mut module.values.signatures, |it| homes.get(&it).copied());
        for name in &signed.unbound {
            self.excuse(Namespace::Value, name.text, name.span);
        }
        self.excuse_unparsed(&module.unparsed);
        let inferred = binders.iter().filter(|(name, _)| !signed.names.contains(&name.text));
        let slot =
            |&(name, binding): &(Name, usize)| Some((name.global()?, Slot { list: 0, binding }));
        self.top_level_slots = Arc::new(inferred.filter_map(slot).collect());
        // The patterns were resolved before all names were known.
        self.remembered.clear();
    }

    /// The list errs on the long side, so it never overrides a name that has a meaning.
    fn excuse_unparsed(&mut self, names: &[Symbol]) {
        for namespace in [Namespace::Value, Namespace::Type] {
            for &name in names {
                if matches!(self.scope.find(namespace, None, name), Found::Nothing) {
                    self.excuse(namespace, name, Span::default());
                }
            }
        }
    }

    fn top_level_fixities(&mut self, module: &mut Module, declaring: &Declaring) {
        let own = self.scope.own().cloned().unwrap_or_default();
        let types_too =
            self.language.dialect == Dialect::Modern || self.language.has(Extension::TypeOperators);
        let is_declared = |name| {
            own.get(Namespace::Value, name).is_some()
                || declaring.unparsed.contains(&name)
                || (types_too && own.get(Namespace::Type, name).is_some())
        };
        let home_of = |name| is_declared(name).then_some(Home::Module(declaring.id));
        self.match_fixities(&mut module.values.fixities, home_of);
    }
}

/// A type's constructors and fields, or a class's methods.
fn members_of(decl: &TypeDecl) -> Symbols {
    match &decl.body {
        TypeBody::Data(data) => {
            let names = data.constructors.iter().flat_map(|constructor| {
                let labels = constructor.fields.iter().flat_map(|field| &field.label);
                std::iter::once(&constructor.name).chain(labels)
            });
            names.map(|name| name.text).collect()
        }
        TypeBody::Class(class) => {
            class.decls.signatures.iter().flat_map(|it| &it.names).map(|name| name.text).collect()
        }
        TypeBody::Synonym(_) | TypeBody::Family(_) => Symbols::default(),
    }
}
