//! One expression, type or query, checked in an environment.

use super::constraints::Member;
use super::driver::Driver;
use super::kinds::{KindScope, free_variables};
use super::{Setting, TypeError};
use crate::base::{Span, Symbol};
use crate::syntax::ast::{Expr, ExprKind, Home, Name, TypeExpr, TypeKind};
use crate::types::{Has, Kind, Pred, Type};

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
    ask(setting, expr.span, |driver| {
        if let ExprKind::Var(name) | ExprKind::Con(name) = &expr.kind {
            return driver.use_of(name);
        }
        driver.scope.level = 1;
        let ty = driver.infer(expr);
        driver.scope.level = 0;
        let binder =
            Name { qualifier: None, text: Symbol::new("it"), span: expr.span, home: Home::Unknown };
        let raised = std::mem::take(&mut driver.wanted);
        let types = driver.generalise(&[Member { binder, ty }], raised, None, 0);
        driver.report_holes();
        let residue = std::mem::take(&mut driver.wanted);
        driver.finish(residue);
        types.first().copied().unwrap_or_else(Type::error)
    })
}

/// The kind of a type. A synonym may lack arguments here.
pub fn kind_of(setting: Setting, ty: &TypeExpr) -> Result<Kind, Vec<TypeError>> {
    ask(setting, ty.span, |driver| {
        let kind = driver.unknown_kind();
        driver.check_signature_kinds(ty, kind, &KindScope::default());
        driver.settle(kind)
    })
}

/// The predicates of `()`, `Eq a` or `(Eq a, Show b)`.
fn conjuncts(goals: &TypeExpr) -> &[TypeExpr] {
    match &goals.without_parens().kind {
        TypeKind::Tuple(several) => several,
        TypeKind::Con(name) if name.text.as_str() == "()" => &[],
        _ => std::slice::from_ref(goals),
    }
}

pub fn elaborate_query(setting: Setting, query: &TypeExpr) -> Result<Query, Vec<TypeError>> {
    ask(setting, query.span, |driver| {
        driver.allows_equalities = true;
        let (givens, goals) = match &query.kind {
            TypeKind::Qualified(givens, goals) => (&givens[..], conjuncts(goals)),
            _ => (&[][..], conjuncts(query)),
        };
        let (binders, mut scope) = (free_variables(query, |_| false), KindScope::default());
        driver.bind_kinds(&binders, &mut scope);
        driver.check_context_kinds(givens, &scope);
        driver.check_context_kinds(goals, &scope);
        let variables = driver.bind_rigid(&binders);

        let named = binders.iter().map(|binder| binder.name.text).zip(variables);
        let unknowns: Vec<(Symbol, Type, Type)> = named
            .filter(|(name, _)| name.as_str().starts_with('?'))
            .map(|(name, rigid)| (name, rigid, driver.meta(rigid.kind())))
            .collect();
        let to_meta = |variable: Type| {
            unknowns.iter().find(|it| it.1 == variable).map_or(variable, |it| it.2)
        };
        let mut build = |written: &[TypeExpr]| {
            let preds = driver.build_context(written).into_iter();
            preds.map(|(_, pred)| Pred(pred.0.replace(Has::RIGID, to_meta))).collect()
        };
        let (givens, goals) = (build(givens), build(goals));
        Query {
            givens,
            goals,
            unknowns: unknowns.iter().map(|&(name, _, meta)| (name, meta)).collect(),
        }
    })
}
