//! Kinds (paper: "Kinds"). A kind is a type, and `Constraint` is the kind of a predicate.

use super::{PRIMITIVE, Printer, Type};
use std::fmt;

/// The type of a type: `*`, `Constraint`, an arrow between kinds or, with extensions, any type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Kind(pub Type);

impl Kind {
    pub fn star() -> Kind {
        Kind(PRIMITIVE.star)
    }

    pub fn constraint() -> Kind {
        Kind(PRIMITIVE.constraint)
    }

    pub fn arrow(argument: Kind, result: Kind) -> Kind {
        Kind(Type::function(argument.0, result.0))
    }

    /// `k1 -> … -> kn -> result`
    pub fn function(arguments: impl DoubleEndedIterator<Item = Kind>, result: Kind) -> Kind {
        arguments.rfold(result, |result, argument| Kind::arrow(argument, result))
    }

    pub fn as_arrow(self) -> Option<(Kind, Kind)> {
        self.0.as_function().map(|(argument, result)| (Kind(argument), Kind(result)))
    }

    /// The kinds of all the arguments that a type of this kind takes.
    pub fn arguments(self) -> Vec<Kind> {
        let arrows = std::iter::successors(self.as_arrow(), |(_, result)| result.as_arrow());
        arrows.map(|(argument, _)| argument).collect()
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::new([self.0]);
        (printer.of_kinds, printer.explicit_kinds) = (true, formatter.alternate());
        formatter.write_str(&printer.show(self.0))
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
