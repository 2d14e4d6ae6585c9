//! The wording of what the driver finds.

mod constraints;
mod declarations;
mod equalities;
mod mismatch;
mod terms;

use super::count;
use crate::base::Limit;
use crate::infer::{Because, Fault, Restriction, RigidOrigin, TypeError, Unsigned};
use crate::report::Message;
use crate::types::{Has, Printer, Type};

pub fn word(error: &TypeError) -> Message {
    word_with(error, &mut Printer::new(error.fault.types()))
}

/// As [`word`], with the names that `printer` has given to variables already.
pub fn word_with(error: &TypeError, printer: &mut Printer) -> Message {
    let mut message = equalities::explain(fault(error, printer), error, printer);
    if let Some(restriction) = &error.restriction {
        message = restricted(message, restriction, error);
    }
    if let Some(unsigned) = &error.unsigned {
        message = without_signature(message, unsigned);
    }
    message
}

fn fault(error: &TypeError, printer: &mut Printer) -> Message {
    use {constraints as c, declarations as d, terms as t};
    let span = error.span;
    match &*error.fault {
        Fault::Term(fault) => t::word(span, fault, printer),
        Fault::Declaration(fault) => d::word(span, fault, printer),
        Fault::Mismatch(mismatch) => mismatch::word(error, mismatch, printer),
        Fault::TooManyArguments { function, ty, takes, given } => {
            t::too_many_arguments(span, *function, &printer.show(*ty), *takes, *given)
        }
        Fault::TooManyPatterns { ty, because, takes, given } => {
            let shown = printer.show(*ty);
            mismatch::explain(t::too_many_patterns(span, &shown, *takes, *given), *because, &shown)
        }
        Fault::ConstructorArity { constructor, takes, given } => {
            t::constructor_arity(span, constructor, *takes, *given)
        }
        Fault::TypeApplication { function, ty } => {
            t::type_application(span, *function, &printer.show_explicit(*ty))
        }
        Fault::LazyExistential(constructor) => t::lazy_existential(constructor),
        Fault::Hole { name, ty, constraints, givens } => {
            t::hole(name, *ty, constraints, givens, printer)
        }
        Fault::UnknownField { constructor, field } => t::unknown_field(constructor, field),
        Fault::MissingStrictField { constructor, field } => {
            t::missing_strict_field(span, constructor, *field)
        }
        Fault::NoConstructorHasFields(fields) => t::no_constructor_has_fields(span, fields),
        Fault::ExistentialField(field) => t::existential_field(field),

        Fault::MissingInstance { goal, inferable_with } => {
            c::missing_instance(error, goal, *inferable_with, printer)
        }
        Fault::Overlap { goal, instances } => c::overlap(span, goal, instances, printer),
        Fault::Diverges { goal, limit } => c::diverges(span, goal, *limit, printer),
        Fault::Refused { goal, code, message } => c::refused(span, goal, code, message, printer),
        Fault::RefusedType(message) => Message::error("custom-type-error", span, message),
        Fault::Unsound { goal, rule } => c::unsound(span, goal, rule, printer),
        Fault::Dependency { goal, cause, with, left, right } => {
            c::dependency(error, (*goal, *cause), with, [*left, *right], printer)
        }
        Fault::Ambiguous { variable, predicates, cause, why } => {
            c::ambiguous(span, *variable, predicates, (*cause, why), printer)
        }
        Fault::AmbiguousType { ty, variable, inferred_for } => c::ambiguous_type(
            span,
            (&printer.show(*ty), ty.has_families()),
            *variable,
            *inferred_for,
        ),

        Fault::FieldTypesDiffer { field, first, types } => {
            d::field_types_differ(field, *first, types.map(|ty| printer.show(ty)))
        }
        Fault::TooManyTypeArguments { kind, given } => {
            d::too_many_type_arguments(span, *kind, *given)
        }
        Fault::UnboundTypeVariable(name) => d::unbound_type_variable(span, *name),
        Fault::NotAClass => d::not_a_class(span),
        Fault::SynonymArity { synonym, takes, given } => {
            d::synonym_arity(span, synonym, *takes, *given)
        }
        Fault::Impredicative => d::impredicative(span),
        Fault::DerivingKind { class, needs, ty } => d::deriving_kind(span, *class, *needs, *ty),
        Fault::DefaultNotNumeric(ty) => d::default_not_numeric(span, &printer.show(*ty)),
        Fault::TypeTooLarge => {
            Message::error("type-too-large", span, "this type is over the limit on distinct parts")
                .note(raises(Limit::TypeSize))
        }
        Fault::NeedsExtension { extension, feature } => {
            super::program::needs_extension(*extension, span, feature)
        }
    }
}

