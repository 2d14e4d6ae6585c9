//! The state of one pass over a tree, and the look-up of a single name.

use super::entity::{Entity, Namespace};
use super::fixity::{DEFAULT_FIXITY, builtin_fixity};
use super::locals::{Locals, Slot, Uses};
use super::scope::Found;
use super::{Originals, Repeated, Scope, ScopeError};
use crate::base::{Global, Language, ModuleId, Span, Symbol};
use crate::syntax::ast::{Fixity, Home, Name, Word};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub(super) struct Resolver<'a> {
    pub language: &'a Language,
    /// Whether any syntax stands for calls of functions.
    pub overloads: bool,
    pub scope: Scope,
    pub locals: Locals,
    /// An entry for each list of declarations met so far. The top level is the first.
    pub uses: Vec<Uses>,
    /// The top-level bindings that have no signature.
    pub top_level_slots: Arc<FxHashMap<Global, Slot>>,
    /// The types, classes and promoted constructors named since this was last emptied.
    pub types_used: Vec<(Namespace, Global)>,
    /// The data families that the module has instances of.
    pub instantiated: Vec<Arc<Entity>>,
    /// The family at the head of an associated instance, and where it is named.
    pub associated: Option<(Span, Arc<Entity>)>,
    pub originals: Option<Originals<'a>>,
    pub errors: Vec<ScopeError>,
    /// Answers of `scope`, which takes a step for each import.
    pub remembered: FxHashMap<(Namespace, Option<Symbol>, Symbol), Found>,
    /// The table of `report_repeats`, kept to save allocating one for each pattern.
    seen: FxHashMap<Symbol, Span>,
}

impl<'a> Resolver<'a> {
    pub fn new(scope: Scope, language: &'a Language) -> Self {
        Resolver {
            language,
            overloads: Resolver::overloads(language),
            scope,
            locals: Locals::default(),
            uses: Vec::new(),
            top_level_slots: Arc::default(),
            types_used: Vec::new(),
            instantiated: Vec::new(),
            associated: None,
            originals: None,
            errors: Vec::new(),
            remembered: FxHashMap::default(),
            seen: FxHashMap::default(),
        }
    }

    pub fn finish(mut self) -> (Scope, Vec<ScopeError>) {
        self.errors.sort_by_key(ScopeError::span);
        // Some text stands twice in the tree, as the type does in `a, b :: T`.
        self.errors.dedup_by_key(|error| (error.span(), std::mem::discriminant(error)));
        (self.scope, self.errors)
    }

    /// Runs `step` in a scope of its own.
    pub fn scoped<R>(&mut self, step: impl FnOnce(&mut Self) -> R) -> R {
        let mark = self.locals.mark();
        let result = step(self);
        self.locals.restore(mark);
        result
    }

    pub fn find(&mut self, namespace: Namespace, name: &Name) -> Found {
        let entry = self.remembered.entry((namespace, name.qualifier, name.text));
        entry.or_insert_with(|| self.scope.find(namespace, name.qualifier, name.text)).clone()
    }

    /// Resolves a name among the top-level entities. Built-in syntax has no entity.
    pub fn global(&mut self, namespace: Namespace, name: &mut Name) -> Option<Arc<Entity>> {
        if is_builtin(name) {
            return None;
        }
        if let Some(originals) = self.originals {
            name.home = Home::Module(originals(namespace, name));
            return None;
        }
        name.home = Home::Unknown;
        match self.find(namespace, name) {
            Found::One(entity) => {
                (name.text, name.home) = (entity.global.name, Home::Module(entity.global.module));
                return Some(entity);
            }
            Found::Excused => {}
            Found::Several => {
                let origins = self.scope.origins(namespace, name);
                self.errors.push(ScopeError::Ambiguous { name: *name, origins });
            }
            Found::Nothing => {
                let hint = self.scope.hint(namespace, name);
                self.errors.push(ScopeError::Unbound { name: *name, namespace, hint });
            }
        }
        None
    }

    /// Resolves a use of a variable or constructor in an expression, and gives its fixity.
    pub fn value(&mut self, name: &mut Name) -> Fixity {
        if let Some(local) = self.locals.get(name.text).filter(|_| name.qualifier.is_none()) {
            name.home = local.home;
            self.depend_on(local.slot);
            return local.fixity;
        }
        if self.locals.incomplete && self.is_unbound(name) {
            return DEFAULT_FIXITY;
        }
        let Some(entity) = self.top_level_value(name) else { return builtin_fixity(name) };
        if !entity.role.is_field() {
            self.builds_with(&entity, name);
        }
        entity.fixity
    }

    /// Resolves a name that cannot be local, and makes the current binding depend on it.
    pub fn top_level_value(&mut self, name: &mut Name) -> Option<Arc<Entity>> {
        let entity = self.global(Namespace::Value, name)?;
        self.depend_on_global(entity.global);
        Some(entity)
    }

    pub fn depend_on_global(&mut self, global: Global) {
        self.depend_on(self.top_level_slots.get(&global).copied());
    }

    pub fn is_unbound(&mut self, name: &Name) -> bool {
        !is_builtin(name)
            && (name.qualifier.is_some() || self.locals.get(name.text).is_none())
            && matches!(self.find(Namespace::Value, name), Found::Nothing)
    }

    fn depend_on(&mut self, slot: Option<Slot>) {
        if let Some(slot) = slot
            && let Some(uses) = self.uses.get_mut(slot.list)
            && let Some(user) = uses.current
        {
            let edges = if slot.is_signed { &mut uses.signed_edges } else { &mut uses.edges };
            edges.push((user, slot.binding));
        }
    }

    /// Whether a declaration may introduce this name. If not, that is reported.
    pub fn is_legal_binder(&mut self, name: &Name) -> bool {
        let legal = !is_builtin(name);
        if !legal {
            self.errors.push(ScopeError::IllegalBinder(*name));
        }
        legal
    }

    /// Reports each name that stands again, and gives those names.
    pub fn report_repeats(
        &mut self,
        what: Repeated,
        names: impl Iterator<Item = Word>,
    ) -> FxHashSet<Symbol> {
        let mut repeated = FxHashSet::default();
        if names.size_hint().1.is_some_and(|most| most < 2) {
            return repeated;
        }
        self.seen.clear();
        self.seen.shrink_to(names.size_hint().0.max(16));
        for name in names {
            if let Some(first) = self.seen.insert(name.text, name.span)
                && repeated.insert(name.text)
            {
                self.errors.push(ScopeError::Duplicate { what, name, first });
            }
        }
        repeated
    }
}

pub(super) fn words<'a>(names: impl IntoIterator<Item = &'a Name>) -> impl Iterator<Item = Word> {
    names.into_iter().map(|name| Word { text: name.text, span: name.span })
}

pub(super) fn is_builtin(name: &Name) -> bool {
    name.home == Home::Module(ModuleId::builtin())
}
