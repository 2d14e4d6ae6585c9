//! `type T :: kind` (StandaloneKindSignatures): the kind is given, and the head must fit it.

use super::header::{Header, kind_variables, result_annotation};
use crate::base::{Global, Symbol};
use crate::infer::driver::Driver;
use crate::infer::kinds::{
    Elaborated, Needs, Reported, Variable, invisible_binders, without_context,
};
use crate::infer::{DeclarationFault, KindReason};
use crate::syntax::ast::{Passed, TypeDecl, TypeExpr};
use crate::types::{Has, Kind, PRIMITIVE, Type};

impl Driver<'_> {
    pub(super) fn header_with_signature(
        &mut self,
        (name, decl): (Global, &TypeDecl),
        signature: &TypeExpr,
    ) -> Header {
        let header = self.deeper(|driver, mark| {
            let kind = driver.standalone_kind(signature)?;
            let header = driver.fit_head(Type::con(name, Kind(kind)), decl, signature);
            driver.settle_kinds(mark);
            header
        });
        header.unwrap_or_else(|_| self.faulty_header(name, decl))
    }

    fn standalone_kind(&mut self, written: &TypeExpr) -> Elaborated {
        let needs = Needs::of(PRIMITIVE.star, KindReason::IsKind);
        let kind = self.reading(|it| it.is_kind = true, |it| it.closed_type(written, needs))?;
        if kind.has(Has::ERROR) {
            return Err(Reported);
        }
        self.check_kind_form(kind, written.span).map(without_context)
    }

    fn fit_head(
        &mut self,
        constructor: Type,
        decl: &TypeDecl,
        signature: &TypeExpr,
    ) -> Elaborated<Header> {
        let implicit = self.bind_named(&kind_variables(decl));
        let (mut parameters, mut rest) = (Vec::new(), constructor.kind().0);
        for binder in &decl.parameters {
            self.take_invisible(&mut rest, 0, &mut parameters);
            let Some(parameter) = self.take_parameter(&mut rest, Some(binder.name.text)) else {
                let (kind, signature) = (constructor.kind().0, signature.span);
                let fault = DeclarationFault::TooManyParameters { kind, signature };
                return Err(self.refuse(binder.name.span, fault));
            };
            self.check_annotation(binder, parameter.ty.kind().0);
            self.scope.type_variables.insert(binder.name.text, parameter.ty);
            parameters.push(parameter);
        }
        let annotation = result_annotation(decl);
        let result = match annotation {
            Some(written) => Some(self.written_kind(written)),
            None => self.usual_result(decl).filter(|_| !self.allows_equalities),
        };
        self.take_invisible(&mut rest, result.map_or(0, invisible_binders), &mut parameters);
        if let Some(result) = result {
            let span = annotation.map_or(decl.name.span, |it| it.span);
            self.expect_kind(
                span,
                result,
                Needs::of(rest, KindReason::Annotation(signature.span)),
            )?;
        }
        let written = parameters.iter().filter(|it| it.name.is_some()).copied();
        let named = Vec::from_iter(implicit.into_iter().chain(written));
        let names = self.distinct_variables(&named, decl.name.span)?;
        parameters.iter_mut().for_each(|it| it.name = names.get(&it.ty.shape()).copied());
        let origins = parameters.iter().map(|it| it.ty.shape()).collect();
        Ok(Header { constructor, parameters, result: rest, origins })
    }

    /// Takes parameters for the invisible binders that `kind` starts with, but for the last `kept`.
    pub(super) fn take_invisible(
        &mut self,
        kind: &mut Type,
        kept: usize,
        parameters: &mut Vec<Variable>,
    ) {
        for _ in kept..invisible_binders(*kind) {
            parameters.extend(self.take_parameter(kind, None));
        }
    }

    /// Takes a rigid variable for the next argument of a kind.
    pub(super) fn take_parameter(
        &mut self,
        kind: &mut Type,
        name: Option<Symbol>,
    ) -> Option<Variable> {
        if let Some(scheme) = kind.as_scheme() {
            let binder = *scheme.binders().first()?;
            let ty =
                self.rigid(name.or(binder.name).unwrap_or_else(|| Symbol::new("k")), binder.kind);
            *kind = without_context(scheme.apply_first(ty));
            return Some(Variable { ty, name, passed: binder.passed });
        }
        let (argument, result) = self.expose_kind(*kind).as_function()?;
        *kind = result;
        let ty = self.rigid(name.unwrap_or_else(|| Symbol::new("t")), Kind(argument));
        Some(Variable { ty, name, passed: Passed::Required })
    }
}
