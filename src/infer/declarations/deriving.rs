//! Turns `deriving` into requests. The rules decide what can be derived, and with what context.

mod families;
mod generic;

use super::data::Data;
use crate::base::{Extension, Global, Location, ModuleId, Span, Symbol};
use crate::classes::{ConstructorShape, DataShape, Deriving, Overlap, Strategy, is_standard};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Elaborated, Mark, Needs, Reported};
use crate::infer::{ConstructorInfo, DeclarationFault, Definition, Fault};
use crate::syntax::ast::{self, DataBody, TypeExpr, TypeKind};
use crate::types::{Has, Kind, Matcher, PRIMITIVE, Pred, Scheme, Shape, Type};
use indexmap::IndexSet;
use std::sync::Arc;

/// The `deriving` clauses of a data type or a data instance. They wait for all the classes.
pub(super) struct Clauses<'m> {
    /// Its body is the type applied to all its arguments.
    head: Scheme,
    body: &'m DataBody,
    module: ModuleId,
    pub span: Span,
}

impl<'m> Clauses<'m> {
    pub fn of(data: &Data<'m>, module: ModuleId, span: Span) -> Option<Clauses<'m>> {
        let is_sound = !data.body.deriving.is_empty() && !data.kind.has(Has::ERROR);
        is_sound.then(|| Clauses { head: data.scheme(), body: data.body, module, span })
    }
}

/// A type without its last `count` arguments, and those.
fn without_last(ty: Type, count: usize) -> Option<(Type, Vec<Type>)> {
    let (mut kept, mut dropped) = (ty, Vec::new());
    for _ in 0..count {
        let Shape::App(function, argument) = kept.shape() else { return None };
        if kept.is_invisible_application() {
            return None;
        }
        dropped.insert(0, argument);
        kept = function;
    }
    Some((kept, dropped))
}

fn via_type(strategy: Option<Strategy>) -> Option<Type> {
    if let Some(Strategy::Via(ty)) = strategy { Some(ty) } else { None }
}

impl Driver<'_> {
    pub(super) fn clause_derivings(&mut self, clauses: &Clauses) -> Vec<Deriving> {
        self.enter_declaration(None, clauses.span);
        let request = |class: &TypeExpr| {
            self.deeper(|driver, mark| driver.clause_deriving(class, clauses, mark)).ok()
        };
        clauses.body.deriving.iter().filter_map(request).collect()
    }

    /// The class may need the type at a narrower kind, so all the variables are metas at first.
    fn clause_deriving(
        &mut self,
        written: &TypeExpr,
        clauses: &Clauses,
        mark: Mark,
    ) -> Elaborated<Deriving> {
        let parameters = clauses.head.open(|binder| {
            let variable =
                self.named_meta(binder.name.unwrap_or_else(|| Symbol::new("t")), binder.kind);
            self.scope.type_variables.extend(binder.name.map(|name| (name, variable)));
            variable
        });
        let holds = |(span, _): &&(Span, _)| (span.start..span.end).contains(&written.span.start);
        let strategy = clauses.body.strategies.iter().find(holds).map(|it| &it.1);
        let needs = self.unknown_kind();
        let strategy = strategy.map(|it| self.strategy(it, needs)).transpose()?;
        let class = self.derived_class(written, needs)?;
        if !self.has(Extension::PolyKinds) && strategy.is_none() {
            for unknown in self.apply(needs).variables(Has::META) {
                _ = self.state.subst.unify(unknown, Kind::star().0, written.span);
            }
        }
        let needs = self.apply(needs);
        let whole = clauses.head.body().instantiate(&parameters);
        let split = without_last(whole, Kind(needs).arguments().len());
        let fitting = split.filter(|(ty, _)| self.unify(needs, ty.kind().0, written.span).is_ok());
        let Some((ty, dropped)) = fitting else {
            let class = class.constructor().ok_or(Reported)?;
            let needs = Kind(self.shown_kind(needs));
            self.report(written.span, Fault::DerivingKind { class, needs, ty: whole.head() });
            return Err(Reported);
        };
        if class
            .constructor()
            .is_some_and(|it| is_standard(it, "Functor Foldable Traversable Generic1"))
        {
            self.lift_elements(whole, &dropped, written.span);
        }
        self.settle_kinds(mark);
        let unknowns = self.unknowns_in(&[whole, class, via_type(strategy).unwrap_or(whole)], mark);
        let variables = self.make_rigid(&unknowns, written.span);
        let (head, whole) = (self.apply(class.app(ty)), self.apply(whole));
        let dropped: Vec<Type> = dropped.into_iter().map(|it| self.apply(it).unalias()).collect();
        let is_free = |(position, it): (usize, &Type)| {
            it.is_variable() && !head.mentions(*it) && !dropped[..position].contains(it)
        };
        if !dropped.iter().enumerate().all(is_free) {
            return Err(self.refuse(written.span, DeclarationFault::CannotDrop { head, whole }));
        }
        let (data, strategy) = (self.data_shape(whole), self.substituted_strategy(strategy));
        Ok(self.with_families(Deriving {
            variables: variables.into_iter().filter(|it| !dropped.contains(it)).collect(),
            head: Pred(head),
            context: None,
            overlap: None,
            dropped,
            data,
            strategy,
            associated_data: None,
            location: Location { module: clauses.module, span: written.span },
        }))
    }

    /// A strategy, whose `via` type has the kind `needs`.
    fn strategy(&mut self, written: &ast::Strategy, needs: Type) -> Elaborated<Strategy> {
        Ok(match written {
            ast::Strategy::Stock => Strategy::Stock,
            ast::Strategy::Newtype => Strategy::Newtype,
            ast::Strategy::AnyClass => Strategy::AnyClass,
            ast::Strategy::Via(ty) => {
                let ty = self.under_binders(ty);
                Strategy::Via(self.elaborate(ty, Needs::kind(Kind(needs)))?)
            }
        })
    }

