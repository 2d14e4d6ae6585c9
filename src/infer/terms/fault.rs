//! Faults in expressions, patterns and bindings that use an extension.

use crate::base::{Extension, Span, Symbol};
use crate::syntax::ast::Name;
use crate::types::Type;

#[derive(Clone)]
pub enum TermFault {
    /// Some syntax stands for a use of this function or type, which is not in scope.
    MissingName(Name),
    /// A pattern synonym has `given` parameters, and its signature `takes` arguments.
    SynonymArity { synonym: Name, takes: usize, given: usize },
    /// An existential variable of a pattern synonym is in the type that it matches.
    SynonymResult { synonym: Name, variable: Type },
    /// An export list bundles a pattern synonym with a type that it does not match.
    Bundle { synonym: Name, ty: Name },
    /// A constructor pattern has more type arguments than the constructor has named variables.
    PatternTypeArguments { constructor: Name, takes: usize },
    /// A type argument in a pattern binding, or under `~`, would bind a variable.
    LazyTypeArgument,
    /// Several fields have this label, declared in these types, and no type says which is meant.
    AmbiguousField { label: Name, owners: Vec<Symbol> },
    /// A variable or an argument whose size is not known.
    OpenRepresentation { what: &'static str, ty: Type, kind: Type },
    /// A variable of an unlifted type is bound in a way, which the string names, that needs laziness.
    UnliftedBinding { how: &'static str, ty: Type },
    /// With no PartialTypeSignatures, a wildcard is a question, and this is the answer.
    Wildcard(Type),
    /// A part of a foreign declaration's type, which the string names, that C cannot take.
    NotMarshallable { role: &'static str, ty: Type, with: Option<Extension> },
    /// The type of a foreign declaration does not have this form.
    ForeignForm { form: &'static str, ty: Type },
    /// The constructors of a `COMPLETE` pragma match different types, or no particular one.
    Incomplete { other: Option<Span> },
}

impl TermFault {
    /// The types that a message about the fault shows.
    pub fn types(&self) -> Vec<Type> {
        use TermFault::*;
        match *self {
            OpenRepresentation { ty, kind, .. } => vec![ty, kind],
            SynonymResult { variable: ty, .. } | UnliftedBinding { ty, .. } | Wildcard(ty) => {
                vec![ty]
            }
            NotMarshallable { ty, .. } | ForeignForm { ty, .. } => vec![ty],
            _ => Vec::new(),
        }
    }

    /// The extension that would make this no fault.
    pub fn extension(&self) -> Option<Extension> {
        match *self {
            TermFault::Wildcard(_) => Some(Extension::PartialTypeSignatures),
            TermFault::NotMarshallable { with, .. } => with,
            _ => None,
        }
    }
}

impl From<TermFault> for crate::infer::Fault {
    fn from(fault: TermFault) -> Self {
        crate::infer::Fault::Term(fault)
    }
}
