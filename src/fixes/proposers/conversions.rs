//! A value that needs converting or wrapping, as with `fromIntegral`.

use super::brackets::is_atom;
use super::imports::import_edit;
use crate::base::{Global, Symbol};
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, insert, surround};
use crate::infer::{Because, Cause, Fault};
use crate::report::Edit;
use crate::resolve::Namespace;
use crate::syntax::ast::{Expr, ExprKind, Stmt};
use crate::types::Type;

const NUMERIC: &[&str] = &[
    "Int",
    "Integer",
    "Word",
    "Float",
    "Double",
    "Ratio",
    "Integral",
    "Fractional",
    "Floating",
    "RealFrac",
];

/// Functions that mend a mismatch in which this type is expected.
const WRAPPERS: &[(&str, &str, Doubt)] =
    &[("[]", "show", 12), ("Maybe", "Just", 8), ("IO", "return", 7)];

/// Functions that run an action in a monad that is built on the action's, with their modules.
const LIFTS: &[(&[&str], &str, Doubt)] = &[
    (&["liftIO"], "Control.Monad.IO.Class", 1),
    (&["lift"], "Control.Monad.Trans", 2),
    (&["lift", "lift"], "Control.Monad.Trans", 5),
    (&["lift", "lift", "lift"], "Control.Monad.Trans", 8),
];

/// Monads whose values are data too, which a program may well mean to wrap.
const CONTAINERS: &[&str] = &["[]", "Maybe", "Either", "NonEmpty", "->", "(,)"];

pub(super) fn missing_conversion(site: &mut Site, part: Part, distance: Doubt) {
    let Part::Expr(expr) = part else { return };
    let mut types = site.type_fault().map(Fault::types).unwrap_or_default();
    if let Some(Fault::MissingInstance { goal, .. }) = site.type_fault()
        && matches!(goal.cause, Cause::Literal)
    {
        types.extend(goal.failed.arguments());
    }
    let is_named =
        |ty: &Type, name: &str| ty.constructor().is_some_and(|it| it.name.as_str() == name);
    let involves = |name: &str| types.iter().any(|ty| is_named(ty, name));
    if NUMERIC.iter().any(|name| involves(name)) {
        from_integral(site, expr, distance);
    }
    if expr.span == site.fault.span() && is_monadic(site, &[]) {
        lifted(site, expr, distance);
    }
    // A wrapped action is never run, and a wrapped statement does nothing.
    if is_monadic(site, CONTAINERS) || is_discarded(site, expr) {
        return;
    }
    if !site.suspect.is_pinned
        || distance > AT_ERROR
        || expr.span != site.fault.span() && !is_computed(expr)
    {
        return;
    }
    for &(_, function, doubt) in WRAPPERS.iter().filter(|(name, ..)| involves(name)) {
        apply(site, expr, function, distance + doubt);
    }
    if involves("[]") {
        let message = format!("make a list of {}", site.quote(expr.span));
        site.propose(distance + 9, message, surround(expr.span, "[", "]"));
    }
}

/// Whether the error is that a value of one monad stands where another type is expected.
fn is_monadic(site: &Site, except: &[&str]) -> bool {
    let Some(Fault::Mismatch(mismatch)) = site.type_fault() else { return false };
    let actual = mismatch.actual.expand();
    if actual.head() == mismatch.expected.expand().head() && !except.is_empty() {
        return false;
    }
    let Some(constructor) = actual.constructor() else { return !actual.arguments().is_empty() };
    let mut monads = site.module.environment.classes().instances(Global::core("Monad"));
    !except.contains(&constructor.name.as_str())
        && monads.any(|monad| {
            let arguments = monad.scheme().body().arguments();
            arguments.iter().any(|it| it.constructor() == Some(constructor))
        })
}

/// Whether the expression is a statement whose result nothing looks at.
fn is_discarded(site: &Site, expr: &Expr) -> bool {
    let is_it = |statement: &Stmt| matches!(statement, Stmt::Expr(it) if it.span == expr.span);
    let is_statement = |part: &Part| matches!(part, Part::Statement(it) if is_it(it));
    matches!(site.type_fault(), Some(Fault::Mismatch(it)) if it.because == Because::Statement)
        && site.suspect.parts.iter().any(is_statement)
}

fn lifted(site: &mut Site, expr: &Expr, distance: Doubt) {
    for &(functions, module, doubt) in LIFTS {
        let name = functions[0];
        let function = match functions {
            [only] => (*only).to_owned(),
            several => format!("({})", several.join(" . ")),
        };
        let mut edits = applying(site, expr, &function);
        let mut message = format!("apply `{}` to {}", functions.join(" . "), site.quote(expr.span));
        let is_missing = site.module.scope.get(Namespace::Value, None, Symbol::new(name)).is_none();
        if is_missing {
            edits.extend(import_edit(site, &format!("import {module} ({name})")));
            message += &format!(", and import it from `{module}`");
        }
        site.propose(distance + doubt + 3 * Doubt::from(is_missing), message, edits);
    }
}

fn is_computed(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Var(name) => !name.text.is_operator(),
        kind => matches!(kind, ExprKind::Apply(..) | ExprKind::Paren(_)),
    }
}

/// For one value, or for both operands, as in a mean of whole numbers.
fn from_integral(site: &mut Site, expr: &Expr, distance: Doubt) {
    match &expr.kind {
        _ if is_computed(expr) => apply(site, expr, "fromIntegral", distance + 5),
        ExprKind::Infix(parts) if is_computed(&parts[0]) && is_computed(&parts[2]) => {
            let edits = [&parts[0], &parts[2]].map(|it| applying(site, it, "fromIntegral"));
            let message =
                format!("apply `fromIntegral` to both sides of {}", site.quote(parts[1].span));
            site.propose(distance + 9, message, edits.concat());
        }
        _ => {}
    }
}

fn apply(site: &mut Site, expr: &Expr, function: &str, doubt: Doubt) {
    let message = format!("apply `{function}` to {}", site.quote(expr.span));
    site.propose(doubt, message, applying(site, expr, function));
}

fn applying(site: &Site, expr: &Expr, function: &str) -> Vec<Edit> {
    let is_argument = |part: &Part| match part {
        Part::Expr(Expr { kind: ExprKind::Apply(_, arguments), span }) => {
            span.contains(expr.span) && arguments.iter().any(|it| it.span == expr.span)
        }
        _ => false,
    };
    if !is_atom(expr) {
        surround(expr.span, &format!("{function} ("), ")").to_vec()
    } else if site.suspect.parts.iter().any(is_argument) {
        surround(expr.span, &format!("({function} "), ")").to_vec()
    } else {
        vec![insert(expr.span.start, format!("{function} "))]
    }
}
