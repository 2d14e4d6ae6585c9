//! Types and constructors whose kinds are right, and whose form is not.

use super::count;
use crate::base::Span;
use crate::infer::{Misplaced, RoleFault, Unpromotable};
use crate::report::Message;
use crate::syntax::ast::Name;

pub fn unpromotable(name: &Name, why: Unpromotable) -> Message {
    let label = match why {
        Unpromotable::SameGroup => "it is defined and used in one recursive group".to_owned(),
        Unpromotable::NotDeclared => {
            "it is a pattern synonym, or its declaration needs this one".to_owned()
        }
        Unpromotable::Instance => "it belongs to an instance of a data family".to_owned(),
        Unpromotable::Context(Some(class)) => format!("its context has the class `{class}`"),
        Unpromotable::Context(None) => "its context has more than equalities".to_owned(),
    };
    Message::error(
        "not-promotable",
        name.span,
        format!("`{name}` cannot be used in a type or a kind here"),
    )
    .label(label)
}

pub fn misplaced(span: Span, what: Misplaced) -> Message {
    let (title, note) = match what {
        Misplaced::Wildcard => (
            "`_` cannot stand here",
            "it may stand in the signature of a binding, after `@`, and on the left of an equation",
        ),
        Misplaced::KindArgument => ("a kind argument cannot stand here", "it must follow a type"),
        Misplaced::VisibleForall => (
            "`forall … ->` cannot stand in the type of a value",
            "it is only for kinds; write `forall … .`",
        ),
        Misplaced::InferredBinder => {
            ("a variable in braces cannot stand here", "braces are for the `forall` of a signature")
        }
        Misplaced::ConstraintInKind => {
            ("a class cannot stand in the context of a kind", "a kind may have only equalities")
        }
        Misplaced::ImplicitParameter => (
            "an implicit parameter cannot stand in the context of a class or an instance",
            "its value would depend on where the instance is used",
        ),
        Misplaced::QuantifiedHead => (
            "a quantified constraint must end in a class or a variable",
            "it acts as an instance, which no family, tuple or implicit parameter has",
        ),
        Misplaced::Family => (
            "a type family cannot be matched on",
            "write a variable `t` in its place; an instance can have `t ~ F a` in its context",
        ),
        Misplaced::DatatypeContext => (
            "a data type in GADT syntax cannot have a context",
            "give the context to its constructors",
        ),
    };
    Message::error("misplaced-type", span, title).note(note)
}

pub fn constructor_result(span: Span, [result, head]: [String; 2]) -> Message {
    Message::error("invalid-constructor", span, format!("this constructor returns `{result}`"))
        .label(format!("it must return a type of the form `{head}`"))
}

pub fn newtype(span: Span, what: &str) -> Message {
    Message::error(
        "invalid-constructor",
        span,
        format!("the constructor of a newtype cannot have {what}"),
    )
    .note("declare it with `data`")
}

pub fn cannot_drop(span: Span, [head, whole]: [String; 2]) -> Message {
    Message::error("kind-mismatch", span, format!("`{head}` cannot be derived from `{whole}`"))
        .label("the arguments that this class leaves off must be variables that occur nowhere else")
}

pub fn role(span: Span, fault: RoleFault) -> Message {
    let message = |title: String| Message::error("invalid-role-annotation", span, title);
    match fault {
        RoleFault::Unknown(word) => message(format!("`{word}` is not a role"))
            .note("the roles are `nominal`, `representational` and `phantom`, and `_` infers one"),
        RoleFault::Count { takes, given } => message(format!(
            "this gives {} for {}",
            count(given, "role"),
            count(takes, "parameter")
        )),
        RoleFault::NotData => {
            message("only a data type, a newtype or a class has roles".to_owned())
        }
    }
}
