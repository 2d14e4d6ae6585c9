//! A value that needs converting or wrapping, as with `fromIntegral`.

use super::brackets::is_atom;
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, insert, surround};
use crate::infer::Fault;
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
    let types = site.type_fault().map(Fault::types).unwrap_or_default();
    let is_named =
        |ty: &Type, name: &str| ty.constructor().is_some_and(|it| it.name.as_str() == name);
    let involves = |name: &str| types.iter().any(|ty| is_named(ty, name));
    let is_computed = match &expr.kind {
        ExprKind::Var(name) => !name.text.is_operator(),
        kind => matches!(kind, ExprKind::Apply(..) | ExprKind::Paren(_)),
    };
    if is_computed && NUMERIC.iter().any(|name| involves(name)) {
        apply(site, expr, "fromIntegral", distance + 5);
    }
    if !site.suspect.is_pinned
        || distance > AT_ERROR
        || expr.span != site.fault.span() && !is_computed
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

fn apply(site: &mut Site, expr: &Expr, function: &str, doubt: Doubt) {
    let is_argument = |part: &Part| match part {
        Part::Expr(Expr { kind: ExprKind::Apply(_, arguments), span }) => {
            span.contains(expr.span) && arguments.iter().any(|it| it.span == expr.span)
        }
        _ => false,
    };
    let edits = if !is_atom(expr) {
        surround(expr.span, &format!("{function} ("), ")").to_vec()
    } else if site.suspect.parts.iter().any(is_argument) {
        surround(expr.span, &format!("({function} "), ")").to_vec()
    } else {
        vec![insert(expr.span.start, format!("{function} "))]
    };
    site.propose(doubt, format!("apply `{function}` to {}", site.quote(expr.span)), edits);
}
