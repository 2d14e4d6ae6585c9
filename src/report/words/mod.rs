//! The wording of errors: a file for each stage, and a small function for each fault.

pub(crate) mod classes;

pub(crate) mod program;

pub(crate) mod scope;

mod stumbles;

pub(crate) mod syntax;

pub(crate) mod types;

use super::Message;
use crate::program::Fault;

pub(crate) fn word(fault: &Fault) -> Message {
    match fault {
        Fault::Program(error) => program::word(error),
        Fault::Syntax(error) => syntax::word(error),
        Fault::Scope(error) => scope::word(error),
        Fault::Class(violation) => classes::word(violation),
        Fault::Type(error) => types::word(error),
    }
}

/// The first of the errors that one mistake causes, pointing at the others.
pub(crate) fn as_one(errors: Vec<Message>) -> Option<Message> {
    const MOST_SHOWN: usize = 3;
    let mut errors = errors.into_iter();
    let mut first = errors.next()?;
    for other in errors.by_ref().take(MOST_SHOWN) {
        let label = match other.title == first.title {
            true => "and again here".to_owned(),
            false => format!("the fix also mends this: {}", other.title),
        };
        first = first.also(other.span, label);
    }
    Some(match errors.len() {
        0 => first,
        more => first.note(format!("the same mistake shows in {}", count(more, "more place"))),
    })
}

/// "no arguments", "1 argument", "2 arguments".
fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}
