//! The names in scope that fit a hole.

use crate::base::Span;
use crate::fixes::parts::Part;
use crate::fixes::site::Site;
use crate::fixes::trial::Verified;
use crate::infer;
use crate::program::Fault;
use crate::syntax::ast::Stmt;
use crate::types::{Binder, Has, Meta, Shape, Subst, Type};

pub(super) fn fitting_names(site: &mut Site) {
    let Some(infer::Fault::Hole { name, ty, .. }) = site.type_fault() else { return };
    if *ty == Type::error() {
        return;
    }
    let module = site.module;
    let is_own = |spelling: &str| {
        site.type_error().and_then(|it| it.binding).is_some_and(|it| it.text.as_str() == spelling)
    };
    let mut globals = Vec::new();
    for (spelling, global) in module.scope.values() {
        let Some(found) = module.environment.value(global).filter(|it| may_fit(*it, *ty)) else {
            continue;
        };
        let text = if global.name.is_operator() { format!("({spelling})") } else { spelling };
        // The user's own names first, and then the least general.
        let generality = found.as_scheme().map_or(0, |scheme| scheme.binders().len());
        globals.push(((is_own(&text), global.module.is_library(), generality), text));
    }
    globals.sort();
    let (span, failed) = (site.fault.span(), failed_definitions(site));
    let mut locals = site.locals(name.span);
    locals.retain(|local| !failed.iter().any(|definition| definition.contains(local.span)));
    let locals = locals.into_iter().map(|local| local.text.prefix_form());
    for text in locals.chain(globals.into_iter().map(|(_, text)| text)).collect::<Vec<_>>() {
        site.propose_text(0, span, text);
    }
}

/// The local bindings and statements beside the hole that have errors. What they bind would fit
/// any hole.
fn failed_definitions(site: &Site) -> Vec<Span> {
    let faults = &site.module.faults;
    let has_failed = |span: &Span| {
        let next = faults.partition_point(|fault| fault.span().start < span.start);
        faults.get(next).is_some_and(|fault| fault.span().start < span.end)
    };
    let binds = |part: &&Part| matches!(part, Part::Binding(_) | Part::Statement(Stmt::Bind(..)));
    let spans = site.suspect.parts.iter().filter(binds).map(|part| part.span());
    spans.filter(|span| !span.contains(site.fault.span())).filter(has_failed).collect()
}

/// A quick test, which leaves constraints to the trial. What fits every hole says nothing.
fn may_fit(candidate: Type, hole: Type) -> bool {
    let body = candidate.as_scheme().map_or(candidate, |scheme| {
        let fresh = |(binder, id): (&Binder, u32)| {
            let meta = Meta::new(u32::MAX - id, u32::MAX);
            Type::new(Shape::Meta(meta), binder.kind)
        };
        scheme.instantiate(&scheme.binders().iter().zip(0..).map(fresh).collect::<Vec<_>>()).1
    });
    let is_constrained = candidate.as_scheme().is_some_and(|it| !it.context().is_empty());
    !body.has(Has::ERROR)
        && (is_constrained || !never_returns(body))
        && Subst::default().unify(body, hole, Span::default()).is_ok()
}

/// Whether the result is a variable that no argument mentions, as that of `error` is.
fn never_returns(ty: Type) -> bool {
    let (mut result, mut given) = (ty, Vec::new());
    while let Some((argument, rest)) = result.as_function() {
        given.extend(argument.variables(Has::META));
        result = rest;
    }
    result.is_variable() && !given.contains(&result)
}

pub(in crate::fixes) fn note_on_hole(fault: &Fault, found: &[Verified]) -> Option<String> {
    let is_hole =
        matches!(fault, Fault::Type(it) if matches!(*it.fault, infer::Fault::Hole { .. }));
    let edits = found.iter().filter(|_| is_hole).flat_map(|fix| &fix.proposal.edits);
    let names: Vec<String> = edits.map(|edit| format!("`{}`", edit.text)).collect();
    (!names.is_empty()).then(|| format!("names in scope that fit: {}", names.join(", ")))
}
