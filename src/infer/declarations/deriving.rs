//! Turns `deriving` into requests. The rules decide what can be derived, and with what context.

use super::data::Data;
use crate::base::{Location, ModuleId, Span, Symbol};
use crate::classes::{ConstructorShape, DataShape, Deriving, Overlap};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Elaborated, Mark, Needs, Reported};
use crate::infer::{ConstructorInfo, DeclarationFault, Definition, Fault};
use crate::syntax::ast::{DataBody, TypeExpr, TypeKind};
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
        let (class, needs) = self.derived_class(written)?;
        let whole = clauses.head.body().instantiate(&parameters);
        let split = without_last(whole, Kind(needs).arguments().len());
        let fitting = split.filter(|(ty, _)| self.unify(needs, ty.kind().0, written.span).is_ok());
        let Some((ty, dropped)) = fitting else {
            let class = class.constructor().ok_or(Reported)?;
            let needs = Kind(self.shown_kind(needs));
            self.report(written.span, Fault::DerivingKind { class, needs, ty: whole.head() });
            return Err(Reported);
        };
        self.settle_kinds(mark);
        let unknowns = self.unknowns_in(&[whole, class], mark);
        let variables = self.make_rigid(&unknowns, written.span);
        let (head, whole) = (self.apply(class.app(ty)), self.apply(whole));
        let dropped: Vec<Type> = dropped.into_iter().map(|it| self.apply(it).unalias()).collect();
        let is_free = |(position, it): (usize, &Type)| {
            it.is_variable() && !head.mentions(*it) && !dropped[..position].contains(it)
        };
        if !dropped.iter().enumerate().all(is_free) {
            return Err(self.refuse(written.span, DeclarationFault::CannotDrop { head, whole }));
        }
        Ok(Deriving {
            variables: variables.into_iter().filter(|it| !dropped.contains(it)).collect(),
            head: Pred(head),
            context: None,
            overlap: None,
            dropped,
            data: self.data_shape(whole),
            location: Location { module: clauses.module, span: written.span },
        })
    }

    /// A class that lacks its last argument, and the kind of that.
    fn derived_class(&mut self, written: &TypeExpr) -> Elaborated<(Type, Type)> {
        let mut class = written.without_parens();
        self.bind_named(&self.implicit_binders(class));
        if let TypeKind::Forall(binders, body) = &class.kind {
            self.bind_named(binders);
            class = body;
        }
        let needs = self.unknown_kind();
        let kind = Kind::arrow(Kind(needs), Kind(PRIMITIVE.constraint));
        let class = self.elaborate(class, Needs::kind(kind))?;
        self.check_class_head(class, written.span)?;
        Ok((class, self.apply(needs)))
    }

    /// The request of `deriving instance context => head`.
    pub(super) fn standalone_deriving(
        &mut self,
        scheme: Scheme,
        overlap: Option<Overlap>,
        location: Location,
    ) -> Deriving {
        let variables = scheme.open(|binder| self.rigid_for(binder, false));
        let (context, head) = scheme.instantiate(&variables);
        let ty = head.arguments().last().copied();
        let missing: Vec<Kind> = ty.map(|ty| ty.kind().arguments()).unwrap_or_default();
        let dropped: Vec<Type> =
            missing.into_iter().map(|kind| self.rigid(Symbol::new("t"), kind)).collect();
        let data = ty.and_then(|ty| self.data_shape(ty.apps(dropped.iter().copied())));
        Deriving {
            variables,
            head: Pred(head),
            context: Some(context),
            overlap,
            dropped,
            data,
            location,
        }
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
