//! Extensible records (Gaster and Jones 1996). Each form has a type with a row and asks that the
//! rest of the row lack its labels; the rules do all else.

use super::Expected;
use crate::base::Span;
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, Subject};
use crate::syntax::ast::{Expr, Row, Word};
use crate::types::{Kind, Pred, Type};

impl Driver<'_> {
    /// `#x :: r\x => Rec (x :: a | r) -> a`
    pub(super) fn check_row_selector(&mut self, label: Word, expected: Expected) {
        let (field, rest) = (self.fresh(), self.meta(Kind::row()));
        let record = self.extended(&[(label, field)], Some(rest));
        self.expect(label.span, Subject::Expression, Type::function(record, field), expected);
    }

    pub(super) fn check_row(&mut self, row: &Row<Expr>, span: Span, expected: Expected) {
        self.expect_row(row, (span, Subject::Expression), expected, Self::check);
    }

    /// Expects the type of a record, and checks its fields and the record that it extends.
    pub(super) fn expect_row<T>(
        &mut self,
        row: &Row<T>,
        (span, subject): (Span, Subject),
        expected: Expected,
        check: impl Fn(&mut Self, &T, Expected),
    ) {
        let fields = Vec::from_iter(row.fields.iter().map(|(label, _)| (*label, self.fresh())));
        let rest = row.rest.as_ref().map(|_| self.meta(Kind::row()));
        let record = self.extended(&fields, rest);
        self.expect_before(span, subject, record, expected, |driver| {
            for ((label, ty), (_, value)) in fields.iter().zip(&row.fields) {
                check(driver, value, Expected::new(*ty, Because::Field(label.span)));
            }
            if let Some((value, rest)) = row.rest.as_ref().zip(rest) {
                check(driver, value, Expected::plain(Type::record(rest)));
            }
        });
    }

    /// The type of records with these fields, and with those of `rest` if there is one.
    fn extended(&mut self, fields: &[(Word, Type)], rest: Option<Type>) -> Type {
        let mut typed = Vec::new();
        for &(label, ty) in fields {
            let text = Type::text(label.text.as_str());
            if let Some(rest) = rest {
                self.want(Pred::lacks(rest, text), label.span, Cause::Syntax("label"));
            }
            typed.push((label.text, (text, ty)));
        }
        typed.sort_by_key(|field| field.0);
        let typed = Vec::from_iter(typed.into_iter().map(|field| field.1));
        Type::record(Type::row_of(&typed, rest.unwrap_or_else(Type::empty_row)))
    }
}
