//! Predicates that were not solved: the use that raised each, and the goal that failed.

use super::{raises, with_rigid_origins};
use crate::base::{Extension, Limit, Span, Symbol};
use crate::classes::{Instance, NotDefaultable, Partner};
use crate::infer::{Cause, NoDefault, RigidOrigin, TypeError, Unsolved};
use crate::report::Message;
use crate::syntax::ast::Name;
use crate::types::{Has, Pred, Printer, Type};
use std::sync::Arc;

/// A chain or a list of instances longer than this is cut.
const MOST_SHOWN: usize = 6;

/// "this literal needs `Num a`"
fn needs(cause: Cause, what: &str, printer: &mut Printer) -> String {
    let who = match cause {
        Cause::Use(name) => format!("this use of `{name}`"),
        Cause::Literal => "this literal".to_owned(),
        Cause::Negation => "this negation".to_owned(),
        Cause::NPlusK => "this n+k pattern".to_owned(),
        Cause::Syntax(noun) => format!("this {noun}"),
        Cause::Range => "this range".to_owned(),
        Cause::Do => "this `do` block".to_owned(),
        Cause::FailingPattern => "this pattern can fail, so it".to_owned(),
        Cause::Annotation => "this type".to_owned(),
        Cause::RecordUpdate => "this update".to_owned(),
        Cause::Superclass(head) => format!("`{}` has a superclass, so it", printer.show(head.0)),
        Cause::Derived(head) => format!("deriving `{}`", printer.show(head.0)),
        Cause::DefaultMethod(name) => format!("the default for `{}`", name.prefix_form()),
    };
    format!("{who} needs `{what}`")
}

/// The use, and the chain from what it raised down to the goal that failed.
fn with_chain(message: Message, goal: &Unsolved, printer: &mut Printer) -> Message {
    let raised = printer.show_explicit(goal.chain.first().unwrap_or(&goal.failed).0);
    let message = message.label(needs(goal.cause, &raised, printer));
    if goal.chain.len() < 2 {
        return message;
    }
    let is_long = goal.chain.len() > MOST_SHOWN;
    let shown = goal.chain.iter().skip(1).take(if is_long { MOST_SHOWN - 2 } else { MOST_SHOWN });
    let links: Vec<String> =
        shown.map(|link| format!("`{}`", printer.show_explicit(link.0))).collect();
    let mut text = format!("`{raised}` needs {}", links.join(",\nwhich needs "));
    if is_long {
        text.push_str(&format!(
            ",\nand so on for {} more steps",
            goal.chain.len() - MOST_SHOWN + 1
        ));
    }
    message.note(text)
}

pub fn missing_instance(
    error: &TypeError,
    goal: &Unsolved,
    inferable_with: Option<Extension>,
    printer: &mut Printer,
) -> Message {
    let failed = printer.show_explicit(goal.failed.0);
    let arguments = goal.failed.arguments();
    let is_rigid = |argument: &Type| argument.head().has(Has::RIGID);
    let message = if let Some((from, to)) = goal.failed.as_coercion() {
        let [from, to] = [from, to].map(|ty| printer.show_explicit(ty));
        let title = format!("`{from}` and `{to}` are not known to have the same representation");
        let message = Message::error("missing-instance", error.span, title);
        match arguments.iter().any(|ty| ty.constructor().is_some()) {
            true => {
                message.note("a newtype is seen through only where its constructor is in scope")
            }
            false => message,
        }
    } else if goal.failed.is_of("GHC.Classes", "IP") {
        Message::error(
            "missing-instance",
            error.span,
            format!("nothing binds the implicit parameter `{failed}`"),
        )
    } else if is_rigid(&goal.failed.0)
        || goal.failed.as_lacks().is_some()
        || (arguments.iter().any(is_rigid)
            && arguments.iter().all(|it| is_rigid(it) || it.has(Has::META)))
    {
        missing_constraint(error, goal, &failed, printer)
    } else {
        let title = format!("there is no instance for `{failed}`");
        with_decider(Message::error("missing-instance", error.span, title), error)
    };
    let mut message = with_chain(message, goal, printer);
    match (&arguments[..], goal.cause) {
        ([only], Cause::Literal) if !only.is_variable() && goal.chain.len() < 2 => {
            let class = goal.failed.class().map_or("", |class| class.name.as_str());
            let literal = match class {
                "Fractional" => "a number with a decimal point",
                "IsString" => "a string",
                _ => "a number",
            };
            message = message
                .note(format!("{literal} stands where `{}` is expected", printer.show(*only)));
        }
        ([only], Cause::Use(_)) if only.as_function().is_some() => {
            message = message.note("this is a function type: an argument may be missing");
        }
        _ => {}
    }
    match inferable_with {
        Some(extension) => {
            message.note(format!("with `{extension}`, `{failed}` would join the inferred context"))
        }
        None => message,
    }
}

