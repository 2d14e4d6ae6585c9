//! Faults in the form of families and of their instances.

use super::count;
use crate::base::Span;
use crate::infer::FamilyFault;
use crate::report::Message;
use crate::syntax::ast::Name;
use crate::types::Printer;

pub fn partial(span: Span, family: &Name, takes: usize, given: usize) -> Message {
    let title = format!("the type family `{family}` needs {}", count(takes, "argument"));
    Message::error("partial-synonym", span, title)
        .label(format!("it is given {}", count(given, "argument")))
        .note("a type family must always have all its arguments; a data family need not")
}

pub fn word(span: Span, fault: &FamilyFault, printer: &mut Printer) -> Message {
    use FamilyFault::*;
    let (title, label): (String, String) = match *fault {
        NotAFamily => {
            ("this is not a family".into(), "only a family has instances of this sort".into())
        }
        Closed(family) => (
            format!("the family `{family}` is closed"),
            "all its equations belong after its `where`".into(),
        ),
        WrongSort { family, is_data: true } => {
            (format!("`{family}` is a data family"), "declare this with `data` or `newtype`".into())
        }
        WrongSort { family, is_data: false } => {
            (format!("`{family}` is a type family"), "declare this with `type`".into())
        }
        OtherFamily { own } => {
            (format!("this is not an equation of `{own}`"), format!("it must start with `{own}`"))
        }
        Arity { family, takes, given } => (
            format!("an equation of `{family}` must have {}", count(takes, "argument")),
            format!("this has {given}"),
        ),
        Oversaturated => {
            ("this has more kind arguments than the family has parameters".into(), String::new())
        }
        NotOnLeft(variable) => (
            format!("`{variable}` does not occur in the arguments of the family"),
            "matching could not find its type".into(),
        ),
        OutsideInstance { family, class } => (
            format!("`{family}` belongs to the class `{class}`"),
            format!("this must stand in an instance of `{class}`"),
        ),
        NotAssociated { family, class } => {
            (format!("`{family}` does not belong to the class `{class}`"), String::new())
        }
        Disagrees { expected, actual } => (
            "the arguments of this family must be those of the instance".into(),
            format!(
                "this has `{}` where the instance has `{}`",
                printer.show(actual),
                printer.show(expected)
            ),
        ),
        NoClassVariable { class } => (
            format!("this family mentions no parameter of `{class}`"),
            "an instance would have nothing to choose".into(),
        ),
        DefaultArguments => {
            ("the arguments of a default must be distinct variables".into(), String::new())
        }
        SecondDefault(family) => (format!("`{family}` has a default already"), String::new()),
        NotTheResult => (
            "an injectivity annotation must start with the result".into(),
            "this is not the variable after `=`".into(),
        ),
        ResultShadows(variable) => {
            (format!("`{variable}` names both the result and a parameter"), String::new())
        }
    };
    Message::error("invalid-family", span, title).label(label)
}
