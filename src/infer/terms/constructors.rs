//! Matching on a constructor. An existential type, a GADT and a pattern synonym differ only in the
//! variables and the predicates that the match brings into scope.

use super::patterns::Matching;
use super::{Expected, TermFault};
use crate::base::{Extension, Span};
use crate::infer::driver::Driver;
use crate::infer::{Because, Cause, ConstructorInfo, Fault, RigidOrigin, Subject};
use crate::syntax::ast::{Name, Passed, Pat, PatKind, Record};
use crate::types::{Has, KNOWN, Pred, Shape, Type};
use std::sync::Arc;

/// A constructor in a pattern.
struct Unpacking<'p> {
    name: &'p Name,
    info: Arc<ConstructorInfo>,
    span: Span,
    type_arguments: &'p [Pat],
    /// Each field's type is a part of the constructor's scheme.
    fields: Vec<(&'p Pat, Type)>,
}

/// Whether the constructor's result is its type applied to just its parameters.
fn has_plain_result(info: &ConstructorInfo) -> bool {
    let (mut rest, mut place) = (info.result, info.parameters);
    while let Shape::App(function, argument) = rest.shape() {
        match (argument.shape(), place.checked_sub(1)) {
            (Shape::Bound { index, .. }, Some(last)) if index as usize == last => {
                (rest, place) = (function, last)
            }
            _ => return false,
        }
    }
    place == 0
}

