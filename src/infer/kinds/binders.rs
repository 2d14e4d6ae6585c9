//! Bringing type variables into scope, and quantifying over them again.

use super::{Elaborated, Needs, free_variables};
use crate::base::{Span, Symbol};
use crate::infer::driver::Driver;
use crate::infer::{DeclarationFault, Misplaced};
use crate::syntax::ast::{Passed, TypeBinder, TypeExpr, TypeKind};
use crate::types::{Binder, Has, Kind, PRIMITIVE, Pred, Scheme, Shape, Type};
use rustc_hash::{FxHashMap, FxHashSet};

/// A rigid variable or a meta that is going to be quantified.
#[derive(Clone, Copy)]
pub(in crate::infer) struct Variable {
    pub ty: Type,
    pub name: Option<Symbol>,
    pub passed: Passed,
}

impl Variable {
    /// A variable that is specified if the user named it.
    pub fn of(ty: Type) -> Variable {
        let name = if let Shape::Rigid(rigid) = ty.shape() { Some(rigid.name) } else { None };
        Variable { ty, name, passed: name.map_or(Passed::Inferred, |_| Passed::Specified) }
    }

    pub fn shown(&self) -> Symbol {
        self.name.unwrap_or_else(|| Symbol::new("k"))
    }
}

pub(in crate::infer) fn types_of(variables: &[Variable]) -> Vec<Type> {
    variables.iter().map(|variable| variable.ty).collect()
}

/// [`Scheme::quantify`], which keeps each variable's name and how it is passed.
pub(in crate::infer) fn quantify(variables: &[Variable], context: &[Pred], body: Type) -> Scheme {
    let scheme = Scheme::quantify(&types_of(variables), context, body);
    let pairs = || scheme.binders().iter().zip(variables);
    if pairs().all(|(binder, it)| (binder.name, binder.passed) == (it.name, it.passed)) {
        return scheme;
    }
    let binders =
        pairs().map(|(binder, it)| Binder { name: it.name, passed: it.passed, ..*binder });
    Scheme::new(&binders.collect::<Vec<_>>(), scheme.context(), scheme.body())
}

/// `forall variables. context => body`, before the variables are quantified.
pub(in crate::infer) struct Open {
    pub variables: Vec<Variable>,
    pub context: Vec<Pred>,
    pub body: Type,
}

impl Open {
    pub fn parts(&self) -> Vec<Type> {
        let variables = self.variables.iter().map(|it| it.ty);
        variables.chain(self.context.iter().map(|pred| pred.0)).chain([self.body]).collect()
    }
}