/// Points at what gave the use its type, unless that only repeats where the use is.
fn with_decider(message: Message, error: &TypeError) -> Message {
    let is_binder = |span: &Span| error.binding.is_some_and(|name| name.span == *span);
    match error.decided_at.filter(|span| !span.contains(error.span) && !is_binder(span)) {
        Some(span) => message.also(span, "this decides the type"),
        None => message,
    }
}

/// The goal is about a rigid variable, so it is the context that lacks something.
fn missing_constraint(
    error: &TypeError,
    goal: &Unsolved,
    failed: &str,
    printer: &mut Printer,
) -> Message {
    let title = match goal.givens.is_empty() {
        true => format!("`{failed}` is needed, and no context gives it"),
        false => format!(
            "`{failed}` does not follow from the context `{}`",
            printer.show_context(&goal.givens)
        ),
    };
    let message = Message::error("missing-instance", error.span, title);
    let variables = goal.failed.0.variables(Has::RIGID);
    match error.rigids.iter().find(|(rigid, _)| variables.contains(rigid)) {
        Some((_, RigidOrigin::Instance(span))) if span.contains(error.span) => {
            message.note(format!("`{failed}` is missing from the instance's context"))
        }
        Some((_, RigidOrigin::Signature(span) | RigidOrigin::Instance(span))) => {
            message.also(*span, format!("`{failed}` is missing from this context"))
        }
        _ => with_rigid_origins(message, error, &variables, printer),
    }
}

fn with_instance(message: Message, instance: &Instance) -> Message {
    message.see(instance.location, format!("`instance {}`", instance.scheme))
}

pub fn overlap(
    span: Span,
    goal: &Unsolved,
    instances: &[Arc<Instance>],
    printer: &mut Printer,
) -> Message {
    let title = format!("more than one instance could apply to `{}`", printer.show(goal.failed.0));
    let mut message =
        with_chain(Message::error("overlapping-instances", span, title), goal, printer);
    message =
        instances.iter().take(MOST_SHOWN).fold(message, |message, it| with_instance(message, it));
    let variables = goal.failed.0.variables(Has::RIGID | Has::META);
    match variables.first() {
        Some(variable) => {
            message.note(format!("the choice may depend on what `{}` is", printer.show(*variable)))
        }
        None => message,
    }
}

pub fn diverges(span: Span, goal: &Unsolved, limit: Limit, printer: &mut Printer) -> Message {
    let raised = printer.show(goal.chain.first().unwrap_or(&goal.failed).0);
    let what = match limit {
        Limit::Digits => "the digits of a number",
        Limit::Subgoals if goal.failed.0.has_families() => "reductions",
        Limit::Subgoals => "subgoals",
        _ if goal.failed.0.has_families() => "the depth of reduction",
        _ => "the depth of instance resolution",
    };
    let work = if goal.failed.0.as_family().is_some() { "reduction of" } else { "search for" };
    let title = format!("the {work} `{raised}` passed the limit on {what}");
    with_chain(Message::error("resolution-limit", span, title), goal, printer).note(raises(limit))
}

pub fn refused(
    span: Span,
    goal: &Unsolved,
    code: &'static str,
    words: &str,
    printer: &mut Printer,
) -> Message {
    let is_written = |link: &Pred| link.0.custom_error().is_none() && link.as_equality().is_none();
    let chain = goal.chain.iter().copied().filter(is_written).collect();
    match (Unsolved { chain, ..goal.clone() }) {
        goal if goal.chain.is_empty() => Message::error(code, span, words),
        goal => with_chain(Message::error(code, span, words), &goal, printer),
    }
}