impl Driver<'_> {
    pub(super) fn constructor_info(&self, name: &Name) -> Option<Arc<ConstructorInfo>> {
        self.environment.constructor(name.global()?)
    }

    pub(super) fn constructor_pattern(
        &mut self,
        pattern: &Pat,
        name: &Name,
        parts: &[Pat],
        expected: Expected,
        matching: Matching,
    ) {
        let Some(info) = self.constructor_info(name) else {
            return self.give_up_on(pattern, expected.ty);
        };
        let types = parts.iter().take_while(|it| matches!(it.kind, PatKind::TypeArgument(_)));
        let (type_arguments, parts) = parts.split_at(types.count());
        let (takes, given, span) = (info.fields.len(), parts.len(), pattern.span);
        if takes != given {
            self.report(span, Fault::ConstructorArity { constructor: *name, takes, given });
            return self.give_up_on(pattern, expected.ty);
        }
        let fields = parts.iter().zip(&info.fields).map(|(part, field)| (part, field.ty)).collect();
        self.unpack(Unpacking { name, info, span, type_arguments, fields }, expected, matching);
    }

    pub(super) fn record_pattern(
        &mut self,
        pattern: &Pat,
        record: &Record<Pat>,
        expected: Expected,
        matching: Matching,
    ) {
        let (name, span) = (&record.constructor, pattern.span);
        let Some(info) = self.constructor_info(name) else {
            return self.give_up_on(pattern, expected.ty);
        };
        let types = self.field_types(record, &info);
        let fields = record.fields.iter().map(|field| &field.value).zip(types).collect();
        self.unpack(
            Unpacking { name, info, span, type_arguments: &[], fields },
            expected,
            matching,
        );
    }

    fn unpack(&mut self, it: Unpacking, expected: Expected, matching: Matching) {
        let (info, name) = (&it.info, it.name);
        let exposed = self.expose(expected.ty);
        let is_known = exposed.head() == info.result.head() && has_plain_result(info);
        let mut arguments = match is_known {
            true => exposed.all_arguments(),
            false => self.metas_for(&info.scheme.binders()[..info.parameters]),
        };
        let actual = if is_known { exposed } else { info.result.instantiate(&arguments) };
        self.expect_before(it.span, Subject::Pattern, actual, expected, |driver| {
            let required = &info.scheme.context()[..info.datatype_predicates];
            driver.want_all(required, &arguments, name.span, Cause::Use(*name));
            let own = &info.scheme.context()[info.datatype_predicates..];
            if matching == Matching::InBinding && own.iter().any(|pred| pred.is_equality()) {
                return driver.unpack_refining(&it, arguments, expected);
            } else if info.is_existential() && matching == Matching::Now {
                arguments = driver.enter_constructor(&it, arguments);
            } else if info.is_existential() {
                arguments.extend(driver.hidden_types(&it, matching));
            }
            driver.match_fields(&it, &arguments, expected, matching);
        });
    }

    fn match_fields(
        &mut self,
        it: &Unpacking,
        arguments: &[Type],
        whole: Expected,
        matching: Matching,
    ) {
        self.match_type_arguments(it, arguments, matching);
        for &(part, ty) in &it.fields {
            let because =
                if ty.is_variable() { whole.because } else { Because::Field(it.name.span) };
            self.pattern(part, Expected::new(ty.instantiate(arguments), because), matching);
        }
    }

    /// A pattern binding has the equalities only inside its pattern, so the types of its variables
    /// must be known from outside.
    fn unpack_refining(&mut self, it: &Unpacking, parameters: Vec<Type>, whole: Expected) {
        let binders = it.fields.iter().flat_map(|(part, _)| part.binders());
        let outer = Vec::from_iter(binders.map(|binder| (binder, self.fresh_value())));
        self.scoped(|driver| {
            let arguments = driver.enter_constructor(it, parameters);
            driver.match_fields(it, &arguments, whole, Matching::InBinding);
            for &(binder, ty) in &outer {
                let inner = driver.use_of(binder);
                driver.subsume(inner, Expected::plain(ty), binder.span, Cause::Use(*binder));
            }
        });
        outer.into_iter().for_each(|(binder, ty)| self.assume(binder, ty, false));
    }

    /// Brings the constructor's existentials and context into scope, and adds the former to `parameters`.
    fn enter_constructor(&mut self, it: &Unpacking, parameters: Vec<Type>) -> Vec<Type> {
        let (scheme, known) = (it.info.scheme, it.info.parameters);
        let origin = RigidOrigin::Existential(it.span);
        let arguments = self.enter_rigid_after(parameters, &scheme.binders()[known..], origin);
        let own = &scheme.context()[it.info.datatype_predicates..];
        let givens = Vec::from_iter(own.iter().map(|pred| Pred(pred.0.instantiate(&arguments))));
        let may_refine = self.has(Extension::GADTs)
            || self.has(Extension::TypeFamilies)
            || self.language.follows_ghc_9_6();
        if !may_refine
            && it.info.signature != scheme.to_type()
            && own.iter().any(|it| it.is_equality())
        {
            let feature = "a match on a constructor that refines its type";
            self.report_first(
                it.name.span,
                Fault::NeedsExtension { extension: Extension::GADTs, feature },
            );
        }
        self.assume_givens(&givens, it.span);
        if let Some(unpacked) = &mut self.terms.unpacked {
            unpacked.existentials.extend(arguments.iter().skip(known));
            unpacked.givens.extend(givens);
        }
        arguments
    }

    /// A lazy match cannot bring types or givens into scope. GHC still allows one in a pattern
    /// binding if no variable that it binds has a hidden type.
    fn hidden_types(&mut self, it: &Unpacking, matching: Matching) -> Vec<Type> {
        let count = it.info.scheme.binders().len() - it.info.parameters;
        let mut probe = vec![KNOWN.bool; it.info.parameters];
        probe.resize(it.info.parameters + count, Type::error());
        let leaks = |(part, ty): &(&Pat, Type)| {
            ty.instantiate(&probe).has(Has::ERROR) && !part.binders().is_empty()
        };
        if matching == Matching::Lazily && count > 0 || it.fields.iter().any(leaks) {
            self.report(it.name.span, Fault::LazyExistential(*it.name));
        }
        vec![Type::error(); count]
    }

    /// `C @a`: the arguments go with the variables of the constructor's type as it was written.
    fn match_type_arguments(&mut self, it: &Unpacking, arguments: &[Type], matching: Matching) {
        if it.type_arguments.is_empty() {
            return;
        }
        let written = it.info.signature.as_scheme().map_or(&[][..], |scheme| scheme.binders());
        let own = || it.info.scheme.binders().iter().zip(arguments).rev();
        let specified = written.iter().filter(|binder| binder.passed == Passed::Specified);
        let types = Vec::from_iter(
            specified.filter_map(|binder| own().find(|it| it.0.name == binder.name)),
        );
        if let Some(extra) = it.type_arguments.get(types.len()) {
            let fault =
                TermFault::PatternTypeArguments { constructor: *it.name, takes: types.len() };
            self.report(extra.span, fault.into());
        }
        for (argument, (_, &ty)) in it.type_arguments.iter().zip(types) {
            let PatKind::TypeArgument(written) = &argument.kind else { continue };
            if matching == Matching::InBinding && !self.unbound_in([&**written]).is_empty() {
                self.report(argument.span, TermFault::LazyTypeArgument.into());
            }
            let given = self.pattern_type_argument(written, ty.kind());
            self.expect(argument.span, Subject::Pattern, given, Expected::plain(ty));
        }
    }
}
