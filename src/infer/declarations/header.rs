//! The head of a declaration: its parameters and its kind.
//!
//! Unless the head says all, its kind is first a *draft*, with unknowns that the bodies of its
//! recursive group decide (Report 4.6).

use crate::base::persistent::Map;
use crate::base::{Extension, Global, Span, Symbol};
use crate::infer::driver::Driver;
use crate::infer::kinds::{
    Elaborated, Mark, Needs, Reported, Variable, free_variables, in_dependency_order, quantify,
    types_of, without_context,
};
use crate::infer::{DeclarationFault, KindReason};
use crate::syntax::ast::{Flavour, Passed, TypeBinder, TypeBody, TypeDecl, TypeExpr, TypeKind};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Scheme, Shape, Type};
use rustc_hash::FxHashMap;

pub(super) struct Header {
    pub constructor: Type,
    /// Rigid variables for all the parameters. Those that are written as arguments are `Required`,
    /// and only those that the body may mention have names.
    pub parameters: Vec<Variable>,
    /// The kind of the constructor applied to them.
    pub result: Type,
    /// What the parameters were in the draft, which a class shares with its families.
    pub origins: Vec<Shape>,
}

pub(super) struct Draft {
    /// The variables that only the annotations mention.
    implicit: Vec<Variable>,
    pub parameters: Vec<Variable>,
    pub result: Type,
    pub scope: Map<Symbol, Type>,
}

impl Header {
    pub fn applied(&self) -> Type {
        self.constructor.apps(types_of(&self.parameters))
    }

    /// How many of the parameters are written.
    pub fn takes(&self) -> usize {
        self.parameters.iter().filter(|it| it.passed == Passed::Required).count()
    }

    pub fn scope(&self) -> Map<Symbol, Type> {
        scope_of(&self.parameters)
    }

    /// The parameters as the binders of a value's type.
    pub fn binders(&self) -> Vec<Variable> {
        self.parameters.iter().copied().map(never_required).collect()
    }

    pub fn quantify(&self, context: &[Pred], body: Type) -> Scheme {
        quantify(&self.binders(), context, body)
    }
}

impl Draft {
    pub fn kind(&self) -> Kind {
        Kind::function(self.parameters.iter().map(|it| it.ty.kind()), Kind(self.result))
    }
}

pub(super) fn scope_of(variables: &[Variable]) -> Map<Symbol, Type> {
    variables.iter().filter_map(|it| Some((it.name?, it.ty))).collect()
}

pub(super) fn never_required(variable: Variable) -> Variable {
    match variable.passed {
        Passed::Required => Variable { passed: Passed::Specified, ..variable },
        _ => variable,
    }
}

/// The kind after the head, or around the whole right side of a synonym.
pub(super) fn result_annotation(decl: &TypeDecl) -> Option<&TypeExpr> {
    match &decl.body {
        TypeBody::Data(data) => data.kind.as_ref(),
        TypeBody::Family(family) => family.kind.as_ref(),
        TypeBody::Synonym(body) => outer_annotation(body),
        TypeBody::Class(_) => None,
    }
}

pub(super) fn outer_annotation(ty: &TypeExpr) -> Option<&TypeExpr> {
    if let TypeKind::Kinded(parts) = &ty.without_parens().kind { Some(&parts[1]) } else { None }
}

/// The variables that the annotations of a head mention, other than its parameters.
pub(super) fn kind_variables(decl: &TypeDecl) -> Vec<TypeBinder> {
    let annotations = decl.parameters.iter().flat_map(|it| &it.kind).chain(result_annotation(decl));
    free_variables(annotations, |name| decl.parameters.iter().any(|it| it.name.text == *name))
}

fn is_open_family(decl: &TypeDecl) -> bool {
    matches!(&decl.body, TypeBody::Family(it) if !matches!(it.flavour, Flavour::Closed(_)))
}

