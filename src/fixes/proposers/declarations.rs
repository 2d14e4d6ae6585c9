//! Edits to what is declared: contexts and signatures.

use crate::base::Span;
use crate::classes::Solver;
use crate::fixes::budget::Budget;
use crate::fixes::parts::Part;
use crate::fixes::site::{Site, insert, replace, surround};
use crate::fixes::trial::{Bench, moved};
use crate::fixes::writing::{line_before, written};
use crate::infer::{self, RigidOrigin};
use crate::program::{Fault, Module};
use crate::report::Edit;
use crate::syntax::ast::{Binding, TypeExpr, TypeKind};
use crate::types::{Has, Matcher, Pred, Rigid, Shape, Type};

/// One missing constraint can hide the next, so the context grows over a few checks.
const MOST_ROUNDS: usize = 5;

pub(super) fn missing_constraint(site: &mut Site, bench: &Bench, budget: &mut Budget) {
    let Some(error) = site.type_error() else { return };
    let infer::Fault::MissingInstance { goal, .. } = &*error.fault else { return };
    let givens: Vec<Pred> = goal.givens.iter().copied().map(by_name).collect();
    for origin in error.rigids.iter().filter_map(|(_, origin)| written_type(*origin)) {
        let Some(target) = ContextOwner::at(site, origin) else { continue };
        let mut needed = wanted_of(site.module, origin.start);
        for round in 0..MOST_ROUNDS {
            let context = simplified(&needed, bench);
            let kept = simplified(&[&context[..], &givens].concat(), bench);
            let implied = givens.iter().filter(|given| !kept.contains(given)).map(Pred::to_string);
            let Some((text, edits)) = target.edits(site, &context, implied.collect()) else {
                break;
            };
            site.propose(0, format!("add `{text}` to the context"), edits.clone());
            let Some(changed) = bench.check(&edits, budget) else { break };
            let starts = [origin.start, moved(origin.start, &edits)];
            let more: Vec<Pred> = starts.iter().flat_map(|&it| wanted_of(&changed, it)).collect();
            if more.iter().all(|pred| needed.contains(pred)) || round + 1 == MOST_ROUNDS {
                break;
            }
            site.guesses.pop();
            needed.extend(more);
        }
    }
}

fn written_type(origin: RigidOrigin) -> Option<Span> {
    use RigidOrigin::*;
    match origin {
        Signature(span) | Instance(span) | Class(span) | Method(span) => Some(span),
        Existential(_) | Expected(_) => None,
    }
}

/// The unsolved predicates about the variables of the type that is written at `start`.
fn wanted_of(module: &Module, start: u32) -> Vec<Pred> {
    let wanted = |fault: &Fault| {
        let Fault::Type(error) = fault else { return None };
        let infer::Fault::MissingInstance { goal, .. } = &*error.fault else { return None };
        let variables = goal.failed.0.variables(Has::RIGID);
        let own = error.rigids.iter().filter(|(rigid, _)| variables.contains(rigid));
        let is_here = own.filter_map(|it| written_type(it.1)).any(|span| span.start == start);
        let is_plain = goal.failed.arguments().iter().any(|argument| argument.head().is_variable());
        (is_here && is_plain && !goal.failed.0.has(Has::META)).then(|| by_name(goal.failed))
    };
    module.faults.iter().filter_map(wanted).collect()
}

/// Makes the variables of different checks comparable.
fn by_name(pred: Pred) -> Pred {
    Pred(pred.0.replace(Has::RIGID, |variable| match variable.shape() {
        Shape::Rigid(it) => {
            Type::new(Shape::Rigid(Rigid { id: 0, level: 0, ..it }), variable.kind())
        }
        _ => variable,
    }))
}

fn simplified(preds: &[Pred], bench: &Bench) -> Vec<Pred> {
    let (module, options) = (bench.module, bench.options);
    let classes = module.environment.classes().clone();
    let mut solver = Solver::new(options.rules, classes, &module.language, &options.limits);
    let mut context = solver.simplify(preds);
    context
        .sort_by_cached_key(|pred| (pred.arguments().first().map(Type::to_string), pred.class()));
    context
}

/// A signature, instance or class whose context can grow.
struct ContextOwner<'a> {
    context: &'a [TypeExpr],
    /// Where the text after the context starts.
    start: u32,
}

