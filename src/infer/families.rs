//! Hands the rules what they need of a module besides its classes. Families, equations and data
//! types go as soon as each is elaborated, since the kinds of later declarations may need them.

use super::Environment;
use super::driver::Driver;
use crate::base::{Global, ModuleId, Span};
use crate::classes::{Axiom, DataType, Family, Mark};
use crate::syntax::ast::Module;
use std::sync::Arc;

impl Environment {
    /// Says which data constructors and fields are in scope, as `Coercible` and `HasField` ask.
    #[must_use]
    pub fn seeing(mut self, has: impl Fn(Global) -> bool + Send + Sync + 'static) -> Self {
        self.classes.scope = Some(Arc::new(has));
        self
    }

    pub fn sees(&self, value: Global) -> bool {
        self.classes.scope.as_ref().is_none_or(|has| has(value))
    }
}

impl Driver<'_> {
    pub(super) fn declare_family(&mut self, family: Family) {
        self.solver.declare_family(family);
    }

    pub(super) fn declare_axiom(&mut self, equation: Axiom) {
        self.solver.declare_equation(equation);
    }

    pub(super) fn declare_data(&mut self, data: DataType) {
        self.solver.declare_data(data);
    }

    /// An unknown pragma marks the class or the instance that holds it, or that comes next.
    pub(super) fn declare_marks(&mut self, _: ModuleId, module: &Module) {
        if module.marks.is_empty() {
            return;
        }
        let types = module.types.iter().map(|decl| (decl.span, Some(decl.name.span)));
        let instances = module.instances.iter().map(|decl| (decl.span, Some(decl.head().span)));
        let values = module
            .values
            .bindings
            .iter()
            .map(|it| it.span)
            .chain(module.values.signatures.iter().map(|it| it.span));
        let mut declarations: Vec<(Span, Option<Span>)> =
            types.chain(instances).chain(values.map(|it| (it, None))).collect();
        declarations.sort_by_key(|(span, _)| span.end);
        for mark in &module.marks {
            let next = declarations.partition_point(|(span, _)| span.end <= mark.span.start);
            if let Some(&(_, Some(place))) = declarations.get(next) {
                self.solver
                    .declare_mark(place, Mark { name: mark.name, words: mark.words.clone() });
            }
        }
    }
}
