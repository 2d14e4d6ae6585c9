//! The types that syntax refers to, whatever is in scope.

use super::{Binder, Kind, PRIMITIVE, Scheme, Type};
use crate::base::{Global, Symbol};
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
    let sides = [Kind(Type::bound(0, Kind::star())); 2];
    let relation = Kind::function(sides.into_iter(), Kind::constraint());
    let binder = Binder::new(Some(Symbol::new("k")), Kind::star());
    let relation = Kind(Scheme::new(&[binder], &[], relation.0).to_type());
    Known {
        arrow: PRIMITIVE.arrow,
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
}
