//! The wording of faults in class, instance and deriving declarations.

use crate::base::{Span, Symbol};
use crate::classes::{
    Axiom, ClassId, Dependency, Fault, Inst, Obstacle, Place, Restriction, Violation,
};
use crate::report::Message;
use crate::types::{Pred, Printer, Type};

pub fn word(violation: &Violation) -> Message {
    let message = fault(violation.span, &violation.fault);
    match violation.extension() {
        Some(extension) => message.note(format!("the extension `{extension}` allows this")),
        None => message,
    }
}

fn fault(span: Span, fault: &Fault) -> Message {
    match *fault {
        Fault::Breaks(restriction, culprit) => broken(span, restriction, culprit),
        Fault::Duplicate(instance, earlier) => duplicate(instance, earlier),
        Fault::Overlap(instance, earlier) => overlap(instance, earlier),
        Fault::Inconsistent(instance, earlier, dependency) => {
            inconsistent(instance, earlier, dependency)
        }
        Fault::Uncovered(instance, dependency, variable) => {
            uncovered(instance, dependency, variable)
        }
        Fault::Closed(instance, class) => closed(instance, class),
        Fault::Underivable(head, obstacle) => underivable(span, head, obstacle),
        Fault::BuiltIn(instance) => {
            let title = format!(
                "`{}` is built in, and has no written instances",
                class_name(instance.head().0)
            );
            Message::error("instance-head", span, title)
        }
        Fault::FieldInstance(instance) => Message::error(
            "instance-head",
            span,
            format!("an instance cannot be declared for `{}`", show(instance.written_head().0)),
        )
        .label("it must be for a data type, and for a name that cannot be one of its fields"),
        Fault::ImplicitContext(pred) => Message::error(
            "context-form",
            span,
            format!(
                "the implicit parameter `{}` is in the context of a class or an instance",
                show(pred.0)
            ),
        )
        .label("this must mean the same wherever it is used"),
        Fault::Conflict(equation, earlier) => Message::error(
            "family-conflict",
            span,
            format!("the equation `{equation}` conflicts with another"),
        )
        .label("some call would have two results")
        .see(earlier.location, format!("the other is `{earlier}`")),
        Fault::DataOverlap(head, earlier, location) => Message::error(
            "family-conflict",
            span,
            format!("the instance `{}` overlaps another", show(head)),
        )
        .label("some type would have two representations")
        .see(location, format!("the other is `{}`", show(earlier))),
        Fault::NotInjective(equation, other) => not_injective(span, equation, other),
        Fault::Imported(ref inner, location) => self::fault(span, inner)
            .see(location, "the import brings this one")
            .note("each is right in its own module, but no module can import both"),
        Fault::Role(parameter, annotated, needed) => {
            let [annotated, needed] =
                [annotated, needed].map(|role| format!("{role:?}").to_lowercase());
            Message::error(
                "role-annotation",
                span,
                format!("the parameter `{}` cannot be {annotated}", show(parameter)),
            )
            .label(format!("the way that it is used makes it {needed}"))
        }
        Fault::Custom { code, ref message } => Message::error(code, span, message),
    }
}

fn show(ty: Type) -> String {
    Printer::new([ty]).show_explicit(ty)
}

fn class_name(pred: Type) -> Symbol {
    pred.constructor().map_or_else(|| Symbol::new("the class"), |class| class.name)
}

fn broken(span: Span, restriction: Restriction, culprit: Type) -> Message {
    let (shown, class) = (show(culprit), class_name(culprit));
    let (code, title, label) = match restriction {
        Restriction::AcyclicClasses => (
            "superclass-cycle",
            format!("the class `{class}` is among its own superclasses"),
            "its superclasses lead back here",
        ),
        Restriction::NoDependencies => (
            "class-parameters",
            format!("the class `{class}` has a functional dependency"),
            "standard Haskell has none",
        ),
        Restriction::OneParameter | Restriction::SomeParameter => (
            "class-parameters",
            format!("the class `{class}` has {} parameters", culprit.arguments().len()),
            "a standard class has exactly one",
        ),
        Restriction::ConstructorHead => (
            "instance-head",
            format!("an instance cannot be declared for `{shown}`"),
            "the type must be a constructor applied to distinct type variables",
        ),
        Restriction::NoSynonymHead => (
            "instance-head",
            format!("an instance cannot be declared for the synonym `{shown}`"),
            "write the type that it stands for",
        ),
        Restriction::UnquantifiedContext => (
            "context-form",
            format!("the constraint `{shown}` is quantified"),
            "a standard constraint is a class applied to a type",
        ),
        Restriction::HeadNormalContext(place) => (
            "context-form",
            format!("the constraint `{shown}` is not on a type variable"),
            match place {
                Place::Signature => {
                    "a signature may constrain only a variable, as in `C a` or `C (m a)`"
                }
                Place::Class => "a superclass may constrain only a variable of the class",
                Place::Instance => "an instance may constrain only a variable of its head",
            },
        ),
        Restriction::NoNewVariables => (
            "instance-termination",
            format!("a variable occurs more often in `{shown}` than in the head"),
            "a search through this instance might never end",
        ),
        Restriction::SmallerContext => (
            "instance-termination",
            format!("the constraint `{shown}` is no smaller than the head"),
            "a search through this instance might never end",
        ),
        Restriction::Coverage => (
            "dependency-coverage",
            format!("only the context of this instance determines `{shown}`"),
            "the determining arguments of the head should mention it",
        ),
        Restriction::UnambiguousInstance => (
            "ambiguous-instance",
            format!("the constraint `{shown}` has a variable that the head does not determine"),
            "no use of this instance could say which type is meant",
        ),
        Restriction::SmallerCall => (
            "instance-termination",
            format!("`{shown}` may reduce to something as large as what needs it"),
            "reduction through this might never end",
        ),
        Restriction::KnownSuperclass => (
            "superclass-cycle",
            format!("the superclass `{shown}` is not a known class"),
            "it might turn out to lead back here",
        ),
        Restriction::UnconstrainedMethod => (
            "constrained-method",
            format!("the constraint `{shown}` is only on the variables of the class"),
            "make it a superclass, or drop it",
        ),
    };
    Message::error(code, span, title).label(label)
}

