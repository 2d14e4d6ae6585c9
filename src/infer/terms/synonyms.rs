//! Pattern synonyms (Pickering et al. 2016). Each is stored as a constructor whose required context
//! is its datatype context, so that matching on one needs nothing new.

use super::{Expected, TermFault, Unpacked};
use crate::base::{Global, Span};
use crate::infer::constraints::Member;
use crate::infer::driver::Driver;
use crate::infer::environment::FieldInfo;
use crate::infer::kinds::{Variable, quantify, types_of};
use crate::infer::{Because, Cause, ConstructorInfo, Definition, RigidOrigin};
use crate::syntax::ast::{Clause, Name, Pat, PatternSynonym, TypeExpr, TypeKind};
use crate::types::{Has, Pred, Type};
use std::sync::Arc;

/// `forall universals. required => forall existentials. provided => arguments -> result`
#[derive(Default)]
struct Parts {
    universals: Vec<Variable>,
    required: Vec<Pred>,
    existentials: Vec<Variable>,
    provided: Vec<Pred>,
    arguments: Vec<Type>,
}

/// What a signature shows only as it is written.
struct Outline<'t> {
    has_required: bool,
    /// The names that the first `forall` and the later ones bind.
    quantified: [Vec<&'t str>; 2],
}

fn outline(written: &TypeExpr) -> Outline<'_> {
    let mut outline = Outline { has_required: false, quantified: Default::default() };
    let (mut rest, mut is_first) = (written, true);
    let mut has_context = false;
    loop {
        rest = match &rest.kind {
            TypeKind::Forall(binders, body) => {
                let names = binders.iter().map(|binder| binder.name.text.as_str());
                outline.quantified[usize::from(!is_first)].extend(names);
                body
            }
            TypeKind::Qualified(context, body) => {
                let is_required =
                    !std::mem::replace(&mut has_context, true) && outline.quantified[1].is_empty();
                outline.has_required |= is_required && !context.is_empty();
                body
            }
            TypeKind::Paren(inner) => inner,
            _ => return outline,
        };
        is_first = false;
    }
}

