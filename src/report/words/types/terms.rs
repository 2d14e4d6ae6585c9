//! Faults in applications, patterns and records, and holes.

use super::count;
use crate::base::{Extension, Span, Symbol};
use crate::infer::TermFault;
use crate::report::Message;
use crate::syntax::ast::{Name, plain_label};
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
        Some(field) => {
            format!("the strict field `{}` of `{constructor}` is not given", plain_label(field))
        }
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

pub fn word(span: Span, fault: &TermFault, printer: &mut Printer) -> Message {
    use TermFault::*;
    match *fault {
        MissingName(ref name) => {
            let title = format!("this stands for a use of `{name}`, which is not in scope");
            Message::error("not-in-scope", span, title)
        }
        SynonymArity { synonym, takes, given } => {
            let (takes, given) = (count(takes, "argument"), count(given, "parameter"));
            let title = format!("`{synonym}` has {given}, but its signature gives it {takes}");
            Message::error("pattern-synonym", span, title)
        }
        SynonymResult { synonym, variable } => {
            let variable = printer.show(variable);
            let title = format!(
                "`{synonym}` hides `{variable}`, so the type that it matches cannot mention it"
            );
            Message::error("pattern-synonym", span, title)
        }
        Bundle { synonym, ty } => {
            let title = format!("`{synonym}` cannot be exported as a part of `{ty}`");
            Message::error("pattern-synonym", span, title)
                .note("a pattern synonym can be bundled only with a data type that it matches")
        }
        PatternTypeArguments { constructor, takes } => {
            let title =
                format!("the constructor `{constructor}` takes {}", count(takes, "type argument"));
            Message::error("type-application", span, title)
        }
        LazyTypeArgument => {
            let title = "a pattern binding cannot bring a type variable into scope";
            Message::error("lazy-existential", span, title)
        }
        AmbiguousField { label, ref owners } => ambiguous_field(&label, owners),
        OpenRepresentation { what, ty, kind } => {
            let (ty, kind) = (printer.show(ty), printer.show(kind));
            Message::error("unlifted-value", span, format!("{what} needs a known representation"))
                .label(format!("this has type `{ty}`, of kind `{kind}`"))
        }
        UnliftedBinding { how, ty } => Message::error(
            "unlifted-value",
            span,
            format!("an unlifted value cannot be bound {how}"),
        )
        .label(format!("this has type `{}`", printer.show(ty))),
        Wildcard(ty) => {
            let title = format!("this wildcard stands for `{}`", printer.show(ty));
            Message::error("hole", span, title)
                .note("with the extension `PartialTypeSignatures`, it may stay")
        }
        NotMarshallable { role, ty, with } => not_marshallable(span, role, &printer.show(ty), with),
        ForeignForm { form, ty } => {
            let title = format!("this foreign declaration needs a type of the form `{form}`");
            Message::error("foreign-type", span, title)
                .label(format!("this is `{}`", printer.show(ty)))
        }
        Incomplete { other } => incomplete(span, other),
    }
}

fn ambiguous_field(label: &Name, owners: &[Symbol]) -> Message {
    let owners: Vec<String> = owners.iter().take(8).map(|owner| format!("`{owner}`")).collect();
    Message::error("ambiguous-name", label.span, format!("the field `{label}` is ambiguous"))
        .label(format!("it could be that of {}", owners.join(" or ")))
        .note("a type annotation on the record says which is meant")
}

fn not_marshallable(span: Span, role: &str, ty: &str, with: Option<Extension>) -> Message {
    let title = format!("`{ty}` cannot be {role} of a foreign function");
    Message::error("foreign-type", span, title).note(match with {
        Some(extension) => format!("the extension `{extension}` allows it"),
        None => "only numbers, `Char`, `Bool` and pointers can, and newtypes of them whose \
            constructors are in scope"
            .to_owned(),
    })
}

fn incomplete(span: Span, other: Option<Span>) -> Message {
    let title = "the patterns of a `COMPLETE` pragma must all match one type constructor";
    let message = Message::error("pattern-synonym", span, title);
    match other {
        Some(other) => message.also(other, "this is about another one"),
        None => message.note("name it after `::`"),
    }
}
