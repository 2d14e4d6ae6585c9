//! Field labels in constructions, updates and patterns, and the `..` of RecordWildCards.

use super::entity::{Entity, Namespace, Role};
use super::pattern::Binders;
use super::resolver::{Resolver, words};
use super::{Repeated, ScopeError};
use crate::base::{Extension, Symbol};
use crate::syntax::ast::{Expr, ExprKind, FieldBinding, Home, Name, Node, Pat, PatKind, Record};
use rustc_hash::FxHashSet;

impl Resolver<'_> {
    pub(super) fn construction(&mut self, record: &mut Record<Expr>) {
        for field in self.record_labels(record) {
            // `..` takes only local variables. At the top level the name is the field's selector.
            if self.locals.get(field.text).is_some() {
                let value = Node::new(ExprKind::Var(variable_for(field)), field.span);
                record.fields.push(FieldBinding { field, value });
            }
        }
        record.fields.iter_mut().for_each(|binding| self.expression(&mut binding.value));
    }

    pub(super) fn update(&mut self, fields: &mut [FieldBinding<Expr>]) {
        self.labels(fields, None);
        fields.iter_mut().for_each(|binding| self.expression(&mut binding.value));
    }

    pub(super) fn record_pattern(&mut self, record: &mut Record<Pat>, binders: &mut Binders) {
        for field in self.record_labels(record) {
            let value = Node::new(PatKind::Var(variable_for(field)), field.span);
            record.fields.push(FieldBinding { field, value });
        }
        self.locals.incomplete |=
            record.wildcard.is_some() && record.constructor.home == Home::Unknown;
        for binding in &mut record.fields {
            self.pattern(&mut binding.value, binders);
        }
    }

    /// Resolves the constructor and the labels, and gives the labels that `..` may stand for.
    fn record_labels<T>(&mut self, record: &mut Record<T>) -> Vec<Name> {
        let constructor = self.global(Namespace::Value, &mut record.constructor);
        self.labels(&mut record.fields, constructor.as_deref());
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

    fn labels<T>(&mut self, fields: &mut [FieldBinding<T>], constructor: Option<&Entity>) {
        fields.iter_mut().for_each(|binding| self.label(&mut binding.field, constructor));
        self.report_repeats(Repeated::Field, words(fields.iter().map(|binding| &binding.field)));
    }

    /// A label never means a local variable.
    fn label(&mut self, label: &mut Name, constructor: Option<&Entity>) {
        // As in GHC, RecordWildCards lets the constructor say which field is meant.
        if let Some(constructor) = constructor
            && label.qualifier.is_none()
            && self.language.has(Extension::RecordWildCards)
            && let Some(field) = self.scope.member(constructor, label.text)
            && !field.is_faulty()
        {
            label.home = Home::Module(field.global.module);
        } else if self.global(Namespace::Value, label).is_some_and(|it| it.role != Role::Field) {
            self.errors.push(ScopeError::NotAField(*label));
            label.home = Home::Unknown;
        }
    }
}

fn variable_for(field: Name) -> Name {
    Name { home: Home::Unknown, ..field }
}