impl Driver<'_> {
    pub(super) fn check_synonym(&mut self, synonym: &PatternSynonym) {
        let typed = match (&synonym.signature, &synonym.pattern) {
            (Some(written), _) => self.check_signed_synonym(synonym, written),
            (None, Some(pattern)) => self.infer_synonym(synonym, pattern),
            (None, None) => None,
        };
        if let Some(((parts, result), name)) = typed.zip(synonym.name.global()) {
            self.define_pattern_synonym(name, &synonym.fields, parts, result);
        }
    }

    /// The builder has both contexts, as a constructor has.
    pub(super) fn check_builder(&mut self, name: &Name, clauses: &[Clause]) {
        let Some(info) = self.constructor_info(name) else { return };
        let scopes = self.terms.scoping_synonyms.contains(&info.name);
        self.scoped(|driver| {
            driver.scope.level += 1;
            let ty =
                driver.skolemise_type(info.signature, RigidOrigin::Signature(name.span), scopes);
            driver.check_clauses(clauses, Expected::new(ty, Because::Signature(name.span)));
        });
    }

    /// A synonym, or a field of one, may be exported with a data type that it can match.
    pub(super) fn check_bundled(&mut self, ty: &Name, member: &Name) {
        let Some((owner, name)) = ty.global().zip(member.global()) else { return };
        let of_field = || self.environment.field(name)?.first().cloned();
        let Some(synonym) = self.environment.constructor(name).or_else(of_field) else { return };
        let definition = self.environment.type_info(owner).map(|info| &info.definition);
        let fits =
            synonym.result.head().is_variable() || synonym.result.constructor() == Some(owner);
        if !fits || matches!(definition, Some(Definition::Synonym(_))) {
            self.report(member.span, TermFault::Bundle { synonym: *member, ty: *ty }.into());
        }
    }

    fn infer_synonym(&mut self, synonym: &PatternSynonym, pattern: &Pat) -> Option<(Parts, Type)> {
        let (outer_wanted, faults) = (std::mem::take(&mut self.wanted), self.blame.faults);
        self.terms.unpacked = Some(Unpacked::default());
        let ty = self.scoped(|driver| {
            driver.scope.level += 1;
            let ty = driver.fresh_value();
            driver.check_pattern(pattern, Expected::plain(ty));
            ty
        });
        let Unpacked { existentials, givens } = self.terms.unpacked.take()?;
        let arguments =
            synonym.parameters.iter().map(|it| self.find(it).unwrap_or_else(Type::error));
        let companions = existentials.iter().copied().chain(givens.iter().map(|pred| pred.0));
        let companions = Vec::from_iter(companions.chain(arguments));
        let raised = std::mem::replace(&mut self.wanted, outer_wanted);
        let member = Member { binder: synonym.name, ty };
        let mut opened =
            self.generalise_with(&[member], &companions, raised, None, faults).pop()??;
        let universals = opened.variables_in(&[], &opened.variables);
        let arguments = opened.companions.split_off(existentials.len() + givens.len());
        let provided =
            opened.companions.split_off(existentials.len()).into_iter().map(Pred).collect();
        let existentials = opened.companions.into_iter().map(Variable::of).collect();
        Some((
            Parts { universals, required: opened.context, existentials, provided, arguments },
            opened.ty,
        ))
    }

    fn check_signed_synonym(
        &mut self,
        synonym: &PatternSynonym,
        written: &TypeExpr,
    ) -> Option<(Parts, Type)> {
        let declared = self.declared(written);
        self.terms.scoping_synonyms.extend(synonym.name.global().filter(|_| declared.scopes));
        self.scoped(|driver| {
            let (parts, result) = driver.split_signature(synonym, written, declared.ty)?;
            if let Some(pattern) = &synonym.pattern {
                if declared.scopes {
                    let named = parts.universals.iter().filter_map(|it| Some((it.name?, it.ty)));
                    driver.scope.type_variables.extend(named);
                }
                driver.assume_givens(&parts.required, written.span);
                driver.check_pattern(
                    pattern,
                    Expected::new(result, Because::Signature(written.span)),
                );
                driver.check_provided(synonym, &parts, written.span);
            }
            Some((parts, result))
        })
    }

    /// A variable that no `forall` binds is universal if the result or the requirements have it.
    fn split_signature(
        &mut self,
        synonym: &PatternSynonym,
        written: &TypeExpr,
        mut ty: Type,
    ) -> Option<(Parts, Type)> {
        let Outline { mut has_required, quantified: [first, later] } = outline(written);
        let (mut parts, mut variables) = (Parts::default(), Vec::new());
        self.scope.level += 1;
        self.state
            .rigid_origins
            .push_back((self.state.supply + 1, RigidOrigin::Signature(written.span)));
        while let Some(scheme) = ty.as_scheme() {
            let rigids = self.rigids_for(scheme.binders());
            let named = rigids.iter().zip(scheme.binders());
            variables.extend(named.map(|(&ty, it)| Variable {
                ty,
                name: it.name,
                passed: it.passed,
            }));
            let (context, body) = scheme.instantiate(&rigids);
            let is_required = !context.is_empty() && std::mem::take(&mut has_required);
            if is_required {
                parts.required = context
            } else {
                parts.provided.extend(context)
            }
            ty = body;
        }
        let given = synonym.parameters.len();
        while let Some((argument, rest)) = ty.as_function()
            && (synonym.takes_all_arguments || parts.arguments.len() < given)
        {
            parts.arguments.push(argument);
            ty = rest;
        }
        if ty.has(Has::ERROR) {
            return None;
        }
        if parts.arguments.len() < given {
            let fault = TermFault::SynonymArity {
                synonym: synonym.name,
                takes: parts.arguments.len(),
                given,
            };
            self.report(synonym.name.span, fault.into());
            return None;
        }
        let is_among = |names: &[&str], it: &Variable| {
            it.name.is_some_and(|name| names.contains(&name.as_str()))
        };
        let explicit = variables.iter().filter(|it| is_among(&first, it) && !is_among(&later, it));
        let roots =
            Vec::from_iter(explicit.map(|it| it.ty).chain(parts.required.iter().map(|it| it.0)));
        let universal = Type::functions(&roots, ty).variables(Has::RIGID);
        if let Some(hidden) =
            variables.iter().find(|it| is_among(&later, it) && universal.contains(&it.ty))
        {
            let fault = TermFault::SynonymResult { synonym: synonym.name, variable: hidden.ty };
            self.report(written.span, fault.into());
            return None;
        }
        (parts.universals, parts.existentials) =
            variables.into_iter().partition(|it| universal.contains(&it.ty));
        for &part in parts.arguments.iter().chain([&ty]) {
            self.check_representation("a part of a pattern synonym", part, written.span);
        }
        Some((parts, ty))
    }

    /// After the match, some types for the existentials must give the arguments and the context.
    fn check_provided(&mut self, synonym: &PatternSynonym, parts: &Parts, signature: Span) {
        let packed = quantify(
            &parts.existentials,
            &parts.provided,
            Type::functions(&parts.arguments, Type::tuple(&[])),
        );
        let mut rest =
            self.instantiate(packed.to_type(), synonym.name.span, Cause::Syntax("pattern synonym"));
        for parameter in &synonym.parameters {
            let Some(((declared, later), actual)) = rest.as_function().zip(self.find(parameter))
            else {
                return;
            };
            let expected = Expected::new(declared, Because::Signature(signature));
            self.subsume(actual, expected, parameter.span, Cause::Use(*parameter));
            rest = later;
        }
    }

    fn define_pattern_synonym(
        &mut self,
        name: Global,
        labels: &[Name],
        parts: Parts,
        result: Type,
    ) {
        let Parts { universals, required, existentials, provided, arguments } = parts;
        let (variables, context) =
            ([&universals[..], &existentials].concat(), [&required[..], &provided].concat());
        let scheme = quantify(&variables, &context, Type::functions(&arguments, result));
        let (mut fields, mut matched) = (Vec::new(), scheme.body());
        while let Some((ty, rest)) =
            matched.as_function().filter(|_| fields.len() < arguments.len())
        {
            let label = labels.get(fields.len()).map(|label| label.text);
            fields.push(FieldInfo { label, strict: false, ty });
            matched = rest;
        }
        let info = Arc::new(ConstructorInfo {
            name,
            scheme,
            signature: scheme.to_type(),
            parameters: universals.len(),
            datatype_predicates: required.len(),
            fields,
            result: matched,
            is_only: false,
        });
        self.environment.add_constructor(info.clone());
        for (label, ty) in labels.iter().filter_map(Name::global).zip(arguments) {
            if !types_of(&existentials).into_iter().any(|hidden| ty.mentions(hidden)) {
                let selector = quantify(&universals, &required, Type::function(result, ty));
                self.environment.add_value(label, selector.to_type());
            }
            self.environment.add_field(label, vec![info.clone()]);
        }
    }
}
