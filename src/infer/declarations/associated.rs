//! Families that belong to a class: their defaults, and their instances in the class's instances.

use super::equation::{Sides, Within};
use super::group::Found;
use super::header::scope_of;
use crate::base::{Global, Location, Span};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Elaborated, Variable};
use crate::infer::{FamilyFault, FamilyInfo};
use crate::syntax::ast::{Equation, FamilyInstance, TypeExpr, TypeKind};
use crate::types::{Has, Pred, Scheme, Type};
use rustc_hash::FxHashSet;

pub(super) fn left_of(instance: &FamilyInstance) -> &TypeExpr {
    match instance {
        FamilyInstance::Type(equation) => &equation.left,
        FamilyInstance::Data(data) => &data.head,
    }
}

fn family_of(instance: &FamilyInstance) -> Option<Global> {
    if let TypeKind::Con(name) = &left_of(instance).spine().0.kind { name.global() } else { None }
}

impl Driver<'_> {
    pub(super) fn define_default_equations(&mut self, class: Global, equations: &[Equation]) {
        self.scope.type_variables = Default::default();
        for written in equations {
            let Ok(sides) = self.equation(written, Within::Class(class)) else { continue };
            let Some(call) = sides.left.as_family() else { continue };
            let (arguments, mut seen) = (call.expand().all_arguments(), FxHashSet::default());
            if !arguments.iter().all(|it| it.is_variable() && seen.insert(*it)) {
                self.refuse(written.left.span, FamilyFault::DefaultArguments);
            } else if let Some(family) = call.constructor() {
                let default = Scheme::quantify(&arguments, &[], sides.right).body();
                self.kinds.defaults.entry(family).or_insert(written.span);
                if !self.environment.set_default(family, default) {
                    self.refuse(written.left.span, FamilyFault::SecondDefault(family));
                }
            }
        }
    }

    pub(super) fn declare_family_instance<'m>(
        &mut self,
        written: &'m FamilyInstance,
        within: Within,
        location: Location,
        found: &mut Found<'m>,
    ) {
        match written {
            FamilyInstance::Type(equation) => {
                self.declare_equation(equation, within, location.module)
            }
            FamilyInstance::Data(data) => {
                found.clauses.extend(self.declare_data_instance(data, within, location.module));
            }
        }
    }

    /// Declares the family instances inside an instance, and the defaults for those that it lacks.
    pub(super) fn declare_associated<'m>(
        &mut self,
        instance: Scheme,
        written: &'m [FamilyInstance],
        location: Location,
        found: &mut Found<'m>,
    ) {
        let Some(class) = instance.body().constructor() else { return };
        // A library lists every instance of a family by itself.
        let families =
            if self.kinds.is_trusted { Vec::new() } else { self.environment.associated(class) };
        if families.is_empty() && written.is_empty() {
            return;
        }
        self.deeper(|driver, _| {
            let open = driver.reopen(instance);
            driver.scope.type_variables = scope_of(&open.variables);
            for own in written {
                driver.declare_family_instance(
                    own,
                    Within::Instance(Pred(open.body)),
                    location,
                    found,
                );
            }
            let given: Vec<Global> = written.iter().filter_map(family_of).collect();
            for family in families.into_iter().filter(|it| !given.contains(it)) {
                if let Some(sides) = driver.default_equation(family, Pred(open.body)) {
                    let written_at = driver.kinds.defaults.get(&family).copied();
                    driver.add_axiom_written_at(&sides, location, written_at);
                }
            }
        });
    }

    /// A family's default, for the instance with this head.
    pub(super) fn default_equation(&mut self, family: Global, head: Pred) -> Option<Sides> {
        let info = self.environment.family(family)?.clone();
        let default = info.association.as_ref()?.default?;
        let arguments = self.associated_arguments(&info, head)?;
        let left = info.scheme?.body().instantiate(&arguments);
        let variables = left.variables(Has::RIGID).into_iter().map(Variable::of).collect();
        Some(Sides { variables, left, right: default.instantiate(&arguments) })
    }

    /// The head's types for the class's parameters, and new rigid variables for the others.
    pub(super) fn associated_arguments(
        &mut self,
        info: &FamilyInfo,
        head: Pred,
    ) -> Option<Vec<Type>> {
        let (of_class, mut positions) =
            (head.0.all_arguments(), info.association.as_ref()?.positions.iter());
        Some(info.scheme?.open(|binder| {
            let shared = positions.next().and_then(|it| of_class.get((*it)?));
            shared.copied().unwrap_or_else(|| self.rigid_for(binder, false))
        }))
    }

    /// Where a family has a parameter of its class, `left` must have what the instance's head has.
    pub(super) fn agree_with_instance(
        &mut self,
        left: Type,
        within: Within,
        span: Span,
    ) -> Elaborated<()> {
        let Within::Instance(head) = within else { return Ok(()) };
        let (of_class, call) = (head.0.all_arguments(), left.as_family().unwrap_or(left));
        let info = call.constructor().and_then(|family| self.environment.family(family));
        let Some(association) = info.and_then(|it| it.association.clone()) else { return Ok(()) };
        for (position, actual) in association.positions.iter().zip(call.all_arguments()) {
            let Some(&expected) = position.and_then(|it| of_class.get(it)) else { continue };
            if self.state.subst.unify(expected, actual, span).is_err() {
                let actual = self.apply(actual);
                return Err(self.refuse(span, FamilyFault::Disagrees { expected, actual }));
            }
        }
        Ok(())
    }
}
