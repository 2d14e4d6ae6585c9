//! Kinds (paper: "Kinds"), with `Constraint` added so that a predicate is a type.

use crate::base::grow;
use crate::base::intern::{Interned, Interner};
use std::fmt;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Form {
    Star,
    Constraint,
    Arrow(Kind, Kind),
}

static KINDS: Interner<Form> = Interner::new();

/// `*`, `Constraint`, or an arrow between kinds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Kind(Interned<Form>);

impl Kind {
    fn new(form: Form) -> Kind {
        Kind(KINDS.intern(form, |stored| *stored == form, || form))
    }

    pub fn star() -> Kind {
        static STAR: LazyLock<Kind> = LazyLock::new(|| Kind::new(Form::Star));
        *STAR
    }

    pub fn constraint() -> Kind {
        static CONSTRAINT: LazyLock<Kind> = LazyLock::new(|| Kind::new(Form::Constraint));
        *CONSTRAINT
    }

    pub fn arrow(argument: Kind, result: Kind) -> Kind {
        Kind::new(Form::Arrow(argument, result))
    }

    /// `k1 -> … -> kn -> result`
    pub fn function(arguments: impl DoubleEndedIterator<Item = Kind>, result: Kind) -> Kind {
        arguments.rfold(result, |result, argument| Kind::arrow(argument, result))
    }

    pub fn as_arrow(self) -> Option<(Kind, Kind)> {
        match *self.0 {
            Form::Arrow(argument, result) => Some((argument, result)),
            _ => None,
        }
    }

    /// The kinds of all the arguments that a type of this kind takes.
    pub fn arguments(self) -> Vec<Kind> {
        let arrows = std::iter::successors(self.as_arrow(), |(_, result)| result.as_arrow());
        arrows.map(|(argument, _)| argument).collect()
    }

    /// Kinds share parts, so one can be too large to print; `budget` counts the arrows left.
    fn write(self, out: &mut fmt::Formatter<'_>, budget: &mut usize) -> fmt::Result {
        match *self.0 {
            Form::Star => out.write_str("*"),
            Form::Constraint => out.write_str("Constraint"),
            Form::Arrow(..) if *budget == 0 => out.write_str("…"),
            Form::Arrow(argument, result) => grow(|| {
                *budget -= 1;
                let nested = argument.as_arrow().is_some();
                out.write_str(if nested { "(" } else { "" })?;
                argument.write(out, budget)?;
                out.write_str(if nested { ") -> " } else { " -> " })?;
                result.write(out, budget)
            }),
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(formatter, &mut 200)
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