impl Driver<'_> {
    /// The variables of some types that are not in scope.
    pub(in crate::infer) fn unbound_in<'t>(
        &self,
        types: impl IntoIterator<Item = &'t TypeExpr>,
    ) -> Vec<TypeBinder> {
        free_variables(types, |name| self.scope.type_variables.contains_key(name))
    }

    /// The variables that a signature quantifies without saying so: none, if it has a `forall`.
    pub(in crate::infer) fn implicit_binders(&self, written: &TypeExpr) -> Vec<TypeBinder> {
        match &written.kind {
            TypeKind::Forall(binders, _) if !binders.iter().any(is_required) => Vec::new(),
            _ => self.unbound_in([written]),
        }
    }

    /// The kind of a binder. An annotation stands behind a variable, so an error can point at it.
    pub(in crate::infer) fn binder_kind(&mut self, binder: &TypeBinder) -> Kind {
        let Some(written) = &binder.kind else { return Kind(self.unknown_kind()) };
        let kind = self.written_kind(written);
        if self.kinds.is_trusted {
            return Kind(kind);
        }
        let stand_in = self.unknown_kind();
        if let Shape::Meta(meta) = stand_in.shape() {
            self.state.subst.bind(meta, kind.expand(), written.span);
        }
        Kind(stand_in)
    }

    /// Brings binders into scope as rigid variables.
    pub(in crate::infer) fn bind_rigid(&mut self, binders: &[TypeBinder]) -> Vec<Variable> {
        self.bind_each(binders, Self::rigid)
    }

    /// Brings binders into scope as names for whatever types they turn out to be.
    pub(in crate::infer) fn bind_flexible(&mut self, binders: &[TypeBinder]) -> Vec<Variable> {
        self.bind_each(binders, |driver, _, kind| driver.meta(kind))
    }

    /// As [`Driver::bind_flexible`], in a declaration, where messages call them by their names.
    pub(in crate::infer) fn bind_named(&mut self, binders: &[TypeBinder]) -> Vec<Variable> {
        self.bind_each(binders, Self::named_meta)
    }

    /// In a draft, the variables of two declarations or constructors may still prove the same.
    pub(in crate::infer) fn bind_own(&mut self, binders: &[TypeBinder]) -> Vec<Variable> {
        if self.kinds.reading.is_draft {
            self.bind_named(binders)
        } else {
            self.bind_rigid(binders)
        }
    }

    pub(in crate::infer) fn named_meta(&mut self, name: Symbol, kind: Kind) -> Type {
        let variable = self.meta(kind);
        self.kinds.names.insert(self.state.supply, name);
        variable
    }

    fn bind_each(
        &mut self,
        binders: &[TypeBinder],
        make: impl Fn(&mut Self, Symbol, Kind) -> Type,
    ) -> Vec<Variable> {
        let bind = |binder: &TypeBinder| {
            let (name, kind) = (binder.name.text, self.binder_kind(binder));
            let ty = make(self, name, kind);
            self.scope.type_variables.insert(name, ty);
            Variable { ty, name: Some(name), passed: binder.passed }
        };
        binders.iter().map(bind).collect()
    }

    /// Reads the `forall` and the context that a type starts with, and leaves its variables in scope.
    pub(super) fn open_scheme(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated<Open> {
        let (variables, inner) = match &written.kind {
            TypeKind::Forall(binders, body) => (self.bind_rigid(binders), &**body),
            _ => (Vec::new(), written),
        };
        let TypeKind::Qualified(context, body) = &inner.without_parens().kind else {
            return Ok(Open {
                variables,
                context: Vec::new(),
                body: self.elaborate(inner, needs)?,
            });
        };
        let preds = self.elaborate_context(context)?;
        if context.is_empty() || self.expose(needs.kind) == PRIMITIVE.constraint {
            return Ok(Open { variables, context: preds, body: self.elaborate(body, needs)? });
        }
        let body = self.elaborate(body, Needs::value())?;
        self.expect_kind(written.span, PRIMITIVE.star, needs)?;
        Ok(Open { variables, context: preds, body })
    }

    /// A `forall` or a context inside a type.
    pub(super) fn inner_scheme(&mut self, written: &TypeExpr, needs: Needs) -> Elaborated {
        let raised = self.wanted.len();
        let open = self.scoped(|driver| {
            driver.scope.level += 1;
            driver.open_scheme(written, needs)
        })?;
        if open.variables.iter().any(|it| it.passed == Passed::Inferred)
            && open.variables.iter().any(|it| it.passed == Passed::Required)
        {
            return Err(self.refuse(written.span, Misplaced::InferredBinder));
        }
        if self.wanted.len() > raised {
            let equalities = self.wanted.split_off(raised);
            let residue = self.solve(equalities);
            self.wanted.extend(residue);
        }
        let open = self.substituted(open);
        self.check_unknowns_in_scope(&open.variables, &open.parts(), written.span)?;
        self.close_scheme(open, written.span).map(Scheme::to_type)
    }

    pub(in crate::infer) fn substitute_variables(&mut self, variables: &mut [Variable]) {
        variables.iter_mut().for_each(|variable| variable.ty = self.apply(variable.ty));
    }

    pub(in crate::infer) fn substituted(&mut self, mut open: Open) -> Open {
        self.substitute_variables(&mut open.variables);
        open.context.iter_mut().for_each(|pred| *pred = self.apply_pred(*pred));
        Open { body: self.apply(open.body), ..open }
    }

    /// Quantifies a substituted scheme, if each kind is in the scope of the variables in it.
    pub(in crate::infer) fn close_scheme(&mut self, open: Open, span: Span) -> Elaborated<Scheme> {
        self.check_telescope(&open.variables, span)?;
        let kind = open.body.kind().0;
        // A type with a context is lifted, also under several `forall`s.
        let mut inner = std::iter::successors(open.body.as_scheme(), |it| it.body().as_scheme());
        let has_context = !open.context.is_empty() || inner.any(|it| !it.context().is_empty());
        if !has_context && kind.has(Has::VARIABLE) {
            let free = kind.variables(Has::VARIABLE);
            if let Some(variable) = open.variables.iter().find(|it| free.contains(&it.ty)) {
                let fault = DeclarationFault::EscapingKind { variable: variable.shown(), kind };
                return Err(self.refuse(span, fault));
            }
        }
        Ok(quantify(&open.variables, &open.context, open.body))
    }

    /// Each variable must come after those in its kind.
    pub(in crate::infer) fn check_telescope(
        &mut self,
        variables: &[Variable],
        span: Span,
    ) -> Elaborated<()> {
        if !variables.iter().any(|it| it.ty.kind().0.has(Has::VARIABLE)) {
            return Ok(());
        }
        let mut later: FxHashMap<Shape, &Variable> = FxHashMap::default();
        for variable in variables.iter().rev() {
            later.insert(variable.ty.shape(), variable);
            let mentioned = variable.ty.kind().0.variables(Has::VARIABLE);
            if let Some(other) = mentioned.iter().find_map(|it| later.get(&it.shape())) {
                let (variable, mentions) = (variable.name, other.shown());
                return Err(self.refuse(span, DeclarationFault::Telescope { variable, mentions }));
            }
        }
        Ok(())
    }

    /// A kind that is still unknown will be quantified outside `variables`, so it cannot need them.
    pub(in crate::infer) fn check_unknowns_in_scope(
        &mut self,
        variables: &[Variable],
        parts: &[Type],
        span: Span,
    ) -> Elaborated<()> {
        if self.kinds.reading.is_draft {
            return Ok(());
        }
        let unknowns = parts.iter().flat_map(|part| part.variables(Has::META));
        let needed = Vec::from_iter(unknowns.flat_map(|it| it.kind().0.variables(Has::RIGID)));
        match variables.iter().find(|variable| needed.contains(&variable.ty)) {
            Some(it) => Err(self.refuse(
                span,
                DeclarationFault::Telescope { variable: None, mentions: it.shown() },
            )),
            None => Ok(()),
        }
    }
}

fn is_required(binder: &TypeBinder) -> bool {
    binder.passed == Passed::Required
}

/// Substituted variables in their own order, except that each follows those in its kind.
pub(in crate::infer) fn in_dependency_order(variables: Vec<Variable>) -> Vec<Variable> {
    if !variables.iter().any(|it| it.ty.kind().0.has(Has::VARIABLE)) {
        return variables;
    }
    let by_shape: FxHashMap<Shape, Variable> =
        variables.iter().map(|it| (it.ty.shape(), *it)).collect();
    let mut placed = FxHashSet::default();
    let all = variables.iter().flat_map(|variable| variable.ty.variables(Has::VARIABLE));
    all.filter(|it| placed.insert(it.shape()))
        .filter_map(|it| by_shape.get(&it.shape()).copied())
        .collect()
}
