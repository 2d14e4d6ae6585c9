//! Faults in written types and declarations.

use crate::base::{Global, Span, Symbol};
use crate::syntax::ast::Name;
use crate::types::Type;

#[derive(Clone)]
pub enum DeclarationFault {
    KindMismatch(KindMismatch),
    /// `@kind` after a type of this kind, which has no specified variable next.
    KindArgument {
        kind: Type,
    },
    /// A declaration has more parameters than the kind in its signature.
    TooManyParameters {
        kind: Type,
        signature: Span,
    },
    /// A variable of a declaration's head would have to be this type.
    NotAVariable {
        variable: Symbol,
        ty: Type,
    },
    SameVariable([Symbol; 2]),
    /// The kind of a data type ends in something that has no values.
    ResultKind(Type),
    /// The kind of `variable`, or of an unknown, mentions a variable that is bound after it.
    Telescope {
        variable: Option<Symbol>,
        mentions: Symbol,
    },
    /// The kind of a `forall` type mentions one of its own variables.
    EscapingKind {
        variable: Symbol,
        kind: Type,
    },
    /// A field whose kind does not say how it is stored.
    OpenRepresentation {
        ty: Type,
        kind: Type,
    },
    Unpromotable {
        name: Name,
        why: Unpromotable,
    },
    Misplaced(Misplaced),
    FamilyArity {
        family: Name,
        takes: usize,
        given: usize,
    },
    /// A constructor in GADT syntax does not return the type that is being declared.
    ConstructorResult {
        result: Type,
        head: Type,
    },
    /// A newtype's constructor has this, which would need room at run time.
    Newtype(&'static str),
    /// The class of `head` leaves off arguments of `whole` that are not variables of their own.
    CannotDrop {
        head: Type,
        whole: Type,
    },
    Family(FamilyFault),
    Role(RoleFault),
}

#[derive(Clone)]
pub struct KindMismatch {
    pub expected: Type,
    pub actual: Type,
    pub reason: KindReason,
    /// The source that decided the parts that differ.
    pub expected_at: Option<Span>,
    pub actual_at: Option<Span>,
    pub infinite: bool,
    /// The variable that would leave its scope.
    pub escapes: Option<Symbol>,
}

impl KindMismatch {
    /// A mismatch of which nothing more is known, as when a family fails to reduce.
    pub fn of(expected: Type, actual: Type) -> KindMismatch {
        KindMismatch {
            expected,
            actual,
            reason: KindReason::Place,
            expected_at: None,
            actual_at: None,
            infinite: false,
            escapes: None,
        }
    }
}

/// Why a kind is expected.
#[derive(Clone, Copy)]
pub enum KindReason {
    /// The syntax around the type decides it.
    Place,
    /// The type is itself a kind.
    IsKind,
    Annotation(Span),
    /// Argument number `position`, from 1, of the type at `function`.
    Argument {
        function: Span,
        position: usize,
    },
    /// The other side of an equation.
    Left(Span),
}

#[derive(Clone, Copy)]
pub enum Unpromotable {
    SameGroup,
    /// A pattern synonym, or a constructor whose declaration needs this one.
    NotDeclared,
    Instance,
    /// Its context has this class.
    Context(Option<Global>),
}

/// A form of type in a place that does not allow it.
#[derive(Clone, Copy)]
pub enum Misplaced {
    Wildcard,
    KindArgument,
    VisibleForall,
    InferredBinder,
    ConstraintInKind,
    ImplicitParameter,
    QuantifiedHead,
    /// A family in the head of an instance, or on the left of an equation.
    Family,
    DatatypeContext,
}

#[derive(Clone)]
pub enum FamilyFault {
    NotAFamily,
    Closed(Global),
    /// `is_data` is true of the family, and the instance is of the other sort.
    WrongSort {
        family: Global,
        is_data: bool,
    },
    /// An equation of the closed family `own` is about another type.
    OtherFamily {
        own: Global,
    },
    Arity {
        family: Global,
        takes: usize,
        given: usize,
    },
    Oversaturated,
    /// A variable of the `forall` or of the right side does not occur on the left.
    NotOnLeft(Symbol),
    OutsideInstance {
        family: Global,
        class: Global,
    },
    NotAssociated {
        family: Global,
        class: Global,
    },
    /// The instance has `expected` where the equation has `actual`.
    Disagrees {
        expected: Type,
        actual: Type,
    },
    NoClassVariable {
        class: Global,
    },
    DefaultArguments,
    SecondDefault(Global),
    /// An injectivity annotation starts with something other than the result.
    NotTheResult,
    ResultShadows(Symbol),
}

#[derive(Clone, Copy)]
pub enum RoleFault {
    Unknown(Symbol),
    Count {
        takes: usize,
        given: usize,
    },
    /// On a synonym or a family.
    NotData,
}

impl From<Misplaced> for DeclarationFault {
    fn from(fault: Misplaced) -> Self {
        DeclarationFault::Misplaced(fault)
    }
}

impl From<FamilyFault> for DeclarationFault {
    fn from(fault: FamilyFault) -> Self {
        DeclarationFault::Family(fault)
    }
}

impl From<RoleFault> for DeclarationFault {
    fn from(fault: RoleFault) -> Self {
        DeclarationFault::Role(fault)
    }
}

impl DeclarationFault {
    /// The types that a message about the fault shows.
    pub fn types(&self) -> Vec<Type> {
        use DeclarationFault::*;
        match *self {
            KindMismatch(ref it) => vec![it.expected, it.actual],
            KindArgument { kind } | TooManyParameters { kind, .. } => vec![kind],
            ResultKind(ty) | NotAVariable { ty, .. } | EscapingKind { kind: ty, .. } => vec![ty],
            OpenRepresentation { ty, kind } => vec![ty, kind],
            ConstructorResult { result, head } | CannotDrop { head, whole: result } => {
                vec![result, head]
            }
            Family(FamilyFault::Disagrees { expected, actual }) => vec![expected, actual],
            _ => Vec::new(),
        }
    }
}
