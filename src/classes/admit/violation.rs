//! What can be wrong with a class, an instance or a context.

use crate::base::{Extension, Global, Location, Span};
use crate::classes::{Axiom, ClassId, Dependency, Inst, Role};
use crate::types::{Pred, Type};

/// An ill-formed declaration.
#[derive(Clone, Debug)]
pub struct Violation {
    pub span: Span,
    pub fault: Fault,
    extension: Option<Extension>,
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
    /// The class of the instance is solved by rules of its own.
    BuiltIn(Inst),
    /// This instance of `HasField` could be for a real field.
    FieldInstance(Inst),
    /// This implicit parameter is in the context of a class or an instance.
    ImplicitContext(Pred),
    /// Some call matches both the equation and the earlier one, with different results.
    Conflict(Axiom, Axiom),
    /// The head of a data instance overlaps an earlier one, which is declared there.
    DataOverlap(Type, Type, Location),
    /// The equation, perhaps together with another, breaks its family's promise to be injective.
    NotInjective(Axiom, Option<Axiom>),
    /// An import brings the instance of a family that is declared there, which then has this fault.
    Imported(Box<Fault>, Location),
    /// The parameter is annotated with the first role, and needs the second.
    Role(Type, Role, Role),
    /// A fault that another crate's rules define.
    Custom {
        /// The diagnostic's code, such as `orphan-instance`.
        code: &'static str,
        /// The diagnostic's first line.
        message: String,
    },
}

impl Fault {
    /// The same fault, in an instance that another module declares at `location`.
    pub fn imported_from(self, location: Location) -> Fault {
        Fault::Imported(Box::new(self), location)
    }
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
    /// A call of a family is smaller than what it is needed for, and holds no other call.
    SmallerCall,
    /// A superclass is a class: no variable and no family.
    KnownSuperclass,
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
    /// This extension would derive it, and is off.
    SwitchedOff(Extension),
    /// The strategy is `newtype`, and the type is not one.
    NotNewtype,
    /// The class has this data family, whose instance cannot be borrowed.
    DataFamily(Global),
    /// The derived methods cannot handle this field, which is not lifted.
    UnliftedField(Type),
    /// The type has this datatype context.
    DatatypeContext(Pred),
}

impl Violation {
    /// The extension that would allow the declaration.
    pub fn extension(&self) -> Option<Extension> {
        self.extension
    }

    /// One violation for each place, in source order: the one that is best mended first.
    pub(crate) fn first_of_each(
        rows: Vec<(Span, Fault)>,
        cures: &[(Fault, Extension)],
    ) -> Vec<Violation> {
        let cures: rustc_hash::FxHashMap<_, _> =
            cures.iter().map(|(fault, cure)| (fault, *cure)).collect();
        let violation =
            |(span, fault)| Violation { span, extension: cures.get(&fault).copied(), fault };
        let mut all: Vec<_> = rows.into_iter().map(violation).collect();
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
            Fault::Underivable(..) | Fault::Uncovered(..) | Fault::NotInjective(..) => {
                (2, None, None)
            }
            Fault::Breaks(restriction, _) => (4, Some(restriction), None),
            Fault::Duplicate(_, earlier) | Fault::Overlap(_, earlier) => (5, None, Some(earlier)),
            Fault::Inconsistent(_, earlier, _) => (6, None, Some(earlier)),
            Fault::BuiltIn(_) | Fault::ImplicitContext(_) | Fault::Conflict(..) => (0, None, None),
            _ => (7, None, None),
        }
    }
}
