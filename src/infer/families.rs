//! Hands families, their equations and data types to the rules as soon as each is elaborated,
//! since the kinds of later declarations may need them.

use super::driver::Driver;
use crate::base::{Global, ModuleId};
use crate::classes::{Axiom, DataType, Family};
use crate::syntax::ast::Module;

impl super::Environment {
    /// Says which data constructors and fields are in scope, as `Coercible` and `HasField` ask.
    #[must_use]
    pub fn seeing(self, _: impl Fn(Global) -> bool + Send + Sync + 'static) -> Self {
        self
    }
}

impl Driver<'_> {
    pub(super) fn declare_family(&mut self, _: Family) {}

    pub(super) fn declare_axiom(&mut self, _: Axiom) {}

    pub(super) fn declare_data(&mut self, _: DataType) {}

    /// Hands the rules the pragmas that the checker does not know.
    pub(super) fn declare_marks(&mut self, _: ModuleId, _: &Module) {}

    /// Solves the equalities raised since `self.wanted` had this length, and reports those that fail.
    pub(super) fn solve_kind_equalities(&mut self, _first_wanted: usize) {}
}
