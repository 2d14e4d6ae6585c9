//! Signatures with wildcards (PartialTypeSignatures). They only constrain a type that is inferred.

use super::{Elaborated, Needs, Variable};
use crate::base::{Extension, Span, Symbol};
use crate::infer::driver::Driver;
use crate::syntax::ast::{TypeBinder, TypeExpr, TypeKind};
use crate::types::{Pred, Type};

pub(in crate::infer) struct Partial {
    /// A meta for each of its type variables. They are not left in scope.
    pub variables: Vec<(Symbol, Type)>,
    pub wildcards: Vec<(Span, Type)>,
    /// The named ones among the wildcards, which are in scope in the binding.
    pub named: Vec<(Symbol, Type)>,
    pub context: Vec<Pred>,
    /// The `_` that ends the context, which stands for any further predicates.
    pub extra: Option<Span>,
    pub body: Type,
}

fn has_wildcard(written: &TypeExpr) -> bool {
    let mut pending = vec![written];
    while let Some(part) = pending.pop() {
        match &part.kind {
            TypeKind::Wildcard => return true,
            TypeKind::KindArgument(_) => {}
            _ => pending.extend(part.children()),
        }
    }
    false
}

impl Driver<'_> {
    pub(in crate::infer) fn is_partial(&self, written: &TypeExpr) -> bool {
        has_wildcard(written) || !self.named_wildcards(written).is_empty()
    }

    fn named_wildcards(&self, written: &TypeExpr) -> Vec<TypeBinder> {
        if !self.has(Extension::NamedWildCards) {
            return Vec::new();
        }
        let mut free = self.unbound_in([written]);
        free.retain(|binder| binder.name.text.as_str().starts_with('_'));
        free
    }

    pub(in crate::infer) fn partial_signature(&mut self, written: &TypeExpr) -> Partial {
        let (listed, mark, first) = (self.kinds.wildcards.len(), self.mark(), self.state.supply);
        let read = |driver: &mut Self| {
            driver.reading(|it| it.allows_wildcards = true, |it| it.read_partial(written))
        };
        let outcome = self.scoped(|driver| driver.once(written.span, read));
        let wildcards = self.kinds.wildcards.split_off(listed);
        let Ok(mut partial) = outcome else {
            let (variables, wildcards, named, context) = Default::default();
            return Partial {
                variables,
                wildcards,
                named,
                context,
                extra: None,
                body: Type::error(),
            };
        };
        partial.wildcards.extend(wildcards);
        partial.wildcards.sort_by_key(|(span, _)| *span);
        let body = self.default_representations(partial.body, first, mark, written.span);
        Partial { body: self.check_value_type(body, false, written.span), ..partial }
    }

    fn read_partial(&mut self, written: &TypeExpr) -> Elaborated<Partial> {
        let binders = self.named_wildcards(written);
        let named = self.bind_flexible(&binders);
        let wildcards = binders.iter().zip(&named).map(|(at, it)| (at.name.span, it.ty)).collect();
        let mut variables = self.bind_flexible(&self.implicit_binders(written));
        let mut body = written;
        if let TypeKind::Forall(binders, inner) = &body.kind {
            variables.extend(self.bind_flexible(binders));
            body = inner;
        }
        let (mut context, mut extra) = (Vec::new(), None);
        if let TypeKind::Qualified(preds, inner) = &body.without_parens().kind {
            let last =
                preds.last().filter(|it| matches!(it.without_parens().kind, TypeKind::Wildcard));
            extra = last.map(|it| it.span);
            context =
                self.elaborate_context(&preds[..preds.len() - usize::from(last.is_some())])?;
            body = inner;
        }
        let by_name = |all: Vec<Variable>| all.iter().map(|it| (it.shown(), it.ty)).collect();
        let body = self.elaborate(body, Needs::value())?;
        Ok(Partial {
            variables: by_name(variables),
            wildcards,
            named: by_name(named),
            context,
            extra,
            body,
        })
    }
}