impl Driver<'_> {
    /// Whether the head alone gives the kind, so that the body may use it at several kinds.
    pub(super) fn has_complete_kind(&self, decl: &TypeDecl) -> bool {
        if decl.signature.is_some() || is_open_family(decl) {
            return true;
        }
        let annotation = result_annotation(decl);
        let has_result = match &decl.body {
            TypeBody::Data(data) if annotation.is_none() => {
                !(data.is_newtype && self.has(Extension::UnliftedNewtypes))
            }
            TypeBody::Data(_) => {
                let in_parameters = decl.parameters.iter().flat_map(|it| &it.kind);
                let is_parameter =
                    |name: &Symbol| decl.parameters.iter().any(|it| it.name.text == *name);
                free_variables(in_parameters, is_parameter).len() == kind_variables(decl).len()
            }
            TypeBody::Class(_) => true,
            _ => annotation.is_some(),
        };
        let is_bare = decl.parameters.is_empty() && annotation.is_none();
        has_result
            && decl.parameters.iter().all(|it| it.kind.is_some())
            && (is_bare || self.has(Extension::CUSKs) || !self.has(Extension::PolyKinds))
    }

    /// Reads a head. The variables of a class around it are in scope already.
    pub(super) fn draft_header(&mut self, decl: &TypeDecl) -> Draft {
        let of_class = self.scope.type_variables.clone();
        let bind = |driver: &mut Self, binder: &TypeBinder, is_star: bool| {
            let name = binder.name.text;
            let ty = match of_class.get(&name) {
                Some(&shared) => {
                    driver.check_annotation(binder, shared.kind().0);
                    shared
                }
                None if is_star && binder.kind.is_none() => driver.named_meta(name, Kind::star()),
                None => {
                    let kind = driver.binder_kind(binder);
                    driver.named_meta(name, kind)
                }
            };
            driver.scope.type_variables.insert(name, ty);
            Variable { ty, name: Some(name), passed: Passed::Specified }
        };
        let implicit = kind_variables(decl).iter().map(|it| bind(self, it, false)).collect();
        let parameter = |binder: &TypeBinder| Variable {
            passed: Passed::Required,
            ..bind(self, binder, is_open_family(decl))
        };
        let parameters = decl.parameters.iter().map(parameter).collect();
        let result = match result_annotation(decl) {
            Some(written) => self.written_kind(written),
            None if is_open_family(decl) => PRIMITIVE.star,
            None => self.usual_result(decl).unwrap_or_else(|| self.unknown_kind()),
        };
        let scope = std::mem::replace(&mut self.scope.type_variables, of_class);
        Draft { implicit, parameters, result, scope }
    }

    /// The result kind that a declaration has with no annotation, if its sort says.
    pub(super) fn usual_result(&mut self, decl: &TypeDecl) -> Option<Type> {
        match &decl.body {
            TypeBody::Data(data) => Some(self.usual_data_kind(data.is_newtype)),
            TypeBody::Class(_) => Some(PRIMITIVE.constraint),
            _ => None,
        }
    }

    pub(super) fn usual_data_kind(&mut self, is_newtype: bool) -> Type {
        let may_be_unlifted = is_newtype && self.has(Extension::UnliftedNewtypes);
        if may_be_unlifted { self.unknown_value_kind() } else { PRIMITIVE.star }
    }

    /// Checks the annotation of a binder whose kind is known already.
    pub(super) fn check_annotation(&mut self, binder: &TypeBinder, known: Type) {
        if let Some(written) = &binder.kind {
            let kind = self.written_kind(written);
            let _ = self.expect_kind(written.span, kind, Needs::of(known, KindReason::Place));
        }
    }

    /// Generalises a draft.
    pub(super) fn finish_header(
        &mut self,
        (name, decl): (Global, &TypeDecl),
        draft: &Draft,
        mark: Mark,
    ) -> Header {
        let Ok(variables) = self.header_variables(draft, mark, decl.name.span) else {
            return self.faulty_header(name, decl);
        };
        let result = self.apply(draft.result);
        let open = self.reopen(quantify(&variables, &[], result));
        Header {
            constructor: Type::con(name, Kind(without_context(kind_of(&variables, result)))),
            parameters: open.variables,
            result: open.body,
            origins: variables.iter().map(|it| it.ty.shape()).collect(),
        }
    }

    /// The inferred variables, the specified ones and the parameters, in that order.
    fn header_variables(
        &mut self,
        draft: &Draft,
        mark: Mark,
        span: Span,
    ) -> Elaborated<Vec<Variable>> {
        self.settle_kinds(mark);
        let mut named = [&draft.implicit[..], &draft.parameters].concat();
        let names = self.distinct_variables(&named, span)?;
        let parts = [types_of(&named), vec![draft.result]].concat();
        self.generalise_kinds(&parts, |it| names.contains_key(&it.shape()), mark, span);
        self.substitute_variables(&mut named);
        let mut inferred = indexmap::IndexSet::new();
        for part in named.iter().map(|it| it.ty.kind().0).chain([self.apply(draft.result)]) {
            let variables = part.variables(Has::VARIABLE).into_iter();
            inferred.extend(variables.filter(|it| !names.contains_key(&it.shape())));
        }
        let inferred =
            inferred.into_iter().map(|ty| Variable { ty, name: None, passed: Passed::Inferred });
        let parameters = named.split_off(draft.implicit.len());
        let variables =
            Vec::from_iter(inferred.chain(in_dependency_order(named)).chain(parameters));
        self.check_telescope(&variables, span).map(|()| variables)
    }

    /// Named metas may have become other variables, but each its own. Returns those.
    pub(super) fn distinct_variables(
        &mut self,
        named: &[Variable],
        span: Span,
    ) -> Elaborated<FxHashMap<Shape, Symbol>> {
        let mut names = FxHashMap::default();
        for variable in named {
            let (ty, cause) = self.state.subst.resolve_with_cause(variable.ty);
            let (ty, variable) = (self.expose(ty), variable.shown());
            if ty.shape() == Shape::Error {
                return Err(Reported);
            }
            if !ty.is_variable() {
                let fault = DeclarationFault::NotAVariable { variable, ty: self.shown_kind(ty) };
                return Err(self.refuse(cause.unwrap_or(span), fault));
            }
            if let Some(other) = names.insert(ty.shape(), variable) {
                return Err(self.refuse(span, DeclarationFault::SameVariable([other, variable])));
            }
        }
        Ok(names)
    }

    /// A head whose kind agrees with any use, so that its fault causes no other.
    pub(super) fn faulty_header(&mut self, name: Global, decl: &TypeDecl) -> Header {
        let unknown = Kind(Type::error());
        let mut variable = |binder: &TypeBinder| Variable {
            passed: Passed::Required,
            ..Variable::of(self.rigid(binder.name.text, unknown))
        };
        let parameters: Vec<Variable> = decl.parameters.iter().map(&mut variable).collect();
        self.kinds.spoiled.insert(name);
        Header {
            constructor: Type::con(name, unknown),
            parameters,
            result: unknown.0,
            origins: Vec::new(),
        }
    }
}

/// A parameter that a later kind mentions gives `forall k ->`, and any other an arrow.
fn kind_of(variables: &[Variable], result: Type) -> Type {
    let invisible = variables.iter().take_while(|it| it.passed != Passed::Required).count();
    let (invisible, visible) = variables.split_at(invisible);
    let kind = visible.iter().rfold(result, |rest, parameter| match rest.mentions(parameter.ty) {
        true => quantify(&[*parameter], &[], rest).to_type(),
        false => Type::function(parameter.ty.kind().0, rest),
    });
    quantify(invisible, &[], kind).to_type()
}
