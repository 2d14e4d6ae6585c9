//! Instances of data families.

use super::deriving::Clauses;
use super::equation::Within;
use super::header::scope_of;
use crate::base::{Location, ModuleId};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Elaborated, Mark, Needs};
use crate::infer::{DataInstanceInfo, KindReason};
use crate::syntax::ast::{DataInstance, TypeExpr};
use crate::types::{Has, Type};

impl Driver<'_> {
    pub(super) fn declare_data_instance<'m>(
        &mut self,
        written: &'m DataInstance,
        within: Within,
        module: ModuleId,
    ) -> Option<Clauses<'m>> {
        let declared = self.once(written.span, |driver| {
            driver.deeper(|driver, mark| driver.data_instance(written, within, module, mark))
        });
        declared.ok().flatten()
    }

    /// The variables of a `forall` at the start of an instance's kind belong to its head.
    fn opened_kind(&mut self, written: &TypeExpr) -> Type {
        let mut kind = self.written_kind(written);
        self.take_invisible(&mut kind, 0, &mut Vec::new());
        kind
    }

    fn data_instance<'m>(
        &mut self,
        written: &'m DataInstance,
        within: Within,
        module: ModuleId,
        mark: Mark,
    ) -> Elaborated<Option<Clauses<'m>>> {
        let (body, span) = (&written.body, written.head.span);
        let annotation = body.kind.as_ref();
        let left =
            self.left_side(written.binders.as_deref(), (&written.head, annotation), true, within)?;
        let (kind, reason) = match annotation {
            Some(kind) => (self.opened_kind(kind), KindReason::Annotation(kind.span)),
            None => (self.usual_data_kind(body.is_newtype), KindReason::Place),
        };
        let applied = self.instantiate_kind(span, left.applied, 0)?;
        self.agree_with_instance(applied.ty, within, span)?;
        self.expect_kind(span, applied.kind, Needs::of(kind, reason))?;
        if applied.ty.has(Has::META) && body.constructors.iter().all(|it| it.result.is_none()) {
            self.reading(|it| it.is_draft = true, |it| it.draft_constructors(body, kind));
        }
        let (variables, head) = self.close_left(&left, applied.ty, mark)?;
        self.fix_unknowns(&[kind], mark, span);
        self.scope.type_variables = scope_of(&variables);
        let kind = self.apply(kind);
        let mut data =
            self.open_data(body, variables, head, kind, annotation.map_or(span, |it| it.span));
        data.context = self.datatype_context(&written.context, body, mark);
        let constructors = self.define_constructors(&data, None, true, Location { module, span });
        let info =
            DataInstanceInfo { head: data.scheme(), is_newtype: body.is_newtype, constructors };
        self.environment.add_data_instance(module, info);
        Ok(Clauses::of(&data, module, written.span))
    }
}
