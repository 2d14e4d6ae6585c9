//! Two types that should be equal: both types, the part that differs, and where each came from.

use super::with_rigid_origins;
use crate::base::Span;
use crate::infer::{Because, Mismatch, RigidOrigin, Subject, TypeError};
use crate::report::Message;
use crate::types::{ClashKind, KNOWN, Printer, Shape, Subst, Type};
use std::ops::Range;

pub fn word(error: &TypeError, mismatch: &Mismatch, printer: &mut Printer) -> Message {
    let Mismatch { subject, expected, actual, because, clash } = mismatch;
    let [wanted, found] = [expected, actual].map(|ty| printer.show_explicit(*ty));
    let parts = clash.parts.map(|part| printer.show_explicit(part));
    let (code, title) = heading(error, mismatch, [&wanted, &found], &parts, printer);
    let mut message = Message::error(code, error.span, title).label(match subject {
        Subject::Variable(name) => format!("`{name}` has type `{found}`"),
        Subject::Call(_) => format!("this call gives `{found}`"),
        Subject::Pattern => format!("this pattern matches `{found}`"),
        Subject::Expression | Subject::Declared => format!("this has type `{found}`"),
    });
    message = with_rigid_origins(message, error, &rigid_parts(mismatch, error), printer);
    message = explain(message, *because, &wanted);
    let sides = clash.causes.iter().zip(&parts).zip(clash.parts);
    for ((cause, part), _) in sides.filter(|(_, ty)| !matches!(ty.shape(), Shape::Meta(_))) {
        let is_news = |span: &Span| {
            let overlaps = |other: &Span| span.contains(*other) || other.contains(*span);
            !overlaps(&error.span) && !message.others.iter().any(|(other, _)| other == span)
        };
        if let Some(span) = cause.filter(is_news) {
            message = message.also(span, format!("`{part}` comes from here"));
        }
    }
    if [&wanted, &found] != [&parts[0], &parts[1]] {
        let rows = [
            row("expected", *expected, clash.parts[0], printer),
            row("   found", *actual, clash.parts[1], printer),
        ];
        message = message.note(rows.join("\n"));
    }
    advise(message, mismatch, printer)
}

fn heading(
    error: &TypeError,
    mismatch: &Mismatch,
    [wanted, found]: [&str; 2],
    parts: &[String; 2],
    printer: &mut Printer,
) -> (&'static str, String) {
    let flipped = !matches!(mismatch.clash.parts[0].unalias().shape(), Shape::Meta(_));
    let (variable, other) = (&parts[usize::from(flipped)], &parts[usize::from(!flipped)]);
    match mismatch.clash.kind {
        ClashKind::Different => ("type-mismatch", format!("expected `{wanted}`, found `{found}`")),
        ClashKind::Infinite => {
            ("infinite-type", format!("`{variable}` would have to be `{other}`, which contains it"))
        }
        ClashKind::Kinds => {
            let [one, two] = mismatch.clash.parts.map(Type::kind);
            (
                "kind-mismatch",
                format!("`{}` has kind `{one}`, and `{}` has kind `{two}`", parts[0], parts[1]),
            )
        }
        ClashKind::Escapes(rigid) => {
            let escaping = error.rigids.iter().find(|(it, _)| it.shape() == Shape::Rigid(rigid));
            let name = escaping.map_or_else(|| rigid.name.to_string(), |(it, _)| printer.show(*it));
            (
                "escaping-type",
                match escaping {
                    Some((_, RigidOrigin::Signature(_))) => {
                        format!(
                            "the signature is too general: `{name}` would have to be a type from outside it"
                        )
                    }
                    _ => format!("the type `{name}` would escape its scope"),
                },
            )
        }
        ClashKind::Impredicative => (
            "impredicative-type",
            format!("the type variable `{variable}` cannot stand for `{other}`"),
        ),
    }
}

/// The rigid variables that the clash is about.
fn rigid_parts(mismatch: &Mismatch, error: &TypeError) -> Vec<Type> {
    let is_involved = |variable: &Type| match mismatch.clash.kind {
        ClashKind::Escapes(rigid) => variable.shape() == Shape::Rigid(rigid),
        _ => mismatch.clash.parts.iter().any(|part| part.unalias() == *variable),
    };
    let mut variables: Vec<Type> =
        error.rigids.iter().map(|(it, _)| *it).filter(is_involved).collect();
    variables.sort_by_key(|it| mismatch.clash.parts[0] != *it);
    variables.dedup();
    variables
}

