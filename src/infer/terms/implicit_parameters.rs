//! ImplicitParams. A use raises a predicate, and a binding gives one.

use super::Expected;
use crate::infer::driver::Driver;
use crate::infer::{Cause, Subject};
use crate::syntax::ast::{Expr, Word};
use crate::types::Pred;

impl Driver<'_> {
    pub(super) fn check_implicit_parameter(&mut self, name: Word, expected: Expected) {
        let ty = self.fresh();
        self.expect(name.span, Subject::Expression, ty, expected);
        let cause = Cause::Syntax("implicit parameter");
        self.want(Pred::implicit_parameter(name.text, ty), name.span, cause);
    }

    /// The bindings are neither recursive nor polymorphic.
    pub(super) fn bind_implicit_parameters(&mut self, bindings: &[(Word, Expr)]) {
        let Some((first, _)) = bindings.first() else { return };
        let given = |(name, value): &(Word, Expr)| {
            let ty = self.fresh();
            self.check(value, Expected::plain(ty));
            Pred::implicit_parameter(name.text, ty)
        };
        let givens: Vec<Pred> = bindings.iter().map(given).collect();
        self.scope.level += 1;
        self.assume_givens(&givens, first.span);
    }
}
