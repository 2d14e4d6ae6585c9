//! Faults about names.

use super::Namespace;
use crate::base::{Extension, Span, Symbol};
use crate::syntax::ast::{Fixity, Name, Word};

#[derive(Clone, Debug)]
pub enum ScopeError {
    Unbound {
        name: Name,
        namespace: Namespace,
        hint: Option<Hint>,
    },
    Ambiguous {
        name: Name,
        origins: Vec<Origin>,
    },
    Duplicate {
        what: Repeated,
        name: Word,
        first: Span,
    },
    SignatureWithoutBinding(Name),
    FixityWithoutBinding(Name),
    /// A kind signature or a role annotation, as the string says, for no type of this module.
    AnnotationWithoutType(&'static str, Name),
    /// A declaration of built-in syntax such as `(:)`.
    IllegalBinder(Name),
    NotAMethod {
        name: Name,
        class: Symbol,
    },
    /// An instance binds a method that no import has brought into scope.
    MethodNotInScope {
        name: Name,
        class: Symbol,
    },
    NotAField(Name),
    /// `C {..}`, where `C` has no named fields.
    WildcardWithoutFields {
        constructor: Name,
        span: Span,
    },
    SeveralDefaults {
        span: Span,
        first: Span,
    },
    /// The synonyms of one cycle, in source order.
    SynonymCycle {
        first: Name,
        others: Vec<Name>,
    },
    /// Neither operator may take the operand between them.
    FixityConflict {
        left: Operator,
        right: Operator,
    },
    /// The operator of a section binds more tightly than the one in its operand.
    Section {
        outer: Operator,
        inner: Operator,
    },
    /// The operator that an equation defines binds more tightly than the one in its argument.
    InfixDefinition {
        outer: Operator,
        inner: Operator,
    },
    /// An import list names what the module does not export. `owner` is set if the name is a
    /// constructor, which can be imported only through that type.
    NotExported {
        name: Name,
        namespace: Namespace,
        module: Symbol,
        owner: Option<Symbol>,
    },
    /// `T(x)` in a list, where `x` is no visible part of `T`.
    NotAMember {
        name: Name,
        owner: Name,
    },
    ExportConflict {
        name: Symbol,
        span: Span,
        first: Span,
    },
    ModuleNotImported(Word),
    MainNotExported(Span),
    /// A pattern synonym that only matches, or a field of one, is used to build a value.
    OneWaySynonym(Name),
    PromotedSynonym(Name),
    /// The pattern of this synonym uses the synonym itself, perhaps through other bindings.
    RecursiveSynonym(Name),
    /// A pragma about something that is not defined beside it.
    PragmaWithoutBinding(Name),
    MisplacedPragma(Span),
    /// The left side of a rewrite rule does not mention this variable of the rule.
    UnusedRuleVariable(Word),
    RuleHead(Span),
}

/// What stands twice where it may stand once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeated {
    Definition,
    /// A definition by equations, which may have been meant as one function.
    Binding,
    /// The label of a field, in two types.
    Label,
    Signature,
    Fixity,
    Roles,
    Pragma,
    PatternVariable,
    TypeVariable,
    /// In one construction, update or pattern.
    Field,
}

/// A near miss of an unbound name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint {
    UnknownQualifier,
    /// The import of this module hides it.
    Hidden(Symbol),
    /// It is a type where a value is needed, or the reverse.
    OtherNamespace,
    /// It is a field with no selector.
    OnlyLabel,
    /// It is in scope with this qualifier.
    Qualified(Symbol),
}

/// Where one meaning of an ambiguous name comes from, and the qualifier that selects it.
#[derive(Clone, Copy, Debug)]
pub enum Origin {
    Defined { qualifier: Symbol, span: Span },
    Imported { module: Symbol, qualifier: Symbol, span: Option<Span> },
}

/// An infix operator or a prefix minus, at one of its uses.
#[derive(Clone, Copy, Debug)]
pub struct Operator {
    /// `None` for a prefix minus.
    pub name: Option<Name>,
    pub fixity: Fixity,
    pub span: Span,
    /// Whether it is a data constructor that stands in a type.
    pub is_promoted: bool,
}

impl ScopeError {
    /// The extension that may make this no fault.
    pub fn extension(&self) -> Option<Extension> {
        match self {
            ScopeError::Unbound {
                namespace: Namespace::Type,
                hint: Some(Hint::OtherNamespace),
                ..
            } => Some(Extension::DataKinds),
            ScopeError::Unbound { name, .. } if name.text.as_str() == "#" => {
                Some(Extension::MagicHash)
            }
            ScopeError::Duplicate { what: Repeated::Label, .. } => {
                Some(Extension::DuplicateRecordFields)
            }
            _ => None,
        }
    }

    pub fn span(&self) -> Span {
        use ScopeError::*;
        match self {
            Unbound { name, .. }
            | Ambiguous { name, .. }
            | SignatureWithoutBinding(name)
            | FixityWithoutBinding(name)
            | AnnotationWithoutType(_, name)
            | IllegalBinder(name)
            | NotAMethod { name, .. }
            | MethodNotInScope { name, .. }
            | NotAField(name)
            | OneWaySynonym(name)
            | PromotedSynonym(name)
            | RecursiveSynonym(name)
            | PragmaWithoutBinding(name)
            | SynonymCycle { first: name, .. }
            | NotExported { name, .. }
            | NotAMember { name, .. } => name.span,
            Duplicate { name, .. } | ModuleNotImported(name) | UnusedRuleVariable(name) => {
                name.span
            }
            WildcardWithoutFields { span, .. }
            | SeveralDefaults { span, .. }
            | ExportConflict { span, .. }
            | MisplacedPragma(span)
            | RuleHead(span)
            | MainNotExported(span) => *span,
            FixityConflict { right: operator, .. }
            | Section { outer: operator, .. }
            | InfixDefinition { outer: operator, .. } => operator.span,
        }
    }
}
