//! What the driver can find wrong. The types in an error are fully substituted.

use super::{DeclarationFault, TermFault};
use crate::base::{Extension, Global, Limit, Span, Symbol};
pub(super) use crate::classes::Partner;
use crate::classes::{Instance, NotDefaultable, Reduct};
use crate::syntax::ast::Name;
use crate::types::{Clash, Kind, Pred, Type};
use std::sync::Arc;

#[derive(Clone)]
pub struct TypeError {
    pub span: Span,
    pub fault: Box<Fault>,
    /// The top-level binding that holds the error.
    pub binding: Option<Name>,
    /// Where the rigid variables in the fault's types come from.
    pub rigids: Vec<(Type, RigidOrigin)>,
    /// Set when the monomorphism restriction is to blame.
    pub restriction: Option<Restriction>,
    /// Set when the binding would check without its signature.
    pub unsigned: Option<Unsigned>,
    /// The source that decided the type of a predicate that failed.
    pub decided_at: Option<Span>,
    /// The given equalities in scope, each with the pattern or the signature that gives it.
    pub made_known: Vec<(Span, Pred)>,
    /// The calls of families that reduce, each with its normal form.
    pub reduced_calls: Vec<[Type; 2]>,
    /// The calls of families that do not reduce, and why.
    pub stuck_calls: Vec<(Type, Reduct)>,
    /// A variable that could not be decided under those equalities. A signature would decide it.
    pub untouchable: Option<Type>,
}

#[derive(Clone)]
pub enum Fault {
    Term(TermFault),
    Declaration(DeclarationFault),
    Mismatch(Mismatch),
    /// The function, of type `ty`, takes `takes` arguments and is given `given`.
    TooManyArguments {
        function: Span,
        ty: Type,
        takes: usize,
        given: usize,
    },
    /// An equation or lambda has more patterns than its type `ty` has arguments.
    TooManyPatterns {
        ty: Type,
        because: Because,
        takes: usize,
        given: usize,
    },
    ConstructorArity {
        constructor: Name,
        takes: usize,
        given: usize,
    },
    /// `@type` after a function that has no named variable left.
    TypeApplication {
        function: Span,
        ty: Type,
    },
    /// A `let` or `~` pattern unpacks an existential constructor.
    LazyExistential(Name),
    /// `_`, with the predicates wanted of its type and those that are given.
    Hole {
        name: Name,
        ty: Type,
        constraints: Vec<Pred>,
        givens: Vec<Pred>,
    },

    /// `inferable_with` is an extension that would let the predicate be inferred instead.
    MissingInstance {
        goal: Unsolved,
        inferable_with: Option<Extension>,
    },
    Overlap {
        goal: Unsolved,
        instances: Vec<Arc<Instance>>,
    },
    Diverges {
        goal: Unsolved,
        limit: Limit,
    },
    /// A rule refuses the goal, in its own words.
    Refused {
        goal: Unsolved,
        code: &'static str,
        message: String,
    },
    /// A written type is a `TypeError`, with this message.
    RefusedType(String),
    /// The rules prove the goal, and the kernel rejects a step of this rule.
    Unsound {
        goal: Unsolved,
        rule: &'static str,
    },
    /// A functional dependency of `goal` needs two types to be equal that are not.
    Dependency {
        goal: Pred,
        cause: Cause,
        with: Partner,
        left: Type,
        right: Type,
    },
    Ambiguous {
        variable: Type,
        predicates: Vec<Pred>,
        cause: Cause,
        why: NoDefault,
    },
    /// A written or inferred type whose context has a variable that no use can fix.
    AmbiguousType {
        ty: Type,
        variable: Option<Symbol>,
        inferred_for: Option<Name>,
    },

    UnknownField {
        constructor: Name,
        field: Name,
    },
    MissingStrictField {
        constructor: Name,
        field: Option<Symbol>,
    },
    NoConstructorHasFields(Vec<Name>),
    /// A field whose type mentions an existential variable is selected or updated.
    ExistentialField(Name),
    FieldTypesDiffer {
        field: Name,
        first: Span,
        types: [Type; 2],
    },

    /// A type of kind `kind` is given `given` arguments, which is too many.
    TooManyTypeArguments {
        kind: Type,
        given: usize,
    },
    UnboundTypeVariable(Symbol),
    NotAClass,
    SynonymArity {
        synonym: Name,
        takes: usize,
        given: usize,
    },
    /// A `forall` or a context in a type constructor's argument, or in an instance head.
    Impredicative,
    /// The class applies to types of kind `needs`, and no part of the data type has that kind.
    DerivingKind {
        class: Global,
        needs: Kind,
        ty: Type,
    },
    DefaultNotNumeric(Type),
    TypeTooLarge,
    NeedsExtension {
        extension: Extension,
        feature: &'static str,
    },
}

