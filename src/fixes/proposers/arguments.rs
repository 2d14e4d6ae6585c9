//! Arguments that are swapped, extra, missing or wrongly tupled.

use crate::base::Span;
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, insert, replace, surround};
use crate::infer::Fault;
use crate::syntax::ast::{Expr, ExprKind, Name, PatKind};
use crate::types::Type;

/// A call with more arguments than this is left alone.
const MOST_ARGUMENTS: usize = 12;

/// The arguments of a prefix call, constructor pattern or equation, after the span of its head.
fn call(part: Part) -> Option<(Span, Vec<Span>)> {
    let (head, arguments): (Span, Vec<Span>) = match part {
        Part::Expr(Expr { kind: ExprKind::Apply(function, arguments), .. }) => {
            (function.span, arguments.iter().map(|argument| argument.span).collect())
        }
        Part::Pat(pattern) => match &pattern.kind {
            PatKind::Con(name, parts) => (name.span, parts.iter().map(|it| it.span).collect()),
            _ => return None,
        },
        Part::Clause(clause) if !clause.infix => {
            let start = clause.span.start;
            (Span::new(start, start), clause.patterns.iter().map(|it| it.span).collect())
        }
        _ => return None,
    };
    let is_prefix = arguments.first().is_none_or(|first| head.start < first.start);
    (is_prefix && arguments.len() <= MOST_ARGUMENTS).then_some((head, arguments))
}

pub(super) fn swapped(site: &mut Site, part: Part, distance: Doubt) {
    let (doubt, what, spans) = match (part, call(part)) {
        (Part::Expr(_), Some((_, arguments))) => (2, "arguments", arguments),
        (_, Some((_, arguments))) => (7, "patterns", arguments),
        (Part::Expr(expr), None) => match &expr.kind {
            ExprKind::Infix(parts) => (5, "operands", vec![parts[0].span, parts[2].span]),
            ExprKind::Tuple(parts) if parts.len() <= 4 => {
                (7, "components", parts.iter().map(|it| it.span).collect())
            }
            _ => return,
        },
        _ => return,
    };
    for (place, &one) in spans.iter().enumerate() {
        for (between, &other) in (0..3).zip(&spans[place + 1..]) {
            let message = format!("swap the {what} {} and {}", site.quote(one), site.quote(other));
            let edits = [replace(one, site.text(other)), replace(other, site.text(one))];
            let distance = distance.min(site.distance(one)).min(site.distance(other));
            site.propose(distance + doubt + 3 * between, message, edits);
        }
    }
}

pub(super) fn extra(site: &mut Site, part: Part, distance: Doubt) {
    let Some((head, arguments)) = call(part) else { return };
    // Dropping text often makes a program check, and seldom makes it the one that was meant. So
    // it takes an error that counts this very call, or a call at the error that keeps an argument.
    let is_here = site.fault.span().start == part.span().start;
    let (what, is_counted) = match (part, site.type_fault()) {
        (Part::Expr(_), _) if arguments.len() < 2 => return,
        (Part::Expr(_), Some(Fault::TooManyArguments { .. })) if is_here => ("argument", true),
        (Part::Expr(_), _) if site.suspect.is_pinned && distance <= AT_ERROR => ("argument", false),
        (Part::Pat(_), Some(Fault::ConstructorArity { .. })) if is_here => ("pattern", true),
        (Part::Clause(_), Some(Fault::TooManyPatterns { .. })) => ("pattern", true),
        _ => return,
    };
    let ends = std::iter::once(head).chain(arguments.iter().copied()).map(|span| span.end);
    for (previous, &argument) in ends.zip(&arguments).collect::<Vec<_>>().into_iter().rev() {
        // An equation's name is not in its clause, so only the space before the pattern goes.
        let between = site.text(Span::new(previous, argument.start));
        let start = previous + between.trim_end_matches(' ').len() as u32;
        let message = format!("remove the {what} {}", site.quote(argument));
        let doubt = if is_counted { 10 } else { 20 } + (argument.end - argument.start).min(80) / 8;
        site.propose(distance + doubt, message, [replace(Span::new(start, argument.end), "")]);
    }
}

pub(super) fn missing(site: &mut Site, part: Part, distance: Doubt) {
    let (head, arguments) = match (part, call(part)) {
        _ if distance > AT_ERROR => return,
        (Part::Clause(_), _) => return,
        (_, Some(call)) => call,
        _ if part.used_name().is_some_and(|name| !name.text.is_operator()) => {
            (part.span(), Vec::new())
        }
        _ => return,
    };
    let fillers = match part {
        Part::Expr(_) => fillers(site, head),
        _ => vec![("_".to_owned(), 6)],
    };
    for (filler, doubt) in fillers {
        let message = format!("give {} the argument `{filler}`", site.quote(head));
        for before in arguments.iter().rev().chain([&head]) {
            let edit = insert(before.end, format!(" {filler}"));
            site.propose(distance + doubt, message.clone(), [edit]);
        }
        if arguments.is_empty() {
            site.propose(distance + doubt, message, surround(head, "(", &format!(" {filler})")));
        }
    }
}

/// What a missing argument may be: a local variable, above all an unused one. Failing that,
/// `undefined` shows where it goes.
fn fillers(site: &Site, call: Span) -> Vec<(String, Doubt)> {
    const MOST_LOCALS: usize = 6;
    let (is_pinned, lacks_argument) = (site.suspect.is_pinned, lacks_argument(site));
    let locals = if is_pinned || lacks_argument { site.locals(call) } else { Vec::new() };
    let filler =
        |local: &Name| (local.text.prefix_form(), if site.is_used(local) { 13 } else { 8 });
    let placeholder = (is_pinned && lacks_argument).then(|| ("undefined".to_owned(), 45));
    locals.into_iter().take(MOST_LOCALS).map(filler).chain(placeholder).collect()
}

/// Whether a function stands where none is expected.
fn lacks_argument(site: &Site) -> bool {
    let is_function = |ty: Type| ty.as_function().is_some();
    match site.type_fault() {
        Some(Fault::Mismatch(it)) => is_function(it.clash.parts[1]),
        Some(Fault::MissingInstance { goal, .. }) => {
            goal.failed.arguments().into_iter().any(is_function)
        }
        _ => false,
    }
}

/// `f (a, b)` for `f a b`, and the reverse.
pub(super) fn tupled(site: &mut Site, part: Part, distance: Doubt) {
    let Part::Expr(Expr { kind: ExprKind::Apply(_, arguments), .. }) = part else { return };
    match &arguments[..] {
        [Expr { kind: ExprKind::Tuple(components), span }] => {
            let atoms = components.iter().map(|it| super::brackets::atomic(site, it));
            let text = atoms.collect::<Vec<_>>().join(" ");
            let message = "pass the components as separate arguments".to_owned();
            site.propose(distance + 6, message, [replace(*span, text)]);
        }
        [first, .., last] if arguments.len() <= 4 => {
            let texts: Vec<&str> = arguments.iter().map(|it| site.text(it.span)).collect();
            let edit = replace(first.span.to(last.span), format!("({})", texts.join(", ")));
            site.propose(distance + 8, "pass the arguments as one tuple".to_owned(), [edit]);
        }
        _ => {}
    }
}
