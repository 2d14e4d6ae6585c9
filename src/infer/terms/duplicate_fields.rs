//! DuplicateRecordFields: choosing among fields that are spelt alike. As in GHC, only the other
//! labels of an update, an expected type or an annotation can decide; inference cannot.

use super::application::without_parens;
use super::{Expected, TermFault};
use crate::infer::driver::Driver;
use crate::syntax::ast::{Expr, ExprKind, FieldBinding, Name};
use crate::types::Type;

impl Driver<'_> {
    /// The type of the selector that `label` means.
    pub(super) fn chosen_selector(
        &mut self,
        label: &Name,
        fields: &[Name],
        argument: Option<&Expr>,
        expected: Expected,
    ) -> Type {
        let record = match argument {
            Some(argument) => self.annotated_type(argument),
            None => self.expose(expected.ty).as_function().map(|(record, _)| record),
        };
        let field = self.field_of(record, label, fields.to_vec());
        field.map_or_else(Type::error, |field| self.use_of(&field))
    }

    /// The fields that the labels of an update mean.
    pub(super) fn chosen_labels(
        &mut self,
        record: &Expr,
        fields: &[FieldBinding<Expr>],
        expected: Expected,
    ) -> Option<Vec<Name>> {
        let meanings = |it: &FieldBinding<Expr>| match it.candidates.is_empty() {
            true => vec![it.field],
            false => it.candidates.clone(),
        };
        let Some(doubtful) = fields.iter().find(|field| !field.candidates.is_empty()) else {
            return Some(fields.iter().map(|binding| binding.field).collect());
        };
        let beside = |driver: &Self, chosen: &Name, other: &FieldBinding<Expr>| {
            meanings(other).into_iter().find(|it| driver.record_of(it) == driver.record_of(chosen))
        };
        let mut possible = doubtful.candidates.clone();
        possible.retain(|it| fields.iter().all(|other| beside(self, it, other).is_some()));
        let chosen = match possible[..] {
            [] => return Some(fields.iter().map(|it| meanings(it)[0]).collect()),
            [only] => only,
            _ => {
                let known = Some(self.expose(expected.ty)).filter(|ty| ty.constructor().is_some());
                let record = known.or_else(|| self.annotated_type(record));
                self.field_of(record, &doubtful.field, possible)?
            }
        };
        fields.iter().map(|other| beside(self, &chosen, other)).collect()
    }

    fn annotated_type(&mut self, expr: &Expr) -> Option<Type> {
        let ExprKind::Annotated(_, written) = &without_parens(expr).kind else { return None };
        let mut ty = self.quietly(|driver| driver.signature_type(written));
        while let Some(scheme) = ty.as_scheme() {
            ty = scheme.body();
        }
        Some(ty)
    }

    /// The data type or data instance that a field belongs to.
    fn record_of(&self, field: &Name) -> Option<Type> {
        Some(self.environment.field(field.global()?)?.first()?.result)
    }

    fn field_of(
        &mut self,
        record: Option<Type>,
        label: &Name,
        mut fields: Vec<Name>,
    ) -> Option<Name> {
        let owner = |driver: &Self, field: &Name| driver.record_of(field)?.constructor();
        let owners =
            fields.iter().filter_map(|field| owner(self, field)).map(|it| it.name).collect();
        let record = record.map(|record| self.apply(record));
        fields.retain(|field| {
            owner(self, field).is_some_and(|it| Some(it) == record.and_then(Type::constructor))
        });
        if fields.len() > 1 {
            let fits = |field: &Name| {
                self.record_of(field).zip(record).is_some_and(|(own, record)| {
                    own.all_arguments().iter().zip(record.all_arguments()).all(|(own, given)| {
                        own.constructor().is_none_or(|it| Some(it) == given.constructor())
                    })
                })
            };
            fields.retain(fits);
        }
        if let [only] = fields[..] {
            return Some(only);
        }
        self.report(label.span, TermFault::AmbiguousField { label: *label, owners }.into());
        None
    }
}
