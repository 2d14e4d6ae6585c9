//! What can be wrong with a class, an instance or a context.

use super::terms::is_standard;
use super::{ClassId, Dependency, Inst};
use crate::base::{Extension, Global, Span};
use crate::types::{Pred, Type};

/// An ill-formed declaration.
#[derive(Clone, Debug)]
pub struct Violation {
    pub span: Span,
    pub fault: Fault,
}

/// What is wrong with a declaration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The type or predicate goes against a restriction that is not lifted.
    Breaks(Restriction, Type),
    /// The instance has the same head as the earlier one.
    Duplicate(Inst, Inst),
    /// Some predicate matches both the instance and the earlier one.
    Overlap(Inst, Inst),
    /// The instance and the earlier one determine different types.
    Inconsistent(Inst, Inst, Dependency),
    /// Nothing in the instance determines this variable, as the dependency promises.
    Uncovered(Inst, Dependency, Type),
    /// The instance is outside the module of its closed class.
    Closed(Inst, ClassId),
    /// An instance with this head cannot be derived.
    Underivable(Pred, Obstacle),
    /// A fault that another crate's rules define.
    Custom {
        /// The diagnostic's code, such as `orphan-instance`.
        code: &'static str,
        /// The diagnostic's first line.
        message: String,
    },
}

/// Where a context is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Place {
    /// In a type signature or a data declaration.
    Signature,
    /// Before a class.
    Class,
    /// Before an instance.
    Instance,
}

/// A condition of Haskell 98 that an extension can lift.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Restriction {
    /// No class is among its own superclasses.
    AcyclicClasses,
    /// A class has no functional dependencies.
    NoDependencies,
    /// A class has at most one parameter.
    OneParameter,
    /// A class has at least one parameter.
    SomeParameter,
    /// An instance is for a type constructor applied to distinct variables.
    ConstructorHead,
    /// An instance is not for a type synonym.
    NoSynonymHead,
    /// A context holds no `forall` and no implication.
    UnquantifiedContext,
    /// A context constrains type variables.
    HeadNormalContext(Place),
    /// No variable occurs more often in a constraint of an instance than in its head.
    NoNewVariables,
    /// Each constraint of an instance is smaller than its head.
    SmallerContext,
    /// The determining arguments of a head mention every variable of the determined ones.
    Coverage,
    /// The head of an instance determines every variable of its context.
    UnambiguousInstance,
    /// A method's own context does not constrain only the variables of its class.
    UnconstrainedMethod,
}

/// Why an instance cannot be derived.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Obstacle {
    /// The type is not a data type whose constructors are known.
    NotData,
    /// The newtype's field does not end in the parameters that the class leaves off.
    NotEtaReducible(Type),
    /// This method's type has the newtype inside an unknown type, so it cannot be borrowed.
    OpaqueMethod(Global),
    /// No rule derives this class.
    Class {
        /// Whether the type is a newtype, which could borrow the instance.
        newtype: bool,
    },
    /// This constructor has existential variables or a context.
    Existential(Global),
    /// Some constructor has fields, or there is none.
    NotEnumeration,
    /// The type is not an enumeration, and has not exactly one constructor.
    NotEnumerationOrProduct,
    /// The type has no constructors.
    NoConstructors,
    /// This field has a `forall` in it.
    PolymorphicField(Type),
    /// The last parameter occurs in this type, other than in its last argument.
    NotLastArgument(Type),
    /// The last parameter occurs in this function type.
    FunctionField(Type),
    /// This parameter occurs as the argument of a function.
    Contravariant(Type),
    /// The datatype's context constrains the last parameter.
    ConstrainedParameter(Pred),
}

impl Restriction {
    fn lifted_by(self) -> Extension {
        use Restriction::*;
        match self {
            AcyclicClasses => Extension::UndecidableSuperClasses,
            NoDependencies => Extension::FunctionalDependencies,
            OneParameter => Extension::MultiParamTypeClasses,
            SomeParameter => Extension::NullaryTypeClasses,
            ConstructorHead => Extension::FlexibleInstances,
            NoSynonymHead => Extension::TypeSynonymInstances,
            UnquantifiedContext => Extension::QuantifiedConstraints,
            HeadNormalContext(_) => Extension::FlexibleContexts,
            NoNewVariables | SmallerContext | Coverage => Extension::UndecidableInstances,
            UnambiguousInstance => Extension::AllowAmbiguousTypes,
            UnconstrainedMethod => Extension::ConstrainedClassMethods,
        }
    }
}

impl Violation {
    /// The extension that would allow the declaration.
    pub fn extension(&self) -> Option<Extension> {
        match self.fault {
            Fault::Breaks(restriction, _) => Some(restriction.lifted_by()),
            Fault::Overlap(..) => Some(Extension::OverlappingInstances),
            Fault::Underivable(_, Obstacle::NoConstructors) => Some(Extension::EmptyDataDeriving),
            Fault::Underivable(head, Obstacle::Class { newtype }) => {
                let is = |name| head.class().is_some_and(|class| is_standard(class, name));
                let visiting = [
                    ("Functor", Extension::DeriveFunctor),
                    ("Foldable", Extension::DeriveFoldable),
                    ("Traversable", Extension::DeriveTraversable),
                ];
                let own = visiting.into_iter().find(|(name, _)| is(name)).map(|row| row.1);
                own.or(newtype.then_some(Extension::GeneralizedNewtypeDeriving))
            }
            _ => None,
        }
    }

    /// One violation for each place, in source order: the one that is best mended first.
    pub(super) fn first_of_each(rows: Vec<(Span, Fault)>) -> Vec<Violation> {
        let mut all: Vec<_> =
            rows.into_iter().map(|(span, fault)| Violation { span, fault }).collect();
        all.sort_by_cached_key(|violation| (violation.span, violation.urgency()));
        all.dedup_by_key(|violation| violation.span);
        all
    }

    fn urgency(&self) -> (u8, Option<Restriction>, Option<Inst>) {
        match self.fault {
            Fault::Underivable(_, Obstacle::NotData) => (0, None, None),
            Fault::Underivable(_, Obstacle::NotEtaReducible(_) | Obstacle::Existential(_)) => {
                (1, None, None)
            }
            Fault::Underivable(_, Obstacle::NoConstructors) => (3, None, None),
            Fault::Underivable(..) | Fault::Uncovered(..) => (2, None, None),
            Fault::Breaks(restriction, _) => (4, Some(restriction), None),
            Fault::Duplicate(_, earlier) | Fault::Overlap(_, earlier) => (5, None, Some(earlier)),
            Fault::Inconsistent(_, earlier, _) => (6, None, Some(earlier)),
            Fault::Closed(..) | Fault::Custom { .. } => (7, None, None),
        }
    }
}
