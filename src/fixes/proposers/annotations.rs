//! An annotation for a type that nothing decides.

use crate::fixes::parts::Part;
use crate::fixes::site::{Doubt, Site, insert, surround};
use crate::infer::Fault;
use crate::syntax::ast::{Expr, ExprKind};

/// Types to show the annotation with. Only the user knows which one is meant.
const EXAMPLES: &[&str] = &["Int", "[Int]", "Maybe Int", "IO Int", "Double", "String"];
const MOST_PLACES: usize = 12;

pub(super) fn missing_annotation(site: &mut Site) {
    let Some(Fault::Ambiguous { .. }) = site.type_fault() else { return };
    let is_function = |expr: &Expr| {
        site.suspect.parts.iter().any(|part| match part {
            Part::Expr(Expr { kind: ExprKind::Apply(function, _), .. }) => {
                function.span == expr.span
            }
            Part::Expr(Expr { kind: ExprKind::Infix(parts), .. }) => parts[1].span == expr.span,
            _ => false,
        })
    };
    let place = |(part, distance)| match part {
        Part::Expr(expr) if !is_function(expr) => Some((expr, distance)),
        _ => None,
    };
    let places: Vec<(&Expr, Doubt)> =
        site.nearest_parts().into_iter().filter_map(place).take(MOST_PLACES).collect();
    for (rank, (expr, _)) in (0..).zip(&places) {
        let inner = match &expr.kind {
            ExprKind::Paren(inner) => inner.span,
            _ if places.iter().any(
                |(it, _)| matches!(&it.kind, ExprKind::Paren(inner) if inner.span == expr.span),
            ) =>
            {
                continue;
            }
            _ => expr.span,
        };
        for (choice, ty) in (0..).zip(EXAMPLES) {
            let edits = match inner == expr.span {
                true => surround(inner, "(", &format!(" :: {ty})")).to_vec(),
                false => vec![insert(inner.end, format!(" :: {ty}"))],
            };
            let message =
                format!("say which type {} has; `{ty}` is one that checks", site.quote(inner));
            // So far apart that only the first to pass is shown.
            site.propose(3 + 3 * (rank + choice * MOST_PLACES as Doubt), message, edits);
        }
    }
}
