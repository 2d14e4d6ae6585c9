//! The types that syntax refers to, whatever is in scope.

use super::{Kind, Shape, Type};
use crate::base::Global;
use std::sync::LazyLock;

pub struct Known {
    pub arrow: Type,
    pub list: Type,
    pub bool: Type,
    pub char: Type,
    pub string: Type,
    pub integer: Type,
    pub double: Type,
    pub io: Type,
    /// The class `~`, which holds of two equal types.
    pub equality: Type,
    small_tuples: [Type; 16],
}

fn of_arity(name: Global, arity: usize) -> Type {
    Type::con(name, Kind::function(std::iter::repeat_n(Kind::star(), arity), Kind::star()))
}

pub static KNOWN: LazyLock<Known> = LazyLock::new(|| {
    let simple = |name: &str| of_arity(Global::core(name), 0);
    let (list, char) = (of_arity(Global::builtin("[]"), 1), simple("Char"));
    let relation = Kind::function([Kind::star(); 2].into_iter(), Kind::constraint());
    Known {
        arrow: of_arity(Global::builtin("->"), 2),
        list,
        bool: simple("Bool"),
        char,
        string: Type::alias(simple("String"), list.app(char)),
        integer: simple("Integer"),
        double: simple("Double"),
        io: of_arity(Global::core("IO"), 1),
        equality: Type::con(Global::builtin("~"), relation),
        small_tuples: std::array::from_fn(|size| of_arity(Global::tuple(size), size)),
    }
});

impl Type {
    /// `argument -> result`
    pub fn function(argument: Type, result: Type) -> Type {
        KNOWN.arrow.app(argument).app(result)
    }

    /// `a1 -> … -> an -> result`
    pub fn functions(arguments: &[Type], result: Type) -> Type {
        arguments.iter().rfold(result, |result, argument| Type::function(*argument, result))
    }

    pub fn list(element: Type) -> Type {
        KNOWN.list.app(element)
    }

    pub fn tuple(components: &[Type]) -> Type {
        Type::tuple_constructor(components.len()).apps(components.iter().copied())
    }

    pub(crate) fn tuple_constructor(size: usize) -> Type {
        let small = KNOWN.small_tuples.get(size).copied();
        small.unwrap_or_else(|| of_arity(Global::tuple(size), size))
    }

    /// The argument and the result, if this is a function type.
    pub fn as_function(self) -> Option<(Type, Type)> {
        let Shape::App(partial, result) = self.unalias().shape() else { return None };
        let Shape::App(arrow, argument) = partial.unalias().shape() else { return None };
        (arrow.unalias() == KNOWN.arrow).then_some((argument, result))
    }
}
