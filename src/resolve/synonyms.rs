//! Pattern synonyms, which are checked in dependency order among the top-level bindings.

use super::declare::Declaring;
use super::entity::{Entity, Namespace, Role, Symbols};
use super::groups::dependency_groups;
use super::locals::{Edges, Slot};
use super::resolver::{Resolver, words};
use super::{Repeated, ScopeError};
use crate::base::{Global, Symbol};
use crate::syntax::ast::{
    Binding, BindingKind, Home, Module, Name, Pat, PatKind, PatternSynonym, TypeExpr,
    distinct_label,
};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use std::slice;

impl Resolver<'_> {
    /// Gives the binding that each synonym and each of their fields comes from.
    pub(super) fn declare_synonyms(
        &mut self,
        module: &mut Module,
        signatures_only: bool,
        declaring: &Declaring,
    ) -> FxHashMap<Global, Slot> {
        self.attach_synonym_signatures(module, signatures_only, declaring);
        let mut slots = FxHashMap::default();
        for (place, binding) in module.values.bindings.iter_mut().enumerate() {
            match &mut binding.kind {
                BindingKind::Synonym(synonym) => {
                    self.declare_synonym(synonym, declaring);
                    synonym.pattern.take_if(|_| signatures_only);
                    let names = synonym.fields.iter().chain([&synonym.name]);
                    let slot = Slot { list: 0, binding: place, is_signed: false };
                    slots.extend(names.filter_map(|name| Some((name.global()?, slot))));
                }
                BindingKind::Builder(..) if signatures_only => binding.kind = BindingKind::Invalid,
                BindingKind::Builder(name, _) => name.home = Home::Module(declaring.id),
                _ => {}
            }
        }
        slots
    }

    fn attach_synonym_signatures(
        &mut self,
        module: &mut Module,
        signatures_only: bool,
        declaring: &Declaring,
    ) {
        let written = std::mem::take(&mut module.synonym_signatures);
        self.report_repeats(Repeated::Signature, words(written.iter().flat_map(|it| &it.names)));
        let mut signatures: IndexMap<Symbol, (Name, &TypeExpr)> = IndexMap::new();
        for signature in &written {
            signatures.extend(signature.names.iter().map(|it| (it.text, (*it, &signature.ty))));
        }
        for binding in module.values.bindings.iter_mut().take_while(|_| !written.is_empty()) {
            if let BindingKind::Synonym(synonym) = &mut binding.kind {
                synonym.signature =
                    signatures.swap_remove(&synonym.name.text).map(|it| it.1.clone());
            }
        }
        for (name, ty) in signatures.into_values() {
            if !signatures_only && !declaring.unparsed.contains(&name.text) {
                self.errors.push(ScopeError::SignatureWithoutBinding(name));
                self.excuse(Namespace::Value, name.text, name.span);
                continue;
            }
            let synonym = PatternSynonym {
                name,
                parameters: Vec::new(),
                fields: Vec::new(),
                pattern: None,
                is_one_way: false,
                takes_all_arguments: true,
                signature: Some(ty.clone()),
            };
            let kind = BindingKind::Synonym(Box::new(synonym));
            module.values.bindings.push(Binding::new(kind, name.span.to(ty.span)));
        }
    }

    fn declare_synonym(&mut self, synonym: &mut PatternSynonym, declaring: &Declaring) {
        let is_one_way = synonym.is_one_way;
        let marked = |entity| Entity { is_of_synonym: true, is_one_way, ..entity };
        for field in &mut synonym.fields {
            if self.is_taken(field.text, declaring) {
                field.text = distinct_label(field.text, synonym.name.text);
            }
            let entity = declaring.entity(field, self.field_role(), Symbols::default());
            self.enter(marked(entity), declaring);
        }
        if self.is_legal_binder(&synonym.name) {
            let fields = synonym.fields.iter().map(|field| field.text).collect();
            self.enter(marked(declaring.entity(&mut synonym.name, Role::Value, fields)), declaring);
        }
    }

    pub(super) fn synonym(&mut self, synonym: &mut PatternSynonym) {
        self.type_exprs(&mut synonym.signature);
        let Some(pattern) = &mut synonym.pattern else { return };
        self.report_repeats(Repeated::PatternVariable, words(&synonym.parameters));
        self.scoped(|this| {
            this.bind_patterns(slice::from_mut(pattern));
            for parameter in &mut synonym.parameters {
                let (name, namespace) = (*parameter, Namespace::Value);
                match this.locals.get(name.text) {
                    Some(local) => parameter.home = local.home,
                    None if this.locals.incomplete => {}
                    None => this.errors.push(ScopeError::Unbound { name, namespace, hint: None }),
                }
            }
        });
    }

    /// Refuses a synonym that only matches, where `name` would build a value with it.
    pub(super) fn builds_with(&mut self, entity: &Entity, name: &mut Name) {
        if entity.is_one_way {
            self.errors.push(ScopeError::OneWaySynonym(*name));
            name.home = Home::Unknown;
        }
    }

    /// The left of a pattern binding is resolved before its uses can be recorded.
    pub(super) fn depend_on_synonyms(&mut self, pattern: &Pat) {
        for part in pattern.parts() {
            let constructor = match &part.kind {
                PatKind::Con(name, _) => name.global(),
                PatKind::Record(record) => record.constructor.global(),
                _ => None,
            };
            constructor.into_iter().for_each(|constructor| self.depend_on_global(constructor));
        }
    }

    /// A synonym in a cycle is dropped, so that the other bindings can be checked.
    pub(super) fn refuse_recursive_synonyms(
        &mut self,
        bindings: &mut [Binding],
        edges: &Edges,
        mut signed_edges: Edges,
    ) {
        if !bindings.iter().any(|binding| matches!(binding.kind, BindingKind::Synonym(_))) {
            return;
        }
        signed_edges.extend(edges);
        for group in dependency_groups(bindings.len(), &mut signed_edges) {
            let mut first = None;
            for member in group.members.into_iter().filter(|_| group.recursive) {
                if let BindingKind::Synonym(synonym) = &bindings[member].kind {
                    first = first.or(Some(synonym.name));
                    bindings[member].kind = BindingKind::Invalid;
                }
            }
            self.errors.extend(first.map(ScopeError::RecursiveSynonym));
        }
    }
}