/// Points at the other instance of a clash: in the excerpt if it is in the same file.
fn beside(message: Message, instance: Inst, earlier: Inst) -> Message {
    let how = if earlier.declared().derived { "derived" } else { "declared" };
    let head = show(earlier.written_head().0);
    if earlier.module() == instance.module() {
        message.also(earlier.span(), format!("`{head}` is {how} here"))
    } else {
        message.see(earlier.location(), format!("`{head}` is {how}"))
    }
}

fn duplicate(instance: Inst, earlier: Inst) -> Message {
    let title = format!("there is already an instance `{}`", show(instance.written_head().0));
    let message = Message::error("duplicate-instance", instance.span(), title);
    beside(message.label("a type can be an instance of a class only once"), instance, earlier)
}

fn overlap(instance: Inst, earlier: Inst) -> Message {
    let [own, other] = [instance, earlier].map(|instance| show(instance.written_head().0));
    let title = format!("the instances `{own}` and `{other}` overlap");
    let message = Message::error("overlapping-instances", instance.span(), title);
    beside(message.label("some types would have both"), instance, earlier)
}

fn inconsistent(instance: Inst, earlier: Inst, dependency: Dependency) -> Message {
    let [own, other] = [instance, earlier].map(|instance| show(instance.written_head().0));
    let title = format!("the instances `{own}` and `{other}` break the dependency `{dependency}`");
    let message = Message::error("dependency-conflict", instance.span(), title);
    beside(message.label("the same arguments would determine two types"), instance, earlier)
}

fn uncovered(instance: Inst, dependency: Dependency, variable: Type) -> Message {
    let head = show(instance.written_head().0);
    let title = format!("the instance `{head}` breaks the dependency `{dependency}`");
    Message::error("dependency-coverage", instance.span(), title)
        .label(format!("nothing determines `{}`", show(variable)))
}

fn not_injective(span: Span, equation: Axiom, other: Option<Axiom>) -> Message {
    let title = format!("the equation `{equation}` makes its family not injective");
    let message = Message::error("family-injectivity", span, title);
    match other.filter(|other| *other != equation) {
        Some(other) => message
            .label("different arguments would give one result")
            .see(other.location, format!("`{other}` is declared")),
        None => message.label("the result does not determine the arguments"),
    }
}

fn closed(instance: Inst, class: ClassId) -> Message {
    Message::error("closed-class", instance.span(), format!("the class `{class}` is closed"))
        .label(format!("all its instances must be in the module `{}`", class.module().name()))
        .see(class.declared().location, format!("`{class}` is declared"))
}

fn underivable(span: Span, head: Pred, obstacle: Obstacle) -> Message {
    let class = class_name(head.0);
    let label = match obstacle {
        Obstacle::NotData => "the type must be a data type whose constructors are in scope".into(),
        Obstacle::Class { .. } => {
            "standard Haskell derives only Eq, Ord, Enum, Bounded, Ix, Show and Read".into()
        }
        Obstacle::NotEtaReducible(field) => {
            format!("`{}` must end in the last parameter, and not mention it before", show(field))
        }
        Obstacle::OpaqueMethod(method) => {
            format!("`{method}` has the newtype inside a type variable, and cannot be borrowed")
        }
        Obstacle::Existential(constructor) => {
            format!("the constructor `{constructor}` has a hidden type or a context")
        }
        Obstacle::NotEnumeration => format!("`{class}` needs constructors, all without fields"),
        Obstacle::NotEnumerationOrProduct => {
            format!("`{class}` needs exactly one constructor, or constructors without fields")
        }
        Obstacle::NoConstructors => "the type has no constructors".into(),
        Obstacle::PolymorphicField(field) => format!("the field `{}` is polymorphic", show(field)),
        Obstacle::NotLastArgument(ty) => {
            format!("in `{}`, the last parameter may be only in the last argument", show(ty))
        }
        Obstacle::FunctionField(ty) => {
            format!("the last parameter is inside the function `{}`", show(ty))
        }
        Obstacle::Contravariant(parameter) => {
            format!("`{}` is used in the argument of a function", show(parameter))
        }
        Obstacle::ConstrainedParameter(pred) => {
            format!("`{}` constrains the last parameter", show(pred.0))
        }
        Obstacle::SwitchedOff(extension) => format!("only {} derives it so", extension.name()),
        Obstacle::NotNewtype => "the type is not a newtype".into(),
        Obstacle::DataFamily(family) => {
            format!("the instance of the data family `{family}` cannot be borrowed")
        }
        Obstacle::UnliftedField(field) => format!("the field `{}` is not lifted", show(field)),
        Obstacle::DatatypeContext(pred) => format!("the type has the context `{}`", show(pred.0)),
    };
    Message::error("cannot-derive", span, format!("cannot derive `{}`", show(head.0))).label(label)
}
