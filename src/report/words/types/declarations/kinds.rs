//! Kind errors.

use super::count;
use crate::base::{Span, Symbol};
use crate::infer::{KindMismatch, KindReason};
use crate::report::Message;
use crate::syntax::ast::Passed;
use crate::types::{Binder, PRIMITIVE, Printer, Type};

/// Kinds that may hold unknowns, which are shown as `k`, `k1` and so on.
fn show_kinds<const N: usize>(kinds: [Type; N]) -> [String; N] {
    let kinds = kinds.map(Type::expand);
    let mut printer = Printer::new(kinds);
    printer.of_kinds = true;
    kinds.map(|kind| printer.show_explicit(kind))
}

/// How many arguments a type of this kind takes, and the kind that it has then.
fn split_kind(kind: Type) -> (usize, Type) {
    let (mut takes, mut rest) = (0, kind);
    loop {
        if let Some(scheme) = rest.as_scheme() {
            let is_written = |it: &&Binder| it.passed == Passed::Required;
            (takes, rest) =
                (takes + scheme.binders().iter().filter(is_written).count(), scheme.body());
        } else if let Some((_, result)) = rest.as_function() {
            (takes, rest) = (takes + 1, result);
        } else {
            return (takes, rest.unalias());
        }
    }
}

fn kind_mismatch(span: Span, kinds: [Type; 2], infinite: bool) -> Message {
    let [expected, actual] = show_kinds(kinds);
    if infinite {
        let title = format!(
            "the kinds `{expected}` and `{actual}` would have to be equal, and one contains the other"
        );
        return Message::error("infinite-kind", span, title);
    }
    let [(wanted, wanted_end), (found, found_end)] = kinds.map(split_kind);
    let (star, constraint) = (PRIMITIVE.star, PRIMITIVE.constraint);
    let label = match [wanted_end, found_end] {
        ends if ends == [star, constraint] => "this is a class, and a type is needed".to_owned(),
        ends if ends == [constraint, star] => "this is a type, and a class is needed".to_owned(),
        _ if found > wanted && !wanted_end.is_variable() => {
            format!("this needs {}", count(found - wanted, "more argument"))
        }
        _ if wanted_end == star && found_end != star && found_end.as_representation().is_some() => {
            "only a lifted type will do here".to_owned()
        }
        _ => format!("this has kind `{actual}`"),
    };
    let title = format!("expected kind `{expected}`, found kind `{actual}`");
    Message::error("kind-mismatch", span, title).label(label)
}

pub fn mismatch(span: Span, mismatch: &KindMismatch) -> Message {
    let kinds = [mismatch.expected, mismatch.actual];
    let [expected, _] = show_kinds(kinds);
    let mut message = kind_mismatch(span, kinds, mismatch.infinite);
    let reason = match mismatch.reason {
        _ if mismatch.infinite => None,
        KindReason::Place => None,
        KindReason::IsKind => {
            message = message.note("a kind is itself a type of kind `*`");
            None
        }
        KindReason::Annotation(at) => Some((at, format!("this asks for kind `{expected}`"))),
        KindReason::Left(at) => Some((at, format!("the left side has kind `{expected}`"))),
        KindReason::Argument { function, position } => {
            Some((function, format!("needs kind `{expected}` in argument {position}")))
        }
    };
    let decided = [
        mismatch.expected_at.map(|at| (at, "this decided the kind that is expected".to_owned())),
        mismatch.actual_at.map(|at| (at, "this decided the kind that is found".to_owned())),
    ];
    for (at, label) in reason.into_iter().chain(decided.into_iter().flatten()) {
        if !at.contains(span) && message.others.iter().all(|(other, _)| *other != at) {
            message = message.also(at, label);
        }
    }
    match mismatch.escapes {
        Some(name) => {
            message.note(format!("`{name}` would be used outside the `forall` that binds it"))
        }
        None => message,
    }
}

pub fn too_many_type_arguments(span: Span, kind: Type, given: usize) -> Message {
    let ([shown], takes) = (show_kinds([kind]), count(split_kind(kind).0, "argument"));
    Message::error("kind-mismatch", span, format!("this takes {takes}, but it is given {given}"))
        .label(format!("what is applied here has kind `{shown}`"))
}

pub fn kind_argument(span: Span, kind: Type) -> Message {
    let [kind] = show_kinds([kind]);
    Message::error("kind-mismatch", span, "no kind argument can be given here")
        .label(format!("what it is given to has kind `{kind}`"))
        .note("`@` fills a kind variable that the declaration names, and not one that was inferred")
}

pub fn too_many_parameters(span: Span, kind: Type, signature: Span) -> Message {
    let takes = count(split_kind(kind).0, "parameter");
    Message::error("kind-mismatch", span, "the kind has no place for this parameter")
        .also(signature, format!("this allows {takes}"))
}

pub fn not_a_variable(span: Span, variable: Symbol, ty: Type) -> Message {
    let [kind] = show_kinds([ty]);
    Message::error(
        "kind-mismatch",
        span,
        format!("expected kind `{variable}`, found kind `{kind}`"),
    )
    .label(format!("this makes `{variable}` stand for `{kind}`"))
    .note(format!("the declaration is for every `{variable}`"))
    .note("only a declaration with a signature `type T :: kind` may use itself at other kinds")
}

pub fn same_variable(span: Span, [one, other]: [Symbol; 2]) -> Message {
    let title = format!("`{one}` and `{other}` would have to be the same variable");
    Message::error("kind-mismatch", span, title)
        .label("the kinds in this declaration make them equal")
}

pub fn result_kind(span: Span, kind: Type) -> Message {
    let [kind] = show_kinds([kind]);
    Message::error("kind-mismatch", span, format!("expected kind `*`, found kind `{kind}`"))
        .label("the kind of a data type must end in `*`")
}

pub fn telescope(span: Span, variable: Option<Symbol>, mentions: Symbol) -> Message {
    match variable {
        Some(variable) => {
            let title =
                format!("the kind of `{variable}` mentions `{mentions}`, which is bound after it");
            Message::error("ill-scoped-kind", span, title).label(format!("bind `{mentions}` first"))
        }
        None => {
            let title = format!("an inferred variable has a kind that mentions `{mentions}`");
            Message::error("ill-scoped-kind", span, title).note(format!(
                "inferred variables come first, so name this one and bind it after `{mentions}`"
            ))
        }
    }
}

pub fn escaping(span: Span, variable: Symbol, kind: Type) -> Message {
    let [kind] = show_kinds([kind]);
    Message::error(
        "ill-scoped-kind",
        span,
        format!("the kind of this type mentions its own `{variable}`"),
    )
    .label(format!("this has kind `{kind}`"))
}

pub fn open_representation(span: Span, [ty, kind]: [String; 2]) -> Message {
    Message::error(
        "kind-mismatch",
        span,
        format!("the size of a field of type `{ty}` is not known"),
    )
    .label(format!("this has kind `{kind}`"))
    .note("the kind of a field must say how its values are stored")
}
