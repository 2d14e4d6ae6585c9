//! A value that needs converting or wrapping, as with `fromIntegral`.

use super::brackets::is_atom;
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, insert, surround};
use crate::infer::{Cause, Fault};
use crate::report::Edit;
use crate::syntax::ast::{Expr, ExprKind};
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
