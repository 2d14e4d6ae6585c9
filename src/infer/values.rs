//! The order of a module's values (paper: `tiSeq`). Each group comes after those that it uses.
//!
//! Only through a variable that the monomorphism restriction has left open can two groups affect
//! each other in any other way. Those that touch one are checked in turn, and the rest are put off
//! and shared among the cores.

use super::declarations::DeclaredInstance;
use super::driver::Driver;
use super::module::TopLevel;
use super::terms::{Signatures, signature_of};
use crate::base::Span;
use crate::syntax::ast::{
    Binding, BindingKind, ClassBody, Decls, Group, Module, TypeBody, TypeDecl,
};
use crate::types::Has;
use rustc_hash::{FxHashMap, FxHashSet};

/// Code whose type is declared, so that nothing has to wait for it.
#[derive(Clone, Copy)]
pub(super) enum Body<'m> {
    Signed(&'m Binding),
    DefaultMethods(&'m TypeDecl, &'m ClassBody),
    Methods(&'m DeclaredInstance<'m>),
}

impl Body<'_> {
    fn bytes(&self) -> usize {
        match self {
            Body::Signed(binding) => binding.span.range().len(),
            Body::DefaultMethods(decl, _) => decl.span.range().len(),
            Body::Methods(instance) => bytes_of(&instance.body.bindings),
        }
    }
}

fn bytes_of<'m>(bindings: impl IntoIterator<Item = &'m Binding>) -> usize {
    bindings.into_iter().map(|binding| binding.span.range().len()).sum()
}

/// Groups of functions that are put off. Each is in a later wave than those that it uses.
#[derive(Default)]
struct Waves<'m> {
    groups: Vec<Vec<&'m Group>>,
    of_binding: FxHashMap<usize, usize>,
}

impl<'m> Waves<'m> {
    /// How many waves must come before a group.
    fn before(&self, values: &Decls, group: &Group) -> usize {
        let waves = values.used_by(group).filter_map(|used| self.of_binding.get(&used));
        waves.max().map_or(0, |last| last + 1)
    }

    fn add(&mut self, values: &Decls, group: &'m Group) {
        let wave = self.before(values, group);
        self.of_binding.extend(group.members.iter().map(|member| (*member, wave)));
        match self.groups.get_mut(wave) {
            Some(groups) => groups.push(group),
            None => self.groups.push(vec![group]),
        }
    }
}

impl Driver<'_> {
    /// Gives every top-level variable its type. The result is the bodies that are left to check.
    pub(super) fn infer_values<'m>(
        &mut self,
        module: &'m Module,
        instances: &'m [DeclaredInstance],
        signatures: &Signatures,
        top: &mut TopLevel,
    ) -> Vec<Body<'m>> {
        let (values, mut bodies) = (&module.values, Vec::new());
        let (mut waves, mut open) = (Waves::default(), FxHashSet::<usize>::default());
        for group in &values.groups {
            let members = values.members(group);
            let are_functions =
                members.iter().all(|it| matches!(it.kind, BindingKind::Function(..)));
            let is_apart = are_functions
                && self.trace.is_none()
                && (open.is_empty() || !values.used_by(group).any(|used| open.contains(&used)));
            match members[..] {
                [only] if is_apart && signature_of(only, signatures).is_some() => {
                    bodies.push(Body::Signed(only));
                }
                _ if is_apart && !self.is_restricted(&members) => waves.add(values, group),
                _ => {
                    if !are_functions || waves.before(values, group) > 0 {
                        self.infer_waves(
                            std::mem::take(&mut waves),
                            values,
                            signatures,
                            top.faults,
                        );
                    }
                    self.check_top_level_group(&members, group.recursive, signatures, top);
                    if members.iter().any(|binding| self.has_open_type(binding)) {
                        open.extend(&group.members);
                    }
                }
            }
        }
        self.infer_waves(waves, values, signatures, top.faults);

        let classes = module.types.iter().filter_map(|decl| match &decl.body {
            TypeBody::Class(class) => Some(Body::DefaultMethods(decl, class)),
            _ => None,
        });
        let methods = classes.chain(instances.iter().map(Body::Methods));
        if open.is_empty() && self.trace.is_none() {
            bodies.extend(methods);
        } else {
            methods.for_each(|body| self.check_body(body, signatures, top));
        }
        bodies
    }

    fn has_open_type(&self, binding: &Binding) -> bool {
        let mut binders = binding.binders().into_iter().filter_map(|name| name.global());
        self.state.subst.outermost_changes > 0
            && binders.any(|name| self.environment.value(name).is_some_and(|ty| ty.has(Has::META)))
    }

    fn infer_waves(&mut self, waves: Waves, values: &Decls, signed: &Signatures, faults: &[Span]) {
        for wave in waves.groups {
            let bytes = |group: &&Group| bytes_of(values.members(group));
            let types = self.in_shares(&wave, bytes, |driver, groups| {
                let (mut top, mut types) = (TopLevel::new(faults), Vec::new());
                for group in groups {
                    let members = values.members(group);
                    driver.check_top_level_group(&members, group.recursive, signed, &mut top);
                    let names =
                        members.iter().flat_map(|it| it.binders()).filter_map(|it| it.global());
                    types.extend(names.filter_map(|it| Some((it, driver.environment.value(it)?))));
                }
                driver.finish_deferred(top);
                types
            });
            types.into_iter().for_each(|(name, ty)| self.environment.add_value(name, ty));
        }
    }

    pub(super) fn check_bodies(
        &mut self,
        bodies: &[Body],
        signatures: &Signatures,
        faults: &[Span],
    ) {
        self.in_shares(bodies, Body::bytes, |driver, bodies| {
            let mut top = TopLevel::new(faults);
            bodies.iter().for_each(|body| driver.check_body(*body, signatures, &mut top));
            driver.finish_deferred(top);
            Vec::<()>::new()
        });
    }

    fn check_body(&mut self, body: Body, signatures: &Signatures, top: &mut TopLevel) {
        match body {
            Body::Signed(binding) => self.check_top_level_group(&[binding], false, signatures, top),
            Body::DefaultMethods(decl, class) => self.check_default_methods(decl, class, top),
            Body::Methods(instance) => self.check_instance_methods(instance, top),
        }
    }
}
