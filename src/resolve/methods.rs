//! The bodies of classes and instances, which may bind only the class's methods.

use super::entity::{Entity, Namespace, Role};
use super::families::applied_name;
use super::pragmas::Place;
use super::resolver::{Resolver, words};
use super::scope::Found;
use super::{Repeated, ScopeError};
use crate::base::Symbol;
use crate::syntax::ast::{Binding, BindingKind, ClassBody, Home, InstanceDecl, Name, Strategy};
use rustc_hash::FxHashMap;
use std::sync::Arc;

impl Resolver<'_> {
    /// Resolves the default methods. `signatures_only` lets a default signature stand alone.
    pub(super) fn class_body(&mut self, name: &Name, body: &mut ClassBody, signatures_only: bool) {
        let own = self.scope.own().and_then(|own| own.get(Namespace::Type, name.text));
        let class = own.filter(|entity| !entity.is_faulty()).cloned();
        let bound = self.methods(&mut body.decls.bindings, class.as_deref());
        let method = |text: Symbol| match &class {
            Some(class) => class.members.contains(&text).then_some(name.home),
            None => Some(Home::Unknown),
        };
        let default = |text| if signatures_only { method(text) } else { bound.get(&text).copied() };
        self.match_signatures(&mut body.default_signatures, default);
        let methods = class.as_ref().map(|class| &class.members);
        self.pragmas(&mut body.decls.pragmas, Place::Class(methods), default);
        let own = self.scope.own().cloned().unwrap_or_default();
        let family = |text| own.child(class.as_ref()?, text).map(|_| name.home);
        self.match_fixities(&mut body.decls.fixities, |text| method(text).or_else(|| family(text)));
    }

    pub(super) fn instance(&mut self, instance: &mut InstanceDecl) {
        self.type_expr(&mut instance.ty);
        if let Some(Strategy::Via(ty)) = &mut instance.strategy {
            self.type_expr(ty);
        }
        let class = self.class_of(instance);
        instance.associated.iter_mut().for_each(|it| self.family_instance(it, class.as_deref()));
        let Some(decls) = &mut instance.body else { return };
        let bound = self.methods(&mut decls.bindings, class.as_deref());
        self.match_signatures(&mut decls.signatures, |name| bound.get(&name).copied());
        self.pragmas(&mut decls.pragmas, Place::Instance, |name| bound.get(&name).copied());
        self.type_exprs(decls.signatures.iter_mut().map(|signature| &mut signature.ty));
    }

    /// A head that names no class is reported with the kinds.
    pub(super) fn class_of(&self, instance: &InstanceDecl) -> Option<Arc<Entity>> {
        let name = applied_name(instance.head())?;
        match self.scope.find(Namespace::Type, name.qualifier, name.text) {
            Found::One(entity) if entity.role == Role::Class => Some(entity),
            _ => None,
        }
    }

    /// Resolves the bindings of a class or an instance, and gives the home of each name bound.
    fn methods(
        &mut self,
        bindings: &mut [Binding],
        class: Option<&Entity>,
    ) -> FxHashMap<Symbol, Home> {
        let mut bound = Vec::new();
        for binding in bindings.iter_mut() {
            let mut method = None;
            match &mut binding.kind {
                BindingKind::Function(name, _) => {
                    method = self.method(name, class);
                    name.home =
                        method.as_ref().map_or(Home::Unknown, |it| Home::Module(it.global.module));
                    bound.push(*name);
                }
                // The parser has reported it.
                _ => binding.kind = BindingKind::Invalid,
            }
            self.body(binding, |_| method.as_ref().map(|method| method.fixity));
        }
        let known = bound.iter().filter(|name| name.home != Home::Unknown);
        self.report_repeats(Repeated::Binding, words(known));
        bound.iter().map(|name| (name.text, name.home)).collect()
    }

    /// The method must be in scope, but under which name is immaterial (Report 4.3.2).
    fn method(&mut self, name: &Name, class: Option<&Entity>) -> Option<Arc<Entity>> {
        let class = class.filter(|_| self.is_legal_binder(name))?;
        if let Some(method) = self.scope.member(class, name.text) {
            return Some(method.clone()).filter(|method| !method.is_faulty());
        }
        if !class.members.contains(&name.text) {
            self.errors.push(ScopeError::NotAMethod { name: *name, class: class.global.name });
        } else if !self.scope.is_incomplete() {
            self.errors
                .push(ScopeError::MethodNotInScope { name: *name, class: class.global.name });
        }
        None
    }
}
