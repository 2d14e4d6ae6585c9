//! Field labels in constructions, updates and patterns, and the `..` of RecordWildCards.

use super::entity::{Entity, Role};
use super::pattern::Binders;
use super::resolver::{Resolver, words};
use super::{Namespace, Repeated, ScopeError};
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{
    Expr, ExprKind, FieldBinding, Home, Name, Node, Pat, PatKind, Record, Row, plain_label,
};
use rustc_hash::FxHashSet;
use std::sync::Arc;

impl Resolver<'_> {
    pub(super) fn construction(&mut self, record: &mut Record<Expr>) {
        let constructor = self.top_level_value(&mut record.constructor);
        constructor.iter().for_each(|entity| self.builds_with(entity, &mut record.constructor));
        for field in self.record_labels(record, constructor) {
            if self.is_bound_apart_from_fields(plain_label(field.text)) {
                let value = Node::new(ExprKind::Var(variable_for(field)), field.span);
                record.fields.push(FieldBinding::new(field, value));
            }
        }
        record.fields.iter_mut().for_each(|binding| self.expression(&mut binding.value));
    }

    /// `..` takes local variables, and top-level ones that are no selectors and not imported.
    fn is_bound_apart_from_fields(&self, name: Symbol) -> bool {
        let mut own = self.scope.own().into_iter().flat_map(|own| own.all(Namespace::Value, name));
        self.locals.get(name).is_some() || own.any(|entity| entity.role == Role::Binding)
    }

    pub(super) fn update(&mut self, fields: &mut [FieldBinding<Expr>]) {
        self.report_repeats(Repeated::Field, words(fields.iter().map(|binding| &binding.field)));
        for binding in fields {
            match self.rival_fields(&binding.field, Role::is_field) {
                Some(rivals) => binding.candidates = rivals,
                None => {
                    let field = self.label(&mut binding.field, None);
                    field.iter().for_each(|field| self.builds_with(field, &mut binding.field));
                }
            }
            self.expression(&mut binding.value);
        }
    }

    /// GHC 9.0 lets a type say which of several selectors is meant.
    pub(super) fn rival_selectors(&mut self, name: &Name) -> Option<Vec<Name>> {
        let is_local = name.qualifier.is_none() && self.locals.get(name.text).is_some();
        let may_choose = self.language.has(Extension::DuplicateRecordFields)
            && !self.language.follows_ghc_9_6()
            && !is_local;
        may_choose.then(|| self.rival_fields(name, |role| role != Role::Label))?
    }

    /// The meanings of a name, if they are several fields that types may choose among.
    fn rival_fields(&mut self, name: &Name, counts: fn(Role) -> bool) -> Option<Vec<Name>> {
        let meanings = self.scope.meanings(Namespace::Value, name.qualifier, name.text, counts);
        let may_choose = meanings.len() > 1
            && meanings.iter().all(|entity| entity.role.is_field())
            && self.language.has(Extension::DuplicateRecordFields);
        let rivals: Vec<Name> =
            may_choose.then(|| meanings.into_iter().map(|it| named(it, name)).collect())?;
        rivals.iter().filter_map(Name::global).for_each(|field| self.depend_on_global(field));
        Some(rivals)
    }

    pub(super) fn row<T>(&mut self, row: &mut Row<T>, mut part: impl FnMut(&mut Self, &mut T)) {
        self.report_repeats(Repeated::Field, row.fields.iter().map(|field| field.0));
        row.fields
            .iter_mut()
            .map(|it| &mut it.1)
            .chain(&mut row.rest)
            .for_each(|it| part(self, it));
    }

    pub(super) fn record_pattern(&mut self, record: &mut Record<Pat>, binders: &mut Binders) {
        let constructor = self.top_level_value(&mut record.constructor);
        for field in self.record_labels(record, constructor) {
            let value = Node::new(PatKind::Var(variable_for(field)), field.span);
            record.fields.push(FieldBinding::new(field, value));
        }
        self.locals.incomplete |=
            record.wildcard.is_some() && record.constructor.home == Home::Unknown;
        for binding in &mut record.fields {
            self.pattern(&mut binding.value, binders);
        }
    }

    /// Resolves the labels, and gives those that `..` may stand for.
    fn record_labels<T>(
        &mut self,
        record: &mut Record<T>,
        constructor: Option<Arc<Entity>>,
    ) -> Vec<Name> {
        self.report_repeats(Repeated::Field, words(record.fields.iter().map(|it| &it.field)));
        for binding in &mut record.fields {
            self.label(&mut binding.field, constructor.as_deref());
        }
        let (Some(constructor), Some(span)) = (constructor, record.wildcard) else {
            return Vec::new();
        };
        if constructor.members.is_empty() {
            let constructor = record.constructor;
            self.errors.push(ScopeError::WildcardWithoutFields { constructor, span });
        }
        let written: FxHashSet<Symbol> = record.fields.iter().map(|it| it.field.text).collect();
        let home = Home::Module(constructor.global.module);
        let absent = constructor.members.iter().filter(|field| !written.contains(field));
        absent
            .filter(|field| self.scope.member(&constructor, **field).is_some())
            .map(|&text| Name { qualifier: None, text, span, home })
            .collect()
    }

    /// A label never means a local variable.
    fn label(&mut self, label: &mut Name, constructor: Option<&Entity>) -> Option<Arc<Entity>> {
        let field = self.disambiguated(label, constructor);
        let field = field.or_else(|| self.global(Namespace::Value, label))?;
        if !field.role.is_field() {
            self.errors.push(ScopeError::NotAField(*label));
            label.home = Home::Unknown;
            return None;
        }
        *label = named(&field, label);
        self.depend_on_global(field.global);
        Some(field)
    }

    /// The field that a label means by an extension, though its name alone may not say so.
    fn disambiguated(&self, label: &Name, constructor: Option<&Entity>) -> Option<Arc<Entity>> {
        let disambiguates = self.language.has(Extension::DisambiguateRecordFields);
        let meanings = |counts: fn(Role) -> bool| {
            self.scope.meanings(Namespace::Value, label.qualifier, label.text, counts)
        };
        let own =
            constructor.filter(|_| disambiguates).and_then(|it| self.scope.child(it, label.text));
        let own = own.filter(|field| {
            let is_reached = || meanings(Role::is_field).iter().any(|it| it.global == field.global);
            !field.is_faulty() && (label.qualifier.is_none() || is_reached())
        });
        let ignores_others = disambiguates && self.language.follows_ghc_9_6();
        let only = || match meanings(Role::is_field)[..] {
            [field] if field.role == Role::Label || ignores_others => Some(field),
            _ => None,
        };
        own.or_else(only).cloned()
    }
}

/// `written`, as a use of `field`.
fn named(field: &Entity, written: &Name) -> Name {
    Name { text: field.global.name, home: Home::Module(field.global.module), ..*written }
}

fn variable_for(field: Name) -> Name {
    Name { text: plain_label(field.text), home: Home::Unknown, ..field }
}
