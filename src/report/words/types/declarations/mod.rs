//! Faults in written types and in declarations.

mod families;
mod forms;
mod kinds;

pub use kinds::too_many_type_arguments;

use super::count;
use crate::base::{Global, Span, Symbol};
use crate::infer::DeclarationFault;
use crate::report::Message;
use crate::syntax::ast::Name;
use crate::types::{Kind, Printer, Type};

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

pub fn word(span: Span, fault: &DeclarationFault, printer: &mut Printer) -> Message {
    use DeclarationFault::*;
    match *fault {
        KindMismatch(ref mismatch) => kinds::mismatch(span, mismatch),
        KindArgument { kind } => kinds::kind_argument(span, kind),
        TooManyParameters { kind, signature } => kinds::too_many_parameters(span, kind, signature),
        NotAVariable { variable, ty } => kinds::not_a_variable(span, variable, ty),
        SameVariable(names) => kinds::same_variable(span, names),
        ResultKind(kind) => kinds::result_kind(span, kind),
        Telescope { variable, mentions } => kinds::telescope(span, variable, mentions),
        EscapingKind { variable, kind } => kinds::escaping(span, variable, kind),
        OpenRepresentation { ty, kind } => {
            kinds::open_representation(span, [ty, kind].map(|it| printer.show(it)))
        }
        Unpromotable { name, why } => forms::unpromotable(&name, why),
        Misplaced(what) => forms::misplaced(span, what),
        FamilyArity { family, takes, given } => families::partial(span, &family, takes, given),
        ConstructorResult { result, head } => {
            forms::constructor_result(span, [result, head].map(|it| printer.show_explicit(it)))
        }
        Newtype(what) => forms::newtype(span, what),
        CannotDrop { head, whole } => {
            forms::cannot_drop(span, [head, whole].map(|it| printer.show(it)))
        }
        Family(ref fault) => families::word(span, fault, printer),
        Role(fault) => forms::role(span, fault),
    }
}
