//! Field selectors (Report 3.15.1).

use crate::base::{Global, Span};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Variable, quantify};
use crate::infer::{ConstructorInfo, Fault};
use crate::syntax::ast::Name;
use crate::types::{Has, Pred, Scheme, Type};
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

pub(super) type Selectors = IndexMap<Global, Selector>;

pub(super) struct Selector {
    /// Those of the first constructor's variables that its result has.
    variables: Vec<Variable>,
    result: Type,
    ty: Type,
    span: Span,
    context: IndexSet<Pred>,
    owners: Vec<Arc<ConstructorInfo>>,
}

/// A type with its variables numbered, so that two constructors' own variables may stand alike.
fn numbered(ty: Type) -> Type {
    Scheme::quantify(&ty.variables(Has::VARIABLE), &[], ty).body()
}

impl Driver<'_> {
    /// Notes a constructor's field, which must have the same type in each constructor.
    pub(super) fn add_selector(
        &mut self,
        selectors: &mut Selectors,
        label: &Name,
        (variables, result, ty): (&[Variable], Type, Type),
        context: &[Pred],
        owner: &Arc<ConstructorInfo>,
    ) {
        let Some(name) = label.global() else { return };
        let selector = selectors.entry(name).or_insert_with(|| {
            let shown = result.variables(Has::VARIABLE);
            let variables = variables.iter().filter(|it| shown.contains(&it.ty)).copied().collect();
            let (context, owners) = Default::default();
            Selector { variables, result, ty, span: label.span, context, owners }
        });
        selector.context.extend(context);
        selector.owners.push(owner.clone());
        if (selector.result, selector.ty) == (result, ty) {
            return;
        }
        let whole = [Type::function(selector.result, selector.ty), Type::function(result, ty)];
        if self.state.subst.unify(numbered(whole[0]), numbered(whole[1]), label.span).is_err() {
            let types = if selector.result == result { [selector.ty, ty] } else { whole };
            let fault = Fault::FieldTypesDiffer { field: *label, first: selector.span, types };
            self.report(label.span, fault);
        }
    }

    pub(super) fn define_selectors(&mut self, selectors: Selectors) {
        for (label, selector) in selectors {
            let context = Vec::from_iter(selector.context);
            let function = Type::function(selector.result, selector.ty);
            let ty = quantify(&selector.variables, &context, function).to_type();
            // A field that mentions an existential variable has no selector.
            if !ty.has(Has::VARIABLE) {
                self.environment.add_value(label, ty);
            }
            self.environment.add_field(label, selector.owners);
        }
    }
}