    fn substituted_strategy(&mut self, strategy: Option<Strategy>) -> Option<Strategy> {
        via_type(strategy).map(|ty| Strategy::Via(self.apply(ty))).or(strategy)
    }

    /// Binds the variables of a class or a `via` type, and gives what is under its `forall`.
    fn under_binders<'t>(&mut self, written: &'t TypeExpr) -> &'t TypeExpr {
        let written = written.without_parens();
        self.bind_named(&self.implicit_binders(written));
        let TypeKind::Forall(binders, body) = &written.kind else { return written };
        self.bind_named(binders);
        body
    }

    /// In `f (g a)`, `f` can be mapped over only if `g a` has the kind of values.
    fn lift_elements(&mut self, whole: Type, dropped: &[Type], span: Span) {
        let whole = self.apply(whole);
        let Some(last) = dropped.last().map(|it| self.apply(*it)) else { return };
        let Some(data) = self.data_shape(whole) else { return };
        let fields = data.constructors.iter().flat_map(|it| &it.fields);
        for part in fields.flat_map(|field| field.expand().parts(move |it| it.mentions(last))) {
            if let Shape::App(container, element) = part.shape()
                && container.head().is_variable()
                && element != last
                && element.mentions(last)
            {
                // A kind that cannot fit shows up as a missing instance.
                _ = self.state.subst.unify(element.kind().0, Kind::star().0, span);
            }
        }
    }

    /// A class that lacks its last argument, whose kind is `needs`.
    fn derived_class(&mut self, written: &TypeExpr, needs: Type) -> Elaborated {
        let class = self.under_binders(written);
        let kind = Kind::arrow(Kind(needs), Kind(PRIMITIVE.constraint));
        let class = self.elaborate(class, Needs::kind(kind))?;
        self.check_class_head(class, written.span)?;
        Ok(class)
    }

    /// The request of `deriving instance context => head`.
    pub(super) fn standalone_deriving(
        &mut self,
        (scheme, strategy): (Scheme, Option<&ast::Strategy>),
        overlap: Option<Overlap>,
        location: Location,
        mark: Mark,
    ) -> Elaborated<Deriving> {
        let mut variables = scheme.open(|binder| {
            let variable = self.rigid_for(binder, false);
            self.scope.type_variables.extend(binder.name.map(|name| (name, variable)));
            variable
        });
        let (context, head) = scheme.instantiate(&variables);
        let ty = head.arguments().last().copied();
        let needs = ty.map_or(Kind::star(), Type::kind);
        let strategy = strategy.map(|it| self.strategy(it, needs.0)).transpose()?;
        self.settle_kinds(mark);
        let unknowns = self.unknowns_in(via_type(strategy).as_slice(), mark);
        variables.extend(self.make_rigid(&unknowns, location.span));
        let dropped: Vec<Type> =
            needs.arguments().into_iter().map(|kind| self.rigid(Symbol::new("t"), kind)).collect();
        let data = ty.and_then(|ty| self.data_shape(ty.apps(dropped.iter().copied())));
        let is_seen = |data: &DataShape| {
            let is_seen =
                |name: Global| name.module == ModuleId::builtin() || self.environment.sees(name);
            self.kinds.is_trusted || data.constructors.iter().all(|it| is_seen(it.name))
        };
        let (data, strategy) = (data.filter(is_seen), self.substituted_strategy(strategy));
        Ok(self.with_families(Deriving {
            variables,
            head: Pred(head),
            context: Some(context),
            overlap,
            dropped,
            data,
            strategy,
            associated_data: None,
            location,
        }))
    }

    /// Whether a fully applied data type is a newtype, its constructors, and their parameters.
    fn constructors_of(&self, ty: Type) -> Option<(bool, Vec<Arc<ConstructorInfo>>, Vec<Type>)> {
        let name = ty.constructor()?;
        match &self.environment.type_info(name)?.definition {
            // A library's type without constructors is abstract, not empty.
            Definition::Data { constructors, .. }
                if constructors.is_empty() && name.module.is_library() =>
            {
                None
            }
            Definition::Data { is_newtype, constructors } => {
                Some((*is_newtype, constructors.clone(), ty.all_arguments()))
            }
            Definition::Family(_) => self.environment.data_instances(name).find_map(|instance| {
                let mut matcher = Matcher::new(instance.head.binders().len());
                matcher.matches(instance.head.body().expand(), ty.expand()).then_some(())?;
                let arguments = matcher.values.into_iter().collect::<Option<_>>()?;
                Some((instance.is_newtype, instance.constructors.clone(), arguments))
            }),
            _ => None,
        }
    }

    fn data_shape(&mut self, ty: Type) -> Option<DataShape> {
        let (is_newtype, constructors, parameters) = self.constructors_of(ty)?;
        let mut context = IndexSet::new();
        let shape = |info: &Arc<ConstructorInfo>| {
            let mut given = parameters.iter().copied();
            let arguments =
                info.scheme.open(|it| given.next().unwrap_or_else(|| self.rigid_for(it, false)));
            let mut preds = info.scheme.instantiate(&arguments).0.into_iter();
            context.extend(preds.by_ref().take(info.datatype_predicates));
            ConstructorShape {
                name: info.name,
                fields: info.fields.iter().map(|field| field.ty.instantiate(&arguments)).collect(),
                context: preds.map(|pred| pred.expand()).collect(),
                is_existential: info.is_existential(),
            }
        };
        let constructors = constructors.iter().map(shape).collect();
        Some(DataShape { is_newtype, context: context.into_iter().collect(), constructors })
    }
}
