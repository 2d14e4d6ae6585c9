//! The top level of a module: what it declares, and the order in which its parts are resolved.

use super::declare::Declaring;
use super::entity::{Namespace, Role, Symbols};
use super::locals::Slot;
use super::resolver::Resolver;
use super::scope::Found;
use super::{Request, ScopeError};
use crate::base::{Dialect, Extension, Global, Span, Symbol};
use crate::syntax::ast::{Home, Module, Name, TypeBody};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

impl Resolver<'_> {
    pub(super) fn module(&mut self, module: &mut Module, request: &Request) {
        let classes = module.types.iter().filter_map(|decl| match &decl.body {
            TypeBody::Class(class) => Some(&class.decls.fixities),
            _ => None,
        });
        let fixities = self.fixities(module.values.fixities.iter().chain(classes.flatten()));
        let unparsed = module.unparsed.iter().copied().collect();
        let taken = self.names_beside_fields(module);
        let declaring = Declaring { id: request.id, fixities, unparsed, taken };
        self.scope.own_mut().into_iter().for_each(|own| own.incomplete = module.has_splice);

        module.types.retain_mut(|decl| self.declare_type(decl, &declaring));
        self.declare_data_instances(module, &declaring);
        for foreign in module.foreigns.iter_mut().filter(|foreign| foreign.is_import) {
            self.declare_value(&mut foreign.name, Role::Value, &declaring);
        }
        let synonyms = self.declare_synonyms(module, request.signatures_only, &declaring);
        self.declare_bindings(module, request.signatures_only, synonyms, &declaring);
        self.top_level_fixities(module, &declaring);

        self.type_declarations(module);
        self.bodies(&mut module.values, &declaring.fixities);
        for decl in &mut module.types {
            match &mut decl.body {
                TypeBody::Data(data) => self.deriving_clauses(data),
                TypeBody::Class(body) => self.class_body(&decl.name, body, request.signatures_only),
                TypeBody::Synonym(_) | TypeBody::Family(_) => {}
            }
        }
        module.family_instances.iter_mut().for_each(|it| self.family_instance(it, None));
        module.instances.iter_mut().for_each(|instance| self.instance(instance));
        self.other_declarations(module);
    }

    fn other_declarations(&mut self, module: &mut Module) {
        self.top_level_pragmas(module);
        for foreign in &mut module.foreigns {
            self.type_expr(&mut foreign.ty);
            if !foreign.is_import {
                self.value(&mut foreign.name);
            }
        }
        for class in &mut module.closed {
            self.global(Namespace::Type, class);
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

    fn declare_bindings(
        &mut self,
        module: &mut Module,
        signatures_only: bool,
        mut slots: FxHashMap<Global, Slot>,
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
        // A cycle through a pattern synonym is an error even if it passes a signature.
        let has_synonyms = !slots.is_empty();
        for &(name, binding) in &binders {
            let is_signed = signed.names.contains(&name.text);
            let global = name.global().filter(|_| has_synonyms || !is_signed);
            slots.extend(global.map(|global| (global, Slot { list: 0, binding, is_signed })));
        }
        self.top_level_slots = Arc::new(slots);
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
