//! Equations of type families, and the left side, which data instances have too.

use super::header::outer_annotation;
use crate::base::{Global, Location, ModuleId, Span, Symbol};
use crate::classes::Axiom;
use crate::infer::driver::Driver;
use crate::infer::kinds::{
    Elaborated, Kinded, Mark, Needs, Reported, Variable, quantify, types_of,
};
use crate::infer::{FamilyFault, FamilySort, Fault, KindReason, Misplaced};
use crate::syntax::ast::{Equation, Passed, TypeBinder, TypeExpr, TypeKind};
use crate::types::{Has, Pred, Shape, Type};

/// Where an equation or a data instance stands.
#[derive(Clone, Copy)]
pub(super) enum Within {
    TopLevel,
    Closed(Global),
    /// An instance with this head, whose variables are in scope.
    Instance(Pred),
    /// A class, as a default.
    Class(Global),
}

/// The family applied to its arguments, while the right side may still decide kinds.
pub(super) struct Left {
    pub applied: Kinded,
    /// The variables that it binds by name.
    named: Vec<Variable>,
    wildcards: Vec<Type>,
    span: Span,
}

pub(super) struct Sides {
    pub variables: Vec<Variable>,
    pub left: Type,
    pub right: Type,
}

impl Driver<'_> {
    pub(super) fn closed_equations(&mut self, family: Global, equations: &[Equation]) {
        self.scope.type_variables = Default::default();
        for equation in equations {
            self.declare_equation(equation, Within::Closed(family), family.module);
        }
    }

    pub(super) fn declare_equation(
        &mut self,
        equation: &Equation,
        within: Within,
        module: ModuleId,
    ) {
        if let Ok(sides) = self.equation(equation, within) {
            self.add_axiom(&sides, Location { module, span: equation.span });
        }
    }

    pub(super) fn add_axiom(&mut self, sides: &Sides, location: Location) {
        self.add_axiom_written_at(sides, location, Some(location.span));
    }

    pub(super) fn add_axiom_written_at(
        &mut self,
        sides: &Sides,
        location: Location,
        written_at: Option<Span>,
    ) {
        let scheme = quantify(&sides.variables, &[], Pred::equality(sides.left, sides.right).0);
        self.declare_axiom(Axiom { scheme, location, written_at });
    }

    /// The sides of an equation. A draft gives none.
    pub(super) fn equation(&mut self, written: &Equation, within: Within) -> Elaborated<Sides> {
        let read = |driver: &mut Self| {
            driver.deeper(|driver, mark| {
                let (binders, annotation) =
                    (written.binders.as_deref(), outer_annotation(&written.right));
                let left = driver.left_side(binders, (&written.left, annotation), false, within)?;
                let needs = Needs::of(left.applied.kind, KindReason::Left(written.left.span));
                let right = driver.elaborate(&written.right, needs)?;
                if driver.kinds.reading.is_draft {
                    return Ok(None);
                }
                driver.close_equation(&left, right, written.right.span, mark).map(Some)
            })
        };
        self.once(written.span, read)?.ok_or(Reported)
    }

    fn close_equation(
        &mut self,
        left: &Left,
        right: Type,
        span: Span,
        mark: Mark,
    ) -> Elaborated<Sides> {
        let (variables, left) = self.close_left(left, left.applied.ty, mark)?;
        self.fix_unknowns(&[right], mark, span);
        let right = self.apply(right);
        if right.has(Has::ERROR) {
            return Err(Reported);
        }
        if right.has(Has::FORALL) {
            self.report(span, Fault::Impredicative);
            return Err(Reported);
        }
        self.check_bound_on_left(&right.variables(Has::RIGID), &variables, span)?;
        Ok(Sides { variables, left, right })
    }

    /// `annotation` is the kind of the whole, whose variables are bound here too.
    pub(super) fn left_side(
        &mut self,
        binders: Option<&[TypeBinder]>,
        (written, annotation): (&TypeExpr, Option<&TypeExpr>),
        is_data: bool,
        within: Within,
    ) -> Elaborated<Left> {
        self.check_family_of(written, is_data, within)?;
        let named = match binders {
            Some(binders) => self.bind_own(binders),
            None => self.bind_own(&self.unbound_in([written].into_iter().chain(annotation))),
        };
        let listed = self.kinds.wildcards.len();
        let applied = self.reading(|it| it.allows_wildcards = true, |it| it.infer_kind(written));
        let wildcards = self.kinds.wildcards.drain(listed..).map(|it| it.1).collect();
        let applied = applied?;
        if !is_data && applied.ty.as_family().is_none() {
            return Err(self.refuse(written.span, FamilyFault::Oversaturated));
        }
        if !is_data {
            self.agree_with_instance(applied.ty, within, written.span)?;
        }
        Ok(Left { applied, named, wildcards, span: written.span })
    }

    /// A left side must apply a family that may have an instance here.
    fn check_family_of(
        &mut self,
        written: &TypeExpr,
        is_data: bool,
        within: Within,
    ) -> Elaborated<()> {
        let (head, arguments) = written.spine();
        let family = match &head.kind {
            TypeKind::Con(name) => name.global().ok_or(Reported)?,
            TypeKind::Invalid => return Err(Reported),
            _ => return Err(self.refuse(head.span, FamilyFault::NotAFamily)),
        };
        if self.kinds.spoiled.contains(&family) {
            return Err(Reported);
        }
        let Some(info) = self.environment.family(family).cloned() else {
            return Err(self.refuse(head.span, FamilyFault::NotAFamily));
        };
        let owner = info.association.as_ref().map(|it| it.class);
        let class = match within {
            Within::Instance(head) => head.class(),
            Within::Class(class) => Some(class),
            _ => None,
        };
        let given =
            arguments.iter().filter(|it| !matches!(it.kind, TypeKind::KindArgument(_))).count();
        let fault = match (within, class, owner) {
            (Within::Closed(own), ..) if own != family => FamilyFault::OtherFamily { own },
            (_, Some(class), _) if owner != Some(class) => {
                FamilyFault::NotAssociated { family, class }
            }
            _ if info.is_data() != is_data => FamilyFault::WrongSort { family, is_data: !is_data },
            (Within::TopLevel, ..) if info.sort == FamilySort::Closed => {
                FamilyFault::Closed(family)
            }
            (Within::TopLevel, _, Some(class)) if !self.allows_equalities => {
                FamilyFault::OutsideInstance { family, class }
            }
            _ if !is_data && given != info.takes => {
                FamilyFault::Arity { family, takes: info.takes, given }
            }
            _ => return Ok(()),
        };
        Err(self.refuse(written.span, fault))
    }

    /// Makes the unknowns of a left side its variables, and returns all of those with the side.
    pub(super) fn close_left(
        &mut self,
        left: &Left,
        ty: Type,
        mark: Mark,
    ) -> Elaborated<(Vec<Variable>, Type)> {
        self.settle_kinds(mark);
        let wildcards: Vec<Shape> =
            left.wildcards.iter().map(|it| self.expose(*it).shape()).collect();
        self.generalise_kinds(&[ty], |it| wildcards.contains(&it.shape()), mark, left.span);
        let unknowns = self.unknowns_in(&[ty], mark);
        let unnamed = self.make_rigid(&unknowns, left.span);
        let ty = self.apply(ty);
        if ty.has(Has::ERROR) {
            return Err(Reported);
        }
        let variable = |ty: Type| match unnamed.contains(&ty) {
            true => Variable { ty, name: None, passed: Passed::Inferred },
            false => Variable::of(ty),
        };
        let variables: Vec<Variable> = ty.variables(Has::RIGID).into_iter().map(variable).collect();
        if self.checks_form() {
            self.check_patterns(ty.as_family().unwrap_or(ty), left.span)?;
            let mut named = left.named.clone();
            self.substitute_variables(&mut named);
            self.check_bound_on_left(&types_of(&named), &variables, left.span)?;
        }
        Ok((variables, ty))
    }

    /// Binds each unknown to a rigid variable, and returns those.
    pub(in crate::infer) fn make_rigid(&mut self, unknowns: &[Type], span: Span) -> Vec<Type> {
        let mut rigids = Vec::new();
        for unknown in unknowns {
            let unknown = self.apply(*unknown);
            let Shape::Meta(meta) = unknown.shape() else { continue };
            let name = self.kinds.names.get(&meta.id).copied().unwrap_or_else(|| Symbol::new("t"));
            let rigid = self.rigid(name, unknown.kind());
            self.state.subst.bind(meta, rigid, span);
            rigids.push(rigid);
        }
        rigids
    }

    /// Matching cannot see into a family or a `forall`, so neither may be an argument of `head`.
    pub(super) fn check_patterns(&mut self, head: Type, span: Span) -> Elaborated<()> {
        if head.has(Has::FORALL) {
            self.report(span, Fault::Impredicative);
            return Err(Reported);
        }
        let has_family = |part: Type| part.has(Has::FAMILY);
        let is_call = |part: Type| part.as_family().is_some() && part.as_row().is_none();
        if has_family(head) && head.expand().parts(has_family).any(is_call) {
            return Err(self.refuse(span, Misplaced::Family));
        }
        Ok(())
    }

    pub(super) fn check_bound_on_left(
        &mut self,
        used: &[Type],
        bound: &[Variable],
        span: Span,
    ) -> Elaborated<()> {
        match used.iter().find(|it| !bound.iter().any(|other| other.ty.shape() == it.shape())) {
            Some(it) => Err(self.refuse(span, FamilyFault::NotOnLeft(Variable::of(*it).shown()))),
            None => Ok(()),
        }
    }
}
