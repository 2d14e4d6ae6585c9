//! The equations and instances of type and data families.

use super::declare::Declaring;
use super::entity::{Entity, Namespace, Role};
use super::resolver::Resolver;
use super::scope::Found;
use crate::syntax::ast::{
    DataInstance, Equation, FamilyInstance, Home, Link, Module, Name, TypeExpr, TypeKind,
};
use std::sync::Arc;

impl Resolver<'_> {
    /// The constructors of an instance belong to its family.
    pub(super) fn declare_data_instances(&mut self, module: &mut Module, declaring: &Declaring) {
        for instance in &mut module.family_instances {
            self.declare_data_instance(instance, None, declaring);
        }
        for instance in module.instances.iter_mut().filter(|it| !it.associated.is_empty()) {
            let class = self.class_of(instance);
            for associated in &mut instance.associated {
                self.declare_data_instance(associated, class.as_deref(), declaring);
            }
        }
    }

    fn declare_data_instance(
        &mut self,
        instance: &mut FamilyInstance,
        class: Option<&Entity>,
        declaring: &Declaring,
    ) {
        let FamilyInstance::Data(DataInstance { head, body, .. }) = instance else { return };
        self.distinguish_labels(body, declaring);
        let declared = self.declare_constructors(body, declaring);
        let family = applied_name(head).and_then(|name| self.family_named(&name, class));
        self.adopt(family.as_ref().map(|family| family.global), declared);
        self.instantiated.extend(family);
    }

    /// An associated family must be in scope, but under which name is immaterial.
    fn family_named(&self, name: &Name, class: Option<&Entity>) -> Option<Arc<Entity>> {
        let is_it = |it: &&Arc<Entity>| it.role == Role::Type && it.global.name == name.text;
        let associated = class.and_then(|class| self.scope.children(class).find(is_it));
        match self.scope.find(Namespace::Type, name.qualifier, name.text) {
            _ if associated.is_some() => associated.cloned(),
            Found::One(entity) => Some(entity),
            _ => None,
        }
    }

    pub(super) fn family_instance(
        &mut self,
        instance: &mut FamilyInstance,
        class: Option<&Entity>,
    ) {
        match instance {
            FamilyInstance::Type(equation) => self.equation(equation, class),
            FamilyInstance::Data(data) => {
                data.binders.iter_mut().for_each(|binders| self.type_binders(binders));
                self.type_exprs(&mut data.context);
                self.family_head(&mut data.head, class);
                self.data_body(&mut data.body);
                self.deriving_clauses(&mut data.body);
            }
        }
    }

    pub(super) fn equation(&mut self, equation: &mut Equation, class: Option<&Entity>) {
        equation.binders.iter_mut().for_each(|binders| self.type_binders(binders));
        self.family_head(&mut equation.left, class);
        self.type_expr(&mut equation.right);
    }

    fn family_head(&mut self, head: &mut TypeExpr, class: Option<&Entity>) {
        let name = class.and_then(|_| applied_name(head));
        self.associated = name.and_then(|name| Some((name.span, self.family_named(&name, class)?)));
        self.type_expr(head);
        self.associated = None;
    }

    /// Resolves the name of a type or class, which the head of an instance may have settled.
    pub(super) fn type_entity(&mut self, name: &mut Name) -> Option<Arc<Entity>> {
        match self.associated.take_if(|(span, _)| *span == name.span) {
            Some((_, family)) => {
                name.home = Home::Module(family.global.module);
                Some(family)
            }
            None => self.global(Namespace::Type, name),
        }
    }
}

/// The name that a head applies, before its operators have been grouped.
pub(super) fn applied_name(head: &TypeExpr) -> Option<Name> {
    match &head.spine().0.kind {
        TypeKind::Con(name) => Some(*name),
        TypeKind::Chain(links) => links.iter().find_map(|link| match link {
            Link::Operator(name) if name.home == Home::Unknown => Some(*name),
            _ => None,
        }),
        _ => None,
    }
}
