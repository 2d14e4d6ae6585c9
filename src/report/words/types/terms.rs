//! Faults in applications, patterns and records, and holes.

use super::count;
use crate::base::{Span, Symbol};
use crate::report::Message;
use crate::syntax::ast::Name;
use crate::types::{Pred, Printer, Type};

pub fn too_many_arguments(
    span: Span,
    function: Span,
    ty: &str,
    takes: usize,
    given: usize,
) -> Message {
    let given = count(given, "argument");
    let title = match takes {
        0 => format!("this is not a function, but it is given {given}"),
        _ => format!("this function takes {}, but it is given {given}", count(takes, "argument")),
    };
    Message::error("too-many-arguments", span, title)
        .also(function, format!("this has type `{ty}`"))
}

pub fn too_many_patterns(span: Span, ty: &str, takes: usize, given: usize) -> Message {
    let (takes, given) = (count(takes, "argument"), count(given, "parameter"));
    Message::error(
        "too-many-parameters",
        span,
        format!("this has {given}, but its type `{ty}` takes {takes}"),
    )
}

pub fn constructor_arity(span: Span, constructor: &Name, takes: usize, given: usize) -> Message {
    let title = format!("the constructor `{constructor}` has {}", count(takes, "field"));
    Message::error("constructor-arity", span, title)
        .label(format!("this pattern gives it {}", count(given, "argument")))
}

pub fn type_application(span: Span, function: Span, ty: &str) -> Message {
    Message::error(
        "type-application",
        span,
        "there is no type variable left for this type argument",
    )
    .also(function, format!("this has type `{ty}`"))
    .note("a type argument stands for a variable of a written signature, not of an inferred type")
}

pub fn lazy_existential(constructor: &Name) -> Message {
    let title =
        format!("`{constructor}` hides a type or a context, so it cannot be matched lazily");
    Message::error("lazy-existential", constructor.span, title).note(
        "match it in a `case` or a function's parameter, not in a pattern binding or under `~`",
    )
}

pub fn hole(
    name: &Name,
    ty: Type,
    constraints: &[Pred],
    givens: &[Pred],
    printer: &mut Printer,
) -> Message {
    let ty = printer.show_explicit(ty);
    let mut message =
        Message::error("hole", name.span, format!("the hole `{name}` has type `{ty}`"));
    if !constraints.is_empty() {
        message = message.note(format!("it must satisfy `{}`", printer.show_context(constraints)));
    }
    if !givens.is_empty() {
        message = message.note(format!("it may use `{}`", printer.show_context(givens)));
    }
    message
}

pub fn unknown_field(constructor: &Name, field: &Name) -> Message {
    Message::error(
        "unknown-field",
        field.span,
        format!("the constructor `{constructor}` has no field `{field}`"),
    )
}

pub fn missing_strict_field(span: Span, constructor: &Name, field: Option<Symbol>) -> Message {
    let title = match field {
        Some(field) => format!("the strict field `{field}` of `{constructor}` is not given"),
        None => format!("a strict field of `{constructor}` is not given"),
    };
    Message::error("missing-strict-field", span, title).note("only a lazy field may be left out")
}

pub fn no_constructor_has_fields(span: Span, fields: &[Name]) -> Message {
    let names: Vec<String> = fields.iter().take(8).map(|field| format!("`{field}`")).collect();
    let title = format!("no constructor has all of the fields {}", names.join(", "));
    Message::error("mixed-fields", span, title)
}

pub fn existential_field(field: &Name) -> Message {
    let title =
        format!("the field `{field}` has a hidden type, so it cannot be selected or updated");
    Message::error("existential-field", field.span, title).note("match on its constructor instead")
}

pub fn word(_: Span, fault: &crate::infer::TermFault, _: &mut Printer) -> Message {
    match *fault {}
}
