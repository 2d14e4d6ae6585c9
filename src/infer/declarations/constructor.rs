//! Data constructors. One in GADT syntax becomes an ordinary one, with existential variables and
//! with equalities for what its result says of the parameters.

use super::data::Data;
use super::selectors::Selectors;
use crate::base::{Extension, Span};
use crate::infer::driver::Driver;
use crate::infer::environment::FieldInfo;
use crate::infer::kinds::{
    Elaborated, Mark, Needs, Open, Variable, in_dependency_order, quantify, types_of,
};
use crate::infer::{ConstructorInfo, DeclarationFault};
use crate::syntax::ast::{Constructor, DataBody};
use crate::types::{Has, Kind, Pred, Scheme, Type};
use indexmap::IndexSet;
use std::sync::Arc;

/// A constructor as it is written. The body is `fields -> result`.
struct Written {
    open: Open,
    /// For one in GADT syntax, what its result has for each parameter.
    indices: Option<Vec<Type>>,
}

/// The argument types and the result of a constructor with `count` fields.
pub(super) fn split_fields(mut ty: Type, count: usize) -> (Vec<Type>, Type) {
    let mut fields = Vec::with_capacity(count);
    while let Some((field, rest)) = ty.as_function().filter(|_| fields.len() < count) {
        fields.push(field);
        ty = rest;
    }
    (fields, ty)
}