#[derive(Clone)]
pub struct Mismatch {
    pub subject: Subject,
    pub expected: Type,
    pub actual: Type,
    pub because: Because,
    /// The parts that differ: the expected one, then the actual one.
    pub clash: Clash,
}

/// What has the wrong type.
#[derive(Clone, Copy, Debug)]
pub enum Subject {
    Expression,
    Variable(Name),
    /// A call, and where its function is.
    Call(Span),
    Pattern,
    /// A declared type, which must be at least as general as the expected one.
    Declared,
}

/// Why a type is expected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Because {
    /// The rest of the expression decides it.
    Context,
    /// The span of the signature's type.
    Signature(Span),
    /// The class gives this method its type.
    Method(Symbol),
    /// Argument number `position`, from 1, of the function at `function`.
    Argument {
        function: Span,
        position: usize,
    },
    /// The field or constructor at this span.
    Field(Span),
    /// A pattern must match the value of this expression.
    Scrutinee(Span),
    /// A right-hand side must match this pattern.
    Pattern(Span),
    Condition,
    Statement,
    Generator,
    Main,
}

/// What raised a predicate.
#[derive(Clone, Copy, Debug)]
pub enum Cause {
    Use(Name),
    Literal,
    Negation,
    NPlusK,
    Range,
    Do,
    /// A pattern in a `do` block that can fail.
    FailingPattern,
    Annotation,
    RecordUpdate,
    /// An instance needs an instance of each superclass.
    Superclass(Pred),
    /// A derived instance needs an instance for each field.
    Derived(Pred),
    DefaultMethod(Symbol),
    /// Other syntax, by a noun such as "list" or "label".
    Syntax(&'static str),
}

/// A predicate that was not solved.
#[derive(Clone)]
pub struct Unsolved {
    /// From the predicate that was raised down to the goal that failed. Never empty.
    pub chain: Vec<Pred>,
    pub failed: Pred,
    pub cause: Cause,
    pub givens: Vec<Pred>,
}

#[derive(Clone)]
pub enum NoDefault {
    /// A condition of Report 4.3.4 fails.
    Refused(NotDefaultable),
    /// Each default type, with a predicate that it fails.
    NoneFits(Vec<(Type, Pred)>),
}

/// What binds a rigid variable. Each span is that of the written type, or of the pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RigidOrigin {
    Signature(Span),
    Instance(Span),
    Class(Span),
    /// The class's signature of the method that is being defined here.
    Method(Span),
    Existential(Span),
    /// A polymorphic type is expected of this expression.
    Expected(Span),
}

/// A binding that the monomorphism restriction kept at one type.
#[derive(Clone, Copy)]
pub struct Restriction {
    pub binder: Name,
    /// The type that it would have without the restriction.
    pub unrestricted: Type,
    /// The use that fixed its type, if one did.
    pub fixed_at: Option<Span>,
}

#[derive(Clone, Copy)]
pub struct Unsigned {
    pub binder: Name,
    /// The span of the signature's type.
    pub signature: Span,
    pub inferred: Type,
}

impl Fault {
    /// The types that a message about the fault shows.
    pub fn types(&self) -> Vec<Type> {
        let of = |preds: &[Pred]| preds.iter().map(|pred| pred.0).collect::<Vec<Type>>();
        match self {
            Fault::Term(fault) => fault.types(),
            Fault::Declaration(fault) => fault.types(),
            Fault::Mismatch(it) => [[it.expected, it.actual], it.clash.parts].concat(),
            Fault::TooManyArguments { ty, .. }
            | Fault::TooManyPatterns { ty, .. }
            | Fault::TypeApplication { ty, .. }
            | Fault::AmbiguousType { ty, .. }
            | Fault::DerivingKind { ty, .. }
            | Fault::DefaultNotNumeric(ty) => vec![*ty],
            Fault::Hole { ty, constraints, givens, .. } => {
                [vec![*ty], of(constraints), of(givens)].concat()
            }
            Fault::MissingInstance { goal, .. }
            | Fault::Overlap { goal, .. }
            | Fault::Refused { goal, .. }
            | Fault::Unsound { goal, .. }
            | Fault::Diverges { goal, .. } => {
                let ends = goal.chain.iter().take(1).chain([&goal.failed]);
                ends.chain(&goal.givens).map(|pred| pred.0).collect()
            }
            Fault::Dependency { goal, left, right, .. } => vec![goal.0, *left, *right],
            Fault::Ambiguous { predicates, .. } => of(predicates),
            Fault::FieldTypesDiffer { types, .. } => types.to_vec(),
            _ => Vec::new(),
        }
    }
}

impl TypeError {
    /// The extension that would make this error go away.
    pub fn extension(&self) -> Option<Extension> {
        match *self.fault {
            Fault::Term(ref fault) => fault.extension(),
            Fault::NeedsExtension { extension, .. } => Some(extension),
            Fault::MissingInstance { inferable_with, .. } => inferable_with,
            _ => None,
        }
    }
}
