//! An operator that is left out, or not marked as one.

use super::brackets::atomic;
use crate::base::Span;
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, insert, replace, surround};
use crate::infer;
use crate::program::Fault;
use crate::resolve::{Operator, ScopeError};
use crate::syntax::ast::{Expr, ExprKind, Literal};

/// Two values side by side, which read as a call: `"dear " name`, `[one two]`, `2 (x + 1)`.
pub(super) fn missing_operator(site: &mut Site, part: Part, distance: Doubt) {
    let Part::Expr(Expr { kind: ExprKind::Apply(function, arguments), span }) = part else {
        return;
    };
    let is_number = matches!(&function.kind, ExprKind::Literal(literal)
        if !matches!(literal, Literal::Char | Literal::String));
    let (takes, operators): (usize, &[&str]) = match site.type_fault() {
        _ if distance > AT_ERROR => return,
        _ if is_number => (0, &[",", " *"]),
        Some(infer::Fault::TooManyArguments { takes, .. }) if site.fault.span() == *span => {
            (*takes, if *takes == 0 { &[",", " ++", " :"] } else { &[" ++"] })
        }
        _ => return,
    };
    let mut surplus = std::iter::once(&**function).chain(arguments).skip(takes);
    let (Some(left), Some(right)) = (surplus.next(), surplus.next()) else { return };
    let is_list = |part: &Part| match part {
        Part::Expr(Expr { kind: ExprKind::List(items), .. }) => {
            items.iter().any(|item| item.span == *span)
        }
        _ => false,
    };
    let is_item = site.suspect.parts.iter().any(is_list);
    let least_doubt = if takes == 0 { 7 } else { 9 };
    for (doubt, &operator) in
        (least_doubt..).zip(operators).filter(|(_, it)| is_item || **it != ",")
    {
        let gap = if left.span.end == right.span.start { " " } else { "" };
        let mut edits = vec![insert(left.span.end, format!("{operator}{gap}"))];
        if takes > 0 {
            edits.extend(surround(Span::new(left.span.start, span.end), "(", ")"));
        }
        let (left, right) = (site.quote(left.span), site.quote(right.span));
        let message = format!("put `{}` between {left} and {right}", operator.trim());
        site.propose(distance + doubt, message, edits);
    }
}

/// The middle operand of `a < b < c`.
pub(super) fn chained_comparisons(site: &Site) -> Option<Span> {
    let Fault::Scope(ScopeError::FixityConflict { left, right }) = site.fault else { return None };
    let orders = |operator: &Operator| ["<", "<=", ">", ">="].contains(&site.text(operator.span));
    (orders(left) && orders(right)).then(|| Span::new(left.span.end, right.span.start))
}

pub(super) fn missing_conjunction(site: &mut Site) {
    let Some(middle) = chained_comparisons(site) else { return };
    let text = site.text(middle);
    let edit = insert(middle.start + text.trim_end().len() as u32, format!(" && {}", text.trim()));
    site.propose(0, "join the two comparisons with `&&`".to_owned(), [edit]);
}

/// `n mod 2` for ``n `mod` 2``.
pub(super) fn missing_backticks(site: &mut Site, part: Part, distance: Doubt) {
    let Part::Expr(Expr { kind: ExprKind::Apply(_, arguments), .. }) = part else { return };
    if let [Expr { kind: ExprKind::Var(name), span }, _, ..] = &arguments[..]
        && name.global().is_some()
        && !name.text.is_operator()
    {
        let message = format!("put `{name}` in backticks, to use it as an operator");
        site.propose(distance + 5, message, surround(*span, "`", "`"));
    }
}

/// `xs[0]` for `xs !! 0`.
pub(super) fn index(site: &mut Site, part: Part, distance: Doubt) {
    let Part::Expr(Expr { kind: ExprKind::Apply(list, arguments), .. }) = part else { return };
    if let [Expr { kind: ExprKind::List(items), span }] = &arguments[..]
        && let [position] = &items[..]
        && list.span.end == span.start
    {
        let edit = replace(*span, format!(" !! {}", atomic(site, position)));
        site.propose(distance + 4, "take the item with `!!`".to_owned(), [edit]);
    }
}
