//! Data types: their constructors and field selectors (Report 4.2.1).

use crate::base::{Extension, Global, Span};
use crate::infer::driver::Driver;
use crate::infer::environment::FieldInfo;
use crate::infer::{ConstructorInfo, Definition, Fault};
use crate::syntax::ast::{Constructor, DataBody, Name, TypeDecl};
use crate::types::{Has, Pred, Scheme, Type};
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

/// What the constructors of one data type share. Its parameters are rigid variables here.
struct Data<'d> {
    parameters: &'d [Type],
    context: Vec<Pred>,
    result: Type,
    has_one_constructor: bool,
}

struct Selector {
    ty: Type,
    span: Span,
    context: IndexSet<Pred>,
    owners: Vec<Arc<ConstructorInfo>>,
}

impl Driver<'_> {
    pub(super) fn define_data(
        &mut self,
        decl: &TypeDecl,
        body: &DataBody,
        constructor: Type,
        parameters: &[Type],
    ) {
        let mut context = self.build_written_context(&decl.context);
        context.retain(|pred| !pred.0.has(Has::ERROR));
        let data = Data {
            parameters,
            context,
            result: constructor.apps(parameters.iter().copied()),
            has_one_constructor: body.constructors.len() == 1,
        };
        if data.result.kind().as_arrow().is_some() && !body.constructors.is_empty() {
            let (expected, actual) = (self.kinds.star, self.kinds.term(data.result.kind()));
            self.report(decl.name.span, Fault::KindMismatch { expected, actual, infinite: false });
        }
        let mut selectors = IndexMap::new();
        let define = |it: &Constructor| {
            self.scoped(|driver| driver.define_constructor(it, &data, &mut selectors))
        };
        let constructors = body.constructors.iter().filter_map(define).collect();
        for (label, selector) in selectors {
            self.define_selector(label, selector, &data);
        }
        if let Some(name) = decl.name.global() {
            let definition = Definition::Data { is_newtype: body.is_newtype, constructors };
            self.environment.add_type(name, constructor, definition);
        }
    }

    fn define_constructor(
        &mut self,
        written: &Constructor,
        data: &Data,
        selectors: &mut IndexMap<Global, Selector>,
    ) -> Option<Arc<ConstructorInfo>> {
        let variables = [data.parameters, &self.bind_rigid(&written.existentials)].concat();
        let own_context = self.build_written_context(&written.context);
        let mut types: Vec<Type> = Vec::new();
        let mut previous: Option<(Span, Type)> = None;
        for field in &written.fields {
            let shared = previous.filter(|(span, _)| *span == field.ty.span);
            let ty = shared.map(|(_, ty)| ty).unwrap_or_else(|| {
                let built = self.build(&field.ty);
                self.check_rank(built, false, field.ty.span)
            });
            previous = Some((field.ty.span, ty));
            types.push(ty);
        }
        let inherited = self.inherited_context(&data.context, &types);
        let context = [&inherited[..], &own_context].concat();
        let scheme = Scheme::quantify(&variables, &context, Type::functions(&types, data.result));

        let (mut fields, mut result) = (Vec::new(), scheme.body());
        for field in &written.fields {
            let (ty, rest) = result.as_function()?;
            fields.push(FieldInfo {
                label: field.label.map(|it| it.text),
                strict: field.strict,
                ty,
            });
            result = rest;
        }
        let info = Arc::new(ConstructorInfo {
            name: written.name.global()?,
            scheme,
            parameters: data.parameters.len(),
            datatype_predicates: inherited.len(),
            fields,
            result,
            is_only: data.has_one_constructor,
        });
        self.environment.add_constructor(info.clone());
        for (field, ty) in written.fields.iter().zip(types) {
            if let Some(selector) =
                field.label.and_then(|label| self.selector(&label, ty, selectors))
            {
                selector.context.extend(&inherited);
                selector.owners.push(info.clone());
            }
        }
        Some(info)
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

    /// The entry for a label, which must have the same type in each constructor.
    fn selector<'s>(
        &mut self,
        label: &Name,
        ty: Type,
        selectors: &'s mut IndexMap<Global, Selector>,
    ) -> Option<&'s mut Selector> {
        let first =
            || Selector { ty, span: label.span, context: IndexSet::new(), owners: Vec::new() };
        let selector = selectors.entry(label.global()?).or_insert_with(first);
        let differ = self.state.subst.unify(selector.ty, ty, label.span).is_err();
        // Existential variables of two constructors are never the same, but may stand alike.
        let alike = self.has(Extension::ExistentialQuantification) && {
            let closed = |ty: Type| Scheme::quantify(&ty.variables(Has::RIGID), &[], ty.expand());
            closed(selector.ty) == closed(ty)
        };
        if differ && !alike {
            let types = [selector.ty, ty];
            self.report(
                label.span,
                Fault::FieldTypesDiffer { field: *label, first: selector.span, types },
            );
        }
        Some(selector)
    }

    fn define_selector(&mut self, label: Global, selector: Selector, data: &Data) {
        let context = Vec::from_iter(selector.context);
        let function = Type::function(data.result, selector.ty);
        let scheme = Scheme::quantify(data.parameters, &context, function).to_type();
        // A field that mentions an existential variable has no selector.
        if !scheme.has(Has::RIGID) {
            self.environment.add_value(label, scheme);
        }
        self.environment.add_field(label, selector.owners);
    }
}
