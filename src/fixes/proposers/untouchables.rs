//! A signature for a binding whose type a match on a GADT leaves open.

use crate::base::Span;
use crate::fixes::budget::Budget;
use crate::fixes::parts::Part;
use crate::fixes::site::Site;
use crate::fixes::trial::Bench;
use crate::fixes::writing::{line_before, written};
use crate::infer::{self, Event, TypeError};
use crate::program::{Fault, Module};
use crate::types::{Has, Shape, Type};
use indexmap::IndexSet;

const MOST_VARIABLES: usize = 6;
/// Nobody wants a signature with more parts than this.
const LARGEST_TYPE: usize = 200;

pub(super) fn missing_signature(site: &mut Site, bench: &Bench, budget: &mut Budget) {
    let Some(error) = site.type_error().filter(|error| !error.made_known.is_empty()) else {
        return;
    };
    let Some(traced) = bench.traced(budget) else { return };
    let errors = traced.faults.iter().filter_map(|fault| match fault {
        Fault::Type(other)
            if other.binding.map(|it| it.span) == error.binding.map(|it| it.span) =>
        {
            Some(other)
        }
        _ => None,
    });
    let errors: Vec<&TypeError> = errors.collect();
    let around = site.suspect.parts.iter().filter_map(|part| match part {
        Part::Binding(binding) if binding.span.contains(error.span) => {
            Some((binding.span, **binding.binders().first()?))
        }
        _ => None,
    });
    for (span, binder) in around.collect::<Vec<_>>() {
        let Some(open) = open_type(&traced, binder.span) else { continue };
        for (doubt, ty) in (0..).step_by(3).zip(candidates(open, &errors)) {
            let line = format!("{} :: {}", binder.text.prefix_form(), written(site.module, ty));
            let edit = line_before(site.module, span.start, &line);
            site.propose(doubt, format!("add the signature `{line}`"), [edit]);
        }
    }
}

/// As much as was inferred of a binding that has no signature.
fn open_type(traced: &Module, binder: Span) -> Option<Type> {
    traced.trace.iter().find_map(|step| match step.event {
        Event::Bound { open, .. } if step.span == binder && !open.has(Has::ERROR) => Some(open),
        _ => None,
    })
}

/// What a branch needs an undecided variable to be may be what it is everywhere, as in
/// `Expr a -> Bool`, or only what the match made of another variable, as in `Expr a -> a`.
fn candidates(open: Type, errors: &[&TypeError]) -> IndexSet<Type> {
    let mut variables = open.variables(Has::META | Has::RIGID);
    variables.truncate(MOST_VARIABLES);
    let mut found = IndexSet::new();
    for error in errors {
        let known =
            Vec::from_iter(error.made_known.iter().filter_map(|(_, given)| given.as_equality()));
        let indices = Vec::from_iter(
            known
                .iter()
                .flat_map(|&(one, other)| [(one, other), (other, one)])
                .filter(|(it, _)| variables.contains(it)),
        );
        let is_index = |variable: &Type| indices.iter().any(|(index, _)| index == variable);
        let undecided = Vec::from_iter(variables.iter().copied().filter(|it| !is_index(it)));
        let (sides, needs) = match &*error.fault {
            infer::Fault::Mismatch(mismatch) => (mismatch.clash.parts.to_vec(), Vec::new()),
            infer::Fault::Dependency { left, right, .. } => (vec![*left, *right], Vec::new()),
            fault => (Vec::new(), fault.types()),
        };
        let mentioned =
            |variable: &Type| sides.iter().chain(&needs).any(|ty| ty.mentions(*variable));
        let needed = sides.iter().copied().filter(|side| !undecided.contains(side));
        let known_types = indices.iter().map(|(_, value)| *value).filter(|_| sides.is_empty());
        for needed in needed.chain(known_types) {
            let general = indices.iter().map(|&(index, value)| with(needed, &[value], index));
            for value in std::iter::once(needed).chain(general) {
                let blamed = Vec::from_iter(undecided.iter().copied().filter(mentioned));
                found.extend([with(open, &blamed, value), with(open, &undecided, value)]);
            }
        }
    }
    found.retain(|&ty| ty != open);
    found
}

/// `ty` with `new` for each of its parts that is among the `old`.
fn with(ty: Type, old: &[Type], new: Type) -> Type {
    if old.contains(&ty) && ty.kind() == new.kind() {
        return new;
    }
    match ty.shape() {
        Shape::App(function, argument) if ty.size() as usize <= LARGEST_TYPE => {
            with(function, old, new).app(with(argument, old, new))
        }
        _ => ty,
    }
}
