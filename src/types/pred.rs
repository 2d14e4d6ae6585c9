//! Predicates (paper: "Basic Definitions").

use super::{Scheme, Type};
use crate::base::Global;
use std::fmt;

/// A class applied to a list of types, such as `Eq [a]`, or a quantified constraint.
///
/// It is stored as a type of kind `Constraint`, so matching and substitution need no second copy.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pred(pub Type);

impl Pred {
    /// The class. A quantified constraint has none.
    pub fn class(self) -> Option<Global> {
        self.0.constructor()
    }

    /// The arguments as they are written, without the kind arguments.
    pub fn arguments(self) -> Vec<Type> {
        self.0.arguments()
    }

    /// `left ~ right`
    pub fn equality(left: Type, right: Type) -> Pred {
        Pred(super::KNOWN.equality.apps([left.kind().0, left, right]))
    }

    /// For `forall x. Eq x => Eq (f x)`, the scheme whose body is its conclusion.
    pub fn quantified(self) -> Option<Scheme> {
        self.0.as_scheme()
    }
}

impl fmt::Display for Pred {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl fmt::Debug for Pred {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