/// A type, and under it a line that marks the part that differs. Synonyms that hide it are opened.
fn row(heading: &str, whole: Type, part: Type, printer: &mut Printer) -> String {
    let (ty, mark) = match printer.show_marking(whole, part) {
        (written, None) => match printer.show_marking(whole.expand(), part.expand()) {
            (_, None) => (written, None),
            expanded => expanded,
        },
        written => written,
    };
    let width = |range: Range<usize>| ty.get(range).map_or(0, |text| text.chars().count());
    match mark {
        Some(mark) if mark.len() < ty.len() => {
            let indent = " ".repeat(heading.len() + 2 + width(0..mark.start));
            format!("{heading}: {ty}\n{indent}{}", "^".repeat(width(mark)))
        }
        _ => format!("{heading}: {ty}"),
    }
}

/// Says why `expected` was expected.
pub fn explain(message: Message, because: Because, expected: &str) -> Message {
    let (span, label) = match because {
        Because::Context => return message,
        Because::Condition => return message.note("a condition or a guard must be a `Bool`"),
        Because::Statement => {
            return message.note("the statements of a `do` block are all actions of one monad");
        }
        Because::Generator => {
            return message.note("a generator of a list comprehension draws from a list");
        }
        Because::Main => return message.note("`main` must have type `IO t`"),
        Because::Method(name) => {
            return message.note(format!(
                "the class's signature for `{}` asks for `{expected}` here",
                name.prefix_form()
            ));
        }
        Because::Signature(span) => (span, format!("`{expected}` comes from this signature")),
        Because::Argument { function, position } => {
            (function, format!("needs `{expected}` in argument {position}"))
        }
        Because::Field(span) => (span, format!("needs `{expected}`")),
        Because::Scrutinee(span) => (span, format!("this gives `{expected}` to match")),
        Because::Pattern(span) => (span, format!("this pattern needs `{expected}`")),
    };
    if message.others.iter().any(|(other, _)| *other == span) {
        message
    } else {
        message.also(span, label)
    }
}

/// How many more arguments would give a function the type that is expected of it.
fn missing_arguments(mismatch: &Mismatch) -> Option<usize> {
    let results = |ty: Type| std::iter::successors(Some(ty), |ty| Some(ty.as_function()?.1));
    let missing =
        results(mismatch.actual).count().checked_sub(results(mismatch.expected).count())?;
    let result = results(mismatch.actual).nth(missing)?;
    let would_fit = || Subst::default().unify(result, mismatch.expected, Span::default()).is_ok();
    let lacks = match mismatch.subject {
        // A call may have left out an early argument, which skews the rest of its type.
        Subject::Call(_) => mismatch.expected.as_function().is_none() || would_fit(),
        Subject::Variable(_) => would_fit(),
        _ => false,
    };
    (lacks && missing > 0 && mismatch.clash.kind == ClashKind::Different).then_some(missing)
}

/// Notes for the slips that have a usual cause.
fn advise(mut message: Message, mismatch: &Mismatch, printer: &mut Printer) -> Message {
    if let Some(missing) = missing_arguments(mismatch) {
        message = message.note(format!(
            "this is a function that is waiting for {}",
            super::count(missing, "more argument")
        ));
    }
    if let [Shape::Rigid(one), Shape::Rigid(other)] = mismatch.clash.parts.map(Type::shape)
        && one.name == other.name
    {
        message = message.note(format!(
            "both are written `{}`, but each signature has its own variables, unless `ScopedTypeVariables` and a `forall` share them",
            one.name
        ));
    }
    let is_obscure = |part: &Type| *part != part.unalias() && *part != KNOWN.string;
    for part in mismatch.clash.parts.into_iter().filter(is_obscure) {
        let (written, meaning) =
            (printer.show_explicit(part), printer.show_explicit(part.unalias()));
        message = message.note(format!("`{written}` means `{meaning}`"));
    }
    message
}
