//! Construction and update with field labels (Report 3.15).

use super::Expected;
use crate::base::{Span, Symbol};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, ConstructorInfo, Fault, Subject};
use crate::syntax::ast::{Expr, FieldBinding, Name, Record};
use crate::types::{Has, Pred, Type};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// The types of a constructor's labelled fields, as parts of its scheme.
fn labelled(info: &ConstructorInfo) -> FxHashMap<Symbol, Type> {
    info.fields.iter().filter_map(|field| Some((field.label?, field.ty))).collect()
}

impl Driver<'_> {
    /// The type of each field that a construction or pattern names.
    pub(super) fn field_types<T>(
        &mut self,
        record: &Record<T>,
        info: &ConstructorInfo,
    ) -> Vec<Type> {
        let types = labelled(info);
        let type_of = |FieldBinding { field, .. }: &FieldBinding<T>| {
            let Some(label) = field.global() else { return Type::error() };
            let own = types.get(&label.name).filter(|_| label.module == info.name.module);
            own.copied().unwrap_or_else(|| {
                self.report(
                    field.span,
                    Fault::UnknownField { constructor: record.constructor, field: *field },
                );
                Type::error()
            })
        };
        record.fields.iter().map(type_of).collect()
    }

    pub(super) fn check_construction(
        &mut self,
        record: &Record<Expr>,
        span: Span,
        expected: Expected,
    ) {
        let constructor = record.constructor;
        let Some(info) = self.constructor_info(&constructor) else {
            return self.give_up_on_fields(&record.fields, span, expected);
        };
        let types = self.field_types(record, &info);
        let given: FxHashSet<Symbol> = record.fields.iter().map(|it| it.field.text).collect();
        let mut strict = info.fields.iter().filter(|field| field.strict);
        if let Some(missing) =
            strict.find(|field| field.label.is_none_or(|label| !given.contains(&label)))
        {
            self.report_first(
                span,
                Fault::MissingStrictField { constructor, field: missing.label },
            );
        }
        let arguments = self.metas_for(info.scheme.binders());
        self.want_all(info.scheme.context(), &arguments, constructor.span, Cause::Use(constructor));
        self.expect_before(
            span,
            Subject::Expression,
            info.result.instantiate(&arguments),
            expected,
            |driver| {
                for (FieldBinding { field, value, .. }, ty) in record.fields.iter().zip(types) {
                    driver.check(
                        value,
                        Expected::new(ty.instantiate(&arguments), Because::Field(field.span)),
                    );
                }
            },
        );
    }

    fn give_up_on_fields(&mut self, fields: &[FieldBinding<Expr>], span: Span, expected: Expected) {
        self.give_up(expected.ty, span);
        for field in fields {
            self.check(&field.value, Expected::plain(Type::error()));
        }
    }

    /// An update may change a parameter of the type, unless a field that stays mentions it.
    pub(super) fn check_update(
        &mut self,
        record: &Expr,
        fields: &[FieldBinding<Expr>],
        span: Span,
        expected: Expected,
    ) {
        let labels = self.chosen_labels(record, fields, expected).unwrap_or_default();
        let owners = self.owners(&labels, span);
        let Some(first) = owners.first() else {
            self.check(record, Expected::plain(Type::error()));
            return self.give_up_on_fields(fields, span, expected);
        };
        let updated: FxHashSet<Symbol> = labels.iter().map(|label| label.text).collect();
        let before = self.metas_for(first.scheme.binders());
        let shared = |owner: &Arc<ConstructorInfo>| match owner.name == first.name {
            true => &before[..],
            false => &before[..first.parameters],
        };
        let fixed: FxHashSet<Type> =
            owners.iter().flat_map(|it| kept_variables(it, &updated, shared(it))).collect();
        let mut old = before.iter().copied();
        let after = first.scheme.open(|binder| {
            old.next().filter(|it| fixed.contains(it)).unwrap_or_else(|| self.meta(binder.kind))
        });
        for types in [&before, &after] {
            for owner in &owners {
                let inherited = &owner.scheme.context()[..owner.datatype_predicates];
                self.want_all(inherited, &types[..first.parameters], span, Cause::RecordUpdate);
            }
            let indices = Vec::from_iter(result_equalities(first));
            self.want_all(&indices, types, span, Cause::RecordUpdate);
        }
        let types = labelled(first);
        let result = first.result.instantiate(&after);
        self.expect_before(span, Subject::Expression, result, expected, |driver| {
            let because = labels.first().map_or(Because::Context, |it| Because::Field(it.span));
            driver.check(record, Expected::new(first.result.instantiate(&before), because));
            for (field, FieldBinding { value, .. }) in labels.iter().zip(fields) {
                let mut ty =
                    types.get(&field.text).map_or_else(Type::error, |it| it.instantiate(&after));
                let is_hidden = match driver.language.follows_ghc_9_6() {
                    true => field.global().is_some_and(|it| driver.environment.value(it).is_none()),
                    false => after[first.parameters..].iter().any(|hidden| ty.mentions(*hidden)),
                };
                if is_hidden {
                    driver.report(field.span, Fault::ExistentialField(*field));
                    ty = Type::error();
                }
                driver.check(value, Expected::new(ty, Because::Field(field.span)));
            }
        });
    }

    /// The constructors that have all these fields.
    fn owners(&mut self, labels: &[Name], span: Span) -> Vec<Arc<ConstructorInfo>> {
        let each: Option<Vec<_>> =
            labels.iter().map(|label| self.environment.field(label.global()?)).collect();
        let Some((first, others)) = each.as_ref().and_then(|each| each.split_first()) else {
            return Vec::new();
        };
        let mut owners = first.to_vec();
        for other in others {
            let names: FxHashSet<_> = other.iter().map(|it| it.name).collect();
            owners.retain(|owner| names.contains(&owner.name));
        }
        if owners.is_empty() {
            self.report(span, Fault::NoConstructorHasFields(labels.to_vec()));
        }
        owners
    }
}

/// The equalities that stand for what the result of a GADT's constructor says of the parameters.
fn result_equalities(owner: &ConstructorInfo) -> impl Iterator<Item = Pred> {
    let written = owner.signature.as_scheme().map_or(0, |scheme| scheme.context().len());
    let context = owner.scheme.context();
    context.iter().copied().take(context.len().saturating_sub(written))
}

/// Those of `variables` that a constructor's own context, or a field that stays, mentions.
fn kept_variables(
    owner: &ConstructorInfo,
    updated: &FxHashSet<Symbol>,
    variables: &[Type],
) -> Vec<Type> {
    let kept = owner
        .fields
        .iter()
        .filter(|field| field.label.is_none_or(|label| !updated.contains(&label)));
    let implied = owner.datatype_predicates + result_equalities(owner).count();
    let own_context = owner.scheme.context().iter().skip(implied);
    let parts = kept.map(|field| field.ty).chain(own_context.map(|pred| pred.0));
    parts.flat_map(|part| part.instantiate(variables).expand().variables(Has::META)).collect()
}
