//! Faults in written types and in declarations.

use super::count;
use crate::base::{Global, Span, Symbol};
use crate::report::Message;
use crate::syntax::ast::Name;
use crate::types::{Has, Kind, Printer, Type};

/// Kinds that may hold unknowns, which are shown as `k`, `k1` and so on.
fn show_kinds<const N: usize>(kinds: [Type; N]) -> [String; N] {
    let mut printer = Printer::default();
    let unknowns: indexmap::IndexSet<Type> =
        kinds.iter().flat_map(|kind| kind.variables(Has::META)).collect();
    for (number, unknown) in unknowns.into_iter().enumerate() {
        printer.name(unknown, &if number == 0 { "k".to_owned() } else { format!("k{number}") });
    }
    kinds.map(|kind| printer.show(kind).replace("Type", "*"))
}

/// How many arguments a type of this kind takes, and the kind that it has then.
fn split_kind(kind: Type) -> (usize, Type) {
    let results = std::iter::successors(Some(kind), |kind| Some(kind.as_function()?.1));
    results.enumerate().last().unwrap_or((0, kind))
}

pub fn kind_mismatch(span: Span, kinds: [Type; 2], infinite: bool) -> Message {
    let [expected, actual] = show_kinds(kinds);
    if infinite {
        let title = format!(
            "the kinds `{expected}` and `{actual}` would have to be equal, and one contains the other"
        );
        return Message::error("infinite-kind", span, title);
    }
    let [(wanted, wanted_end), (found, found_end)] = kinds.map(split_kind);
    let label = match show_kinds([wanted_end, found_end]).each_ref().map(String::as_str) {
        ["*", "Constraint"] => "this is a class, and a type is needed".to_owned(),
        ["Constraint", "*"] => "this is a type, and a class is needed".to_owned(),
        _ if found > wanted => format!("this needs {}", count(found - wanted, "more argument")),
        _ => format!("this has kind `{actual}`"),
    };
    Message::error(
        "kind-mismatch",
        span,
        format!("expected kind `{expected}`, found kind `{actual}`"),
    )
    .label(label)
}

pub fn too_many_type_arguments(span: Span, kind: Type, given: usize) -> Message {
    let ([shown], takes) = (show_kinds([kind]), count(split_kind(kind).0, "argument"));
    Message::error("kind-mismatch", span, format!("this takes {takes}, but it is given {given}"))
        .label(format!("what is applied here has kind `{shown}`"))
}

pub fn not_a_kind(span: Span) -> Message {
    Message::error("not-a-kind", span, "this is not a kind")
        .note("kinds are built from `*` (or `Type`), `Constraint` and `->`")
}

pub fn unbound_type_variable(span: Span, name: Symbol) -> Message {
    Message::error("unbound-type-variable", span, format!("the type variable `{name}` is not in scope"))
        .note("a declaration may use only its own parameters, and a type with a `forall` only what it binds")
}

pub fn not_a_class(span: Span) -> Message {
    Message::error("not-a-class", span, "an instance head must be a class applied to types")
}

pub fn synonym_arity(span: Span, synonym: &Name, takes: usize, given: usize) -> Message {
    let title = format!("the synonym `{synonym}` needs {}", count(takes, "argument"));
    Message::error("partial-synonym", span, title)
        .label(format!("it is given {}", count(given, "argument")))
        .note("a synonym must always have all its arguments; a `newtype` need not")
}

pub fn impredicative(span: Span) -> Message {
    Message::error(
        "impredicative-type",
        span,
        "a type with a `forall` or a context cannot be an argument here",
    )
    .note("only `->` takes such an argument; wrap it in a `newtype` to use it elsewhere")
}

pub fn deriving_kind(span: Span, class: Global, needs: Kind, ty: Type) -> Message {
    let title = format!("`{class}` cannot be derived for `{ty}`, which has kind `{}`", ty.kind());
    Message::error("kind-mismatch", span, title)
        .label(format!("this class is for types of kind `{needs}`"))
}

pub fn default_not_numeric(span: Span, ty: &str) -> Message {
    Message::error(
        "default-not-numeric",
        span,
        format!("the default type `{ty}` is not an instance of `Num`"),
    )
}

pub fn field_types_differ(field: &Name, first: Span, [before, now]: [String; 2]) -> Message {
    Message::error("field-types-differ", field.span, format!("the field `{field}` has two types"))
        .label(format!("here it is `{now}`"))
        .also(first, format!("here it is `{before}`"))
}

pub fn unsupported(span: Span, extension: &str, feature: &str) -> Message {
    let title = format!("{feature} needs the extension `{extension}`, which is not supported");
    let message = Message::error("unsupported-extension", span, title);
    match extension {
        "ConstraintKinds" if feature.starts_with("a variable") => {
            message.note("the name of a class starts with a capital letter")
        }
        _ => message,
    }
}

pub fn word(_: Span, fault: &crate::infer::DeclarationFault, _: &mut Printer) -> Message {
    match *fault {}
}
