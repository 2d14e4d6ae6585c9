//! One expression, type or query, checked in an environment.

use super::constraints::Member;
use super::driver::Driver;
use super::kinds::{Kinded, Mark, Variable, free_variables, types_of};
use super::{Setting, TypeError};
use crate::base::{Span, Symbol};
use crate::syntax::ast::{Expr, ExprKind, Home, Name, TypeExpr, TypeKind};
use crate::types::{Has, Kind, PRIMITIVE, Pred, Scheme, Type};

/// `givens => goals`. Plain variables are rigid, and unknowns such as `?t` are metas.
pub struct Query {
    pub givens: Vec<Pred>,
    pub goals: Vec<Pred>,
    pub unknowns: Vec<(Symbol, Type)>,
}

fn ask<T>(
    setting: Setting,
    span: Span,
    question: impl FnOnce(&mut Driver) -> T,
) -> Result<T, Vec<TypeError>> {
    let mut driver = Driver::new(setting);
    driver.enter_declaration(None, span);
    let answer = question(&mut driver);
    if driver.blame.errors.is_empty() { Ok(answer) } else { Err(driver.blame.errors) }
}

/// The most general type of an expression. The monomorphism restriction does not apply.
pub fn type_of(setting: Setting, expr: &Expr) -> Result<Type, Vec<TypeError>> {
    ask(setting, expr.span, |driver| match &expr.kind {
        ExprKind::Var(name) | ExprKind::Con(name) => driver.use_of(name),
        _ => driver.type_of_expression(expr),
    })
}

/// The kind of a type. A synonym may lack arguments here.
pub fn kind_of(setting: Setting, ty: &TypeExpr) -> Result<Kind, Vec<TypeError>> {
    ask(setting, ty.span, |driver| driver.asked_type(ty).1)
}

/// A type with its synonyms expanded and its families reduced, and its kind.
pub fn normal_form_of(setting: Setting, ty: &TypeExpr) -> Result<(Type, Kind), Vec<TypeError>> {
    ask(setting, ty.span, |driver| {
        let (ty, kind) = driver.asked_type(ty);
        (driver.normalise(ty).expand(), kind)
    })
}

pub fn elaborate_query(setting: Setting, query: &TypeExpr) -> Result<Query, Vec<TypeError>> {
    ask(setting, query.span, |driver| {
        driver.allows_equalities = true;
        driver.deeper(|driver, mark| driver.query(query, mark))
    })
}

impl Driver<'_> {
    pub(super) fn type_of_expression(&mut self, expr: &Expr) -> Type {
        self.scope.level = 1;
        let ty = self.infer(expr);
        self.scope.level = 0;
        let binder =
            Name { qualifier: None, text: Symbol::new("it"), span: expr.span, home: Home::Unknown };
        let raised = std::mem::take(&mut self.wanted);
        let types = self.generalise(&[Member { binder, ty }], raised, None, 0);
        self.report_holes();
        let residue = std::mem::take(&mut self.wanted);
        self.finish(residue);
        types.first().copied().unwrap_or_else(Type::error)
    }

    /// The kinds of the type's own variables default as in a signature. The rest stays general.
    fn asked_type(&mut self, written: &TypeExpr) -> (Type, Kind) {
        self.allows_equalities = true;
        self.kinds.reading.allows_partial_synonyms = true;
        self.kinds.reading.allows_wildcards = true;
        self.deeper(|driver, mark| {
            let variables = driver.bind_rigid(&driver.implicit_binders(written));
            let Ok(Kinded { ty, kind }) = driver.infer_kind(written) else {
                return (Type::error(), Kind::star());
            };
            driver.generalise_kinds(&types_of(&variables), |_| false, mark, written.span);
            let is_representation = |it: Type| it.kind().0 == PRIMITIVE.runtime_rep;
            driver.generalise_kinds(&[kind], |it| !is_representation(it), mark, written.span);
            let unknowns = driver.unknowns_in(&[kind], mark);
            let kind = Scheme::quantify(&unknowns, &[], driver.apply(kind)).to_type();
            (driver.apply(ty), Kind(kind.expand()))
        })
    }

    fn query(&mut self, query: &TypeExpr, mark: Mark) -> Query {
        let (givens, goals) = match &query.kind {
            TypeKind::Qualified(givens, goals) => (&givens[..], conjuncts(goals)),
            _ => (&[][..], conjuncts(query)),
        };
        let variables = self.bind_rigid(&free_variables([query], |_| false));
        let mut read = |written: &[TypeExpr]| -> Vec<Type> {
            let preds = written.iter().flat_map(|it| self.predicates(it).unwrap_or_default());
            preds.map(|pred| pred.0).collect()
        };
        let (givens, goals) = (read(givens), read(goals));
        let parts = [types_of(&variables), givens.clone(), goals.clone()].concat();
        let is_unknown = |it: &&Variable| it.shown().as_str().starts_with('?');
        let unknowns: Vec<Variable> = variables.iter().filter(is_unknown).copied().collect();
        self.fix_unknowns(&types_of(&unknowns), mark, query.span);
        let open = self.generalise_kinds(&parts, |_| false, mark, query.span);
        self.make_rigid(&types_of(&open), query.span);
        let to_meta = |it: &Variable| {
            let rigid = self.apply(it.ty);
            (it.shown(), rigid, self.meta(rigid.kind()))
        };
        let unknowns: Vec<(Symbol, Type, Type)> = unknowns.iter().map(to_meta).collect();
        let to_meta = |variable: Type| {
            unknowns.iter().find(|it| it.1 == variable).map_or(variable, |it| it.2)
        };
        let mut finish = |preds: Vec<Type>| {
            preds.into_iter().map(|it| Pred(self.apply(it).replace(Has::RIGID, to_meta))).collect()
        };
        Query {
            givens: finish(givens),
            goals: finish(goals),
            unknowns: unknowns.iter().map(|&(name, _, meta)| (name, meta)).collect(),
        }
    }
}

/// The predicates of `()`, `Eq a` or `(Eq a, Show b)`.
fn conjuncts(goals: &TypeExpr) -> &[TypeExpr] {
    match &goals.without_parens().kind {
        TypeKind::Tuple(several) => several,
        _ => std::slice::from_ref(goals),
    }
}