fn raises(limit: Limit) -> String {
    format!("`{}` raises the limit", limit.flag())
}

/// Points at what binds each of these rigid variables.
fn with_rigid_origins(
    mut message: Message,
    error: &TypeError,
    variables: &[Type],
    printer: &mut Printer,
) -> Message {
    let mut by_origin: Vec<(RigidOrigin, Vec<String>)> = Vec::new();
    for variable in variables.iter().take(2) {
        let Some(&(_, origin)) = error.rigids.iter().find(|(rigid, _)| rigid == variable) else {
            continue;
        };
        let name = format!("`{}`", printer.show(*variable));
        match by_origin.iter_mut().find(|(known, _)| *known == origin) {
            Some((_, names)) => names.push(name),
            None => by_origin.push((origin, vec![name])),
        }
    }
    for (origin, mut names) in by_origin {
        names.sort();
        let names = names.join(" and ");
        let (span, label) = match origin {
            RigidOrigin::Signature(span) => {
                (span, format!("this promises to work for every {names}"))
            }
            RigidOrigin::Instance(span) => (span, format!("this instance is for every {names}")),
            RigidOrigin::Class(span) => {
                (span, format!("a default method must work for every {names}"))
            }
            RigidOrigin::Method(span) => {
                (span, format!("the class says that this works for every {names}"))
            }
            RigidOrigin::Existential(span) => (span, format!("this constructor hides {names}")),
            RigidOrigin::Expected(span) => (span, format!("this must work for every {names}")),
        };
        message = if span.contains(message.span) {
            message.note(label)
        } else {
            message.also(span, label)
        };
    }
    message
}

fn restricted(mut message: Message, restriction: &Restriction, error: &TypeError) -> Message {
    let Restriction { binder, unrestricted, fixed_at } = restriction;
    let name = binder.text.prefix_form();
    if *fixed_at == Some(binder.span) && name == "main" {
        return mismatch::explain(message, Because::Main, "");
    }
    if let Some(span) = fixed_at {
        message.others.retain(|(other, _)| other != span);
        message = message.also(*span, format!("this use fixed the type of `{name}`"));
    }
    if fails_unrestricted(restriction, error) {
        return message;
    }
    message
        .also(binder.span, "defined with no arguments and no signature")
        .note(format!("the monomorphism restriction allows `{name}` only one type"))
        .note(format!("the signature `{name} :: {unrestricted}` lifts the restriction"))
}

/// Whether the missing instance is one that the binding itself needs, as it would with a signature.
fn fails_unrestricted(restriction: &Restriction, error: &TypeError) -> bool {
    let Fault::MissingInstance { goal, .. } = &*error.fault else { return false };
    let context = restriction.unrestricted.as_scheme().map_or(&[][..], |it| it.context());
    !goal.failed.0.has(Has::RIGID | Has::META)
        && (error.binding.is_some_and(|it| it.span == restriction.binder.span)
            || context.iter().any(|pred| pred.class() == goal.failed.class()))
}

fn without_signature(message: Message, unsigned: &Unsigned) -> Message {
    let name = unsigned.binder.text.prefix_form();
    if unsigned.inferred.has(Has::ERROR) {
        let tie = format!("the type of `{name}` is tied to a type from outside it");
        return message.note(format!("{tie}; without the signature, it is inferred"));
    }
    message.note(format!("the definition has the type `{name} :: {}`", unsigned.inferred))
}