pub fn unsound(span: Span, goal: &Unsolved, rule: &str, printer: &mut Printer) -> Message {
    let title =
        format!("the rule `{rule}` gives a wrong proof of `{}`", printer.show(goal.failed.0));
    with_chain(Message::error("unsound-rule", span, title), goal, printer)
        .note("each step must follow from its premises, and a cycle must pass through an instance")
}

pub fn dependency(
    error: &TypeError,
    (goal, cause): (Pred, Cause),
    with: &Partner,
    types: [Type; 2],
    printer: &mut Printer,
) -> Message {
    let [left, right] = types.map(|ty| printer.show(ty));
    let is_coercion = goal.as_coercion().is_some();
    let goal = printer.show(goal.0);
    let title = format!("`{left}` and `{right}` would have to be the same type");
    let code = if matches!(with, Partner::Equality) { "type-mismatch" } else { "dependency-clash" };
    let message = Message::error(code, error.span, title).label(needs(cause, &goal, printer));
    let message = with_rigid_origins(message, error, &types, printer);
    let ties = "a functional dependency ties it to";
    match with {
        Partner::Given(other) => {
            message.note(format!("{ties} the given `{}`", printer.show(other.0)))
        }
        Partner::Wanted(other) => {
            message.note(format!("{ties} `{}`, which is needed too", printer.show(other.0)))
        }
        Partner::Instance(instance) => {
            message.see(instance.location, format!("{ties} `instance {}`", instance.scheme))
        }
        Partner::Equality if is_coercion => {
            message.note("they stand for a parameter whose role is nominal")
        }
        Partner::Equality => message,
    }
}

pub fn ambiguous(
    span: Span,
    variable: Type,
    predicates: &[Pred],
    (cause, why): (Cause, &NoDefault),
    printer: &mut Printer,
) -> Message {
    let context = printer.show_context(predicates.get(..MOST_SHOWN).unwrap_or(predicates));
    let (name, first) =
        (printer.show(variable), printer.show_context(predicates.get(..1).unwrap_or(&[])));
    let reason = match why {
        NoDefault::Refused(NotDefaultable::NoNumericClass) => {
            "none of its classes is numeric".to_owned()
        }
        NoDefault::Refused(NotDefaultable::NotStandard(class)) => {
            format!("`{class}` is not a standard class")
        }
        NoDefault::Refused(NotDefaultable::NotSimple(pred)) => {
            format!("`{}` is not a class applied to `{name}` alone", printer.show(pred.0))
        }
        NoDefault::NoneFits(tried) if tried.is_empty() => {
            "the module has no default type for it".to_owned()
        }
        NoDefault::NoneFits(tried) => {
            let failed: Vec<String> = tried.iter().map(|(_, pred)| format!("`{pred}`")).collect();
            format!("no default type fits: there is no {}", failed.join(" and no "))
        }
    };
    Message::error(
        "ambiguous-type",
        span,
        format!("nothing decides the type `{name}` in `{context}`"),
    )
    .label(needs(cause, &first, printer))
    .note(format!("`{name}` is not defaulted, because {reason}"))
    .note("a type annotation would decide it")
}

pub fn ambiguous_type(
    span: Span,
    (ty, has_families): (&str, bool),
    variable: Option<Symbol>,
    inferred_for: Option<Name>,
) -> Message {
    let title = match inferred_for {
        Some(name) => {
            format!("the inferred type `{} :: {ty}` is ambiguous", name.text.prefix_form())
        }
        None => format!("the type `{ty}` is ambiguous"),
    };
    let variable =
        variable.map_or("a variable of the context".to_owned(), |name| format!("`{name}`"));
    Message::error("ambiguous-signature", span, title)
        .label(format!("no use can decide {variable}"))
        .note(match has_families {
            true => "a type family need not be injective, so its result does not decide its arguments",
            false => "a constrained variable must occur after the `=>`, or follow from a functional dependency",
        })
}