impl Driver<'_> {
    /// Reads constructors for what they say of kinds. `kind` is that of the type's head.
    pub(super) fn draft_constructors(&mut self, body: &DataBody, kind: Type) {
        for written in &body.constructors {
            let head = (Type::error(), kind);
            self.deeper(|driver, _| driver.read_constructor(written, body.is_newtype, head));
        }
    }

    /// Returns the implicit variables too. A faulty part is the error type.
    fn read_constructor(
        &mut self,
        written: &Constructor,
        is_newtype: bool,
        (mut result, mut kind): (Type, Type),
    ) -> (Vec<Variable>, Open) {
        let mut implicit = Vec::new();
        if let Some(own_result) = &written.result {
            self.scope.type_variables = Default::default();
            if written.existentials.is_empty() {
                let fields = written.fields.iter().map(|it| &it.ty);
                let parts = written.context.iter().chain(fields).chain([own_result]);
                implicit = self.bind_own(&self.unbound_in(parts));
            }
        }
        let variables = self.bind_own(&written.existentials);
        let mut context = Vec::new();
        for pred in &written.context {
            let preds = self.once(pred.span, |it| it.elaborate_context(std::slice::from_ref(pred)));
            context.extend(preds.unwrap_or_else(|_| vec![Pred(Type::error())]));
        }
        if written.result.is_some() {
            kind = self.unknown_value_kind();
        }
        let needs = if is_newtype { Needs::kind(Kind(kind)) } else { Needs::value() };
        let mut fields: Vec<Type> = Vec::new();
        let mut previous = None;
        for field in &written.fields {
            // `a, b :: T` is one type, written once.
            let is_shared = previous.replace(field.ty.span) == Some(field.ty.span);
            let shared = fields.last().copied().filter(|_| is_shared);
            fields.push(shared.unwrap_or_else(|| self.written_type(&field.ty, needs)));
        }
        if let Some(own_result) = &written.result {
            result = self.written_type(own_result, Needs::kind(Kind(kind)));
        }
        (implicit, Open { variables, context, body: Type::functions(&fields, result) })
    }

    fn elaborate_constructor(
        &mut self,
        written: &Constructor,
        data: &Data,
        mark: Mark,
    ) -> Elaborated<Written> {
        let (mut implicit, mut open) =
            self.read_constructor(written, data.body.is_newtype, (data.head, data.kind));
        self.settle_kinds(mark);
        let result = split_fields(open.body, written.fields.len()).1;
        let indices = written.result.as_ref().map(|it| self.indices(result, data, it.span));
        let indices = indices.transpose()?;
        self.settle_kinds(mark);
        self.substitute_variables(&mut implicit);
        open.variables.splice(0..0, in_dependency_order(implicit));
        let open = self.generalised(open, mark, written.span)?;
        self.check_telescope(&open.variables, written.span)?;
        let indices = indices.map(|all| all.into_iter().map(|it| self.apply(it)).collect());
        Ok(Written { open, indices })
    }

    /// The types for the parameters that make the head `result`.
    fn indices(&mut self, result: Type, data: &Data, span: Span) -> Elaborated<Vec<Type>> {
        let scheme = data.scheme();
        let indices = scheme.open(|binder| self.meta(binder.kind));
        let head = scheme.body().instantiate(&indices);
        let is_same = result.constructor() == head.constructor() || result.has(Has::ERROR);
        if is_same && self.unify(head, result, span).is_ok() {
            return Ok(indices);
        }
        let fault =
            DeclarationFault::ConstructorResult { result: self.apply(result), head: data.head };
        Err(self.refuse(span, fault))
    }

    pub(super) fn define_constructor(
        &mut self,
        written: &Constructor,
        data: &Data,
        selectors: &mut Selectors,
    ) -> Option<Arc<ConstructorInfo>> {
        let elaborated =
            self.deeper(|driver, mark| driver.elaborate_constructor(written, data, mark));
        let Written { open, indices } = elaborated.unwrap_or_else(|_| {
            let body = Type::functions(&vec![Type::error(); written.fields.len()], data.head);
            Written {
                open: Open { variables: Vec::new(), context: Vec::new(), body },
                indices: None,
            }
        });
        let (mut types, result) = split_fields(open.body, written.fields.len());
        self.check_fields(written, &mut types, data.body.is_newtype);
        let inherited = self.inherited_context(&data.context, &types);
        let context = [&inherited[..], &open.context].concat();
        let variables = match indices {
            Some(_) => open.variables,
            None => [&data.parameters[..], &open.variables].concat(),
        };
        let signature = quantify(&variables, &context, Type::functions(&types, result));
        let scheme = match &indices {
            Some(indices) => self.with_equalities(data, indices, &variables, &context, &types),
            None => signature,
        };
        let (parts, result_part) = split_fields(scheme.body(), types.len());
        let fields = written.fields.iter().zip(parts).map(|(field, ty)| FieldInfo {
            label: field.label.map(|it| it.text),
            strict: field.strict,
            ty,
        });
        let info = Arc::new(ConstructorInfo {
            name: written.name.global()?,
            scheme,
            signature: signature.to_type(),
            parameters: data.parameters.len(),
            datatype_predicates: inherited.len(),
            fields: fields.collect(),
            result: result_part,
            is_only: data.body.constructors.len() == 1,
        });
        self.check_hidden_parts(&info, written, data.body);
        for (field, ty) in written.fields.iter().zip(types) {
            if let Some(label) = &field.label {
                self.add_selector(selectors, label, (&variables, result, ty), &inherited, &info);
            }
        }
        Some(info)
    }

    fn check_fields(&mut self, written: &Constructor, types: &mut [Type], is_newtype: bool) {
        let mut previous: Option<(Span, Type)> = None;
        for (field, ty) in written.fields.iter().zip(types) {
            let span = field.ty.span;
            let shared = previous.filter(|it| it.0 == span).map(|it| it.1);
            *ty = shared.unwrap_or_else(|| self.check_value_type(*ty, false, span));
            previous = Some((span, *ty));
            let kind = ty.kind().0;
            if !is_newtype && !kind.is_ground() && self.checks_form() {
                let kind = self.normalise(kind);
                if !kind.is_ground() {
                    self.refuse(span, DeclarationFault::OpenRepresentation { ty: *ty, kind });
                }
            }
        }
    }

    /// An index that is a variable of its own stands for the parameter. Any other gives an equality.
    fn with_equalities(
        &mut self,
        data: &Data,
        indices: &[Type],
        variables: &[Variable],
        context: &[Pred],
        fields: &[Type],
    ) -> Scheme {
        let (head, mut existentials) = (data.scheme(), variables.to_vec());
        let (mut parameters, mut equalities) = (Vec::new(), Vec::new());
        for (binder, &index) in head.binders().iter().zip(indices) {
            let binder = binder.after(&types_of(&parameters));
            let own = existentials.iter().position(|it| it.ty == index.unalias());
            parameters.push(match own.filter(|_| index.kind() == binder.kind) {
                Some(position) => existentials.remove(position),
                None => {
                    let ty = self.rigid_for(binder, false);
                    equalities.extend((!index.has(Has::ERROR)).then(|| Pred::equality(ty, index)));
                    Variable { ty, name: binder.name, passed: binder.passed }
                }
            });
        }
        let body = Type::functions(fields, head.body().instantiate(&types_of(&parameters)));
        quantify(&[parameters, existentials].concat(), &[&equalities, context].concat(), body)
    }

    fn check_hidden_parts(
        &mut self,
        info: &ConstructorInfo,
        written: &Constructor,
        body: &DataBody,
    ) {
        if !info.is_existential() || info.signature.has(Has::ERROR) || !self.checks_form() {
            return;
        }
        if body.is_newtype {
            let what = if !written.context.is_empty() {
                "a context"
            } else if info.scheme.context().len() > info.datatype_predicates {
                "a result that refines its type"
            } else {
                "an existential variable"
            };
            self.refuse(written.span, DeclarationFault::Newtype(what));
        } else if written.result.is_some() && !self.has(Extension::ExistentialQuantification) {
            self.require(
                Extension::GADTs,
                "a constructor that refines or hides a type",
                written.span,
            );
        }
    }

    /// The part of the datatype context that is about a constructor's fields. The Report wants
    /// all of a predicate's variables there, and GHC any of them.
    fn inherited_context(&self, context: &[Pred], fields: &[Type]) -> Vec<Pred> {
        if context.is_empty() {
            return Vec::new();
        }
        let used: IndexSet<Type> = fields.iter().flat_map(|ty| ty.variables(Has::RIGID)).collect();
        let is_relevant = |pred: &Pred| {
            let mut mentioned =
                pred.0.variables(Has::RIGID).into_iter().map(|it| used.contains(&it));
            if self.is_haskell98() { mentioned.all(|it| it) } else { mentioned.any(|it| it) }
        };
        context.iter().copied().filter(is_relevant).collect()
    }
}