impl<'a> ContextOwner<'a> {
    fn at(site: &Site<'a>, span: Span) -> Option<Self> {
        let types = site.suspect.parts.iter().filter_map(|part| match part {
            Part::Type(ty) if ty.span.contains(span) => Some(*ty),
            _ => None,
        });
        let Some(mut ty) = types.max_by_key(|ty| ty.span.end - ty.span.start) else {
            let class = site.module.tree.types.iter().find(|decl| decl.span.contains(span))?;
            return Some(ContextOwner { context: &class.context, start: class.name.span.start });
        };
        while let TypeKind::Forall(_, body) = &ty.kind {
            ty = body;
        }
        Some(match &ty.kind {
            TypeKind::Qualified(context, body) => ContextOwner { context, start: body.span.start },
            _ => ContextOwner { context: &[], start: ty.span.start },
        })
    }

    /// `implied` are the written predicates that `preds` make needless.
    fn edits(
        &self,
        site: &Site,
        preds: &[Pred],
        implied: Vec<String>,
    ) -> Option<(String, Vec<Edit>)> {
        let texts: Vec<String> = preds.iter().map(Pred::to_string).collect();
        let text = texts.join(", ");
        let is_implied = |ty: &&TypeExpr| implied.iter().any(|it| it == site.text(ty.span));
        let edits = match (self.context, preds) {
            (_, []) => return None,
            ([], [_]) => vec![insert(self.start, format!("{text} => "))],
            ([], _) => vec![insert(self.start, format!("({text}) => "))],
            (context, [_])
                if let Some(old) =
                    context.iter().map(TypeExpr::without_parens).find(is_implied) =>
            {
                vec![replace(old.span, &text)]
            }
            (context, _) => extended(site, context, &text)?,
        };
        Some((text, edits))
    }
}

/// Adds to a list of types that has parentheses, or gets them if it held one type without.
pub(super) fn extended(site: &Site, list: &[TypeExpr], more: &str) -> Option<Vec<Edit>> {
    let last = list.last()?.without_parens().span;
    let rest = site.text(Span::new(last.end, u32::MAX)).trim_start();
    Some(match rest.starts_with(')') {
        true => vec![insert(last.end, format!(", {more}"))],
        false => surround(last, "(", &format!(", {more})")).to_vec(),
    })
}

/// A signature that lifts the monomorphism restriction, or the type that a wrong one should be.
pub(super) fn signature(site: &mut Site) {
    let Some(error) = site.type_error() else { return };
    let module = site.module;
    let written = |ty: Type| written(module, ty);
    if let Some(restriction) = error.restriction {
        let binder = restriction.binder;
        let bindings = site.module.tree.values.bindings.iter().map(Part::Binding);
        let start =
            bindings.chain(site.suspect.parts.iter().copied()).find_map(|part| match part {
                Part::Binding(it @ Binding { span, .. }) if span.contains(binder.span) => {
                    it.binders().iter().any(|name| name.span == binder.span).then_some(span.start)
                }
                _ => None,
            });
        let line =
            format!("{} :: {}", binder.text.prefix_form(), written(restriction.unrestricted));
        if let Some(start) = start {
            site.propose(
                0,
                format!("add the signature `{line}`"),
                [line_before(site.module, start, &line)],
            );
        }
    }
    // To replace a signature that has an error of its own would hide that error, and not mend it.
    let is_sound =
        |signature: Span| !site.module.faults.iter().any(|it| signature.contains(it.span()));
    if let Some(unsigned) =
        error.unsigned.filter(|it| !it.inferred.has(Has::ERROR) && is_sound(it.signature))
    {
        let text = written(unsigned.inferred);
        let message = format!("give `{}` the type `{text}`", unsigned.binder);
        let declared = unsigned.binder.global().and_then(|it| site.module.environment.value(it));
        let is_too_general = declared.is_some_and(|it| is_instance_of(unsigned.inferred, it));
        // A type much longer than the one written has bent itself round a slip in the body.
        let growth = text.len().saturating_sub(unsigned.signature.range().len()) as u32;
        let doubt = if is_too_general { 8 } else { 11 } + growth / 12;
        site.propose(doubt, message, [replace(unsigned.signature, text)]);
    }
}

/// Contexts aside.
fn is_instance_of(special: Type, general: Type) -> bool {
    let body = special.as_scheme().map_or(special, |scheme| scheme.body());
    general.as_scheme().is_some_and(|scheme| {
        Matcher::new(scheme.binders().len()).matches(scheme.body().expand(), body.expand())
    })
}
