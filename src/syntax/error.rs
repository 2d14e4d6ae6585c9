//! What can be wrong with a file before any name in it is looked up.

use super::token::Kind;
use crate::base::{Extension, Span, Symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub fault: Fault,
    pub span: Span,
}

impl SyntaxError {
    /// The extension that would make this no fault.
    pub fn extension(&self) -> Option<Extension> {
        matches!(self.fault, Fault::BlockArgument(_)).then_some(Extension::BlockArguments)
    }

    /// The text that is at fault. A declaration that is cut short is reported at the line after
    /// it, as in other compilers, but that line is sound.
    pub fn damaged(&self) -> Span {
        match &self.fault {
            Fault::Unexpected(details) if let Found::NewLine(last) = details.found => last,
            _ => self.span,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    BinaryData,
    CodeBesideProse {
        prose: Span,
    },
    UnclosedCodeBlock,
    UnopenedCodeBlock,
    NoLiterateCode,

    IllegalCharacter(char),
    /// Each curly quote, with the straight one that was meant.
    CurlyQuotes(Vec<(Span, char)>),
    UnclosedComment,
    UnclosedString,
    /// A string that goes on after a line break without a second backslash.
    UnclosedGap {
        opening: Span,
    },
    /// `'ab'` is `several`; `''` and `'a` are not.
    MalformedCharacter {
        several: bool,
    },
    /// A raw tab or control character between quotes.
    ControlInLiteral(char),
    BadEscape,
    EscapeOutOfRange,

    Unexpected(Box<Unexpected>),
    /// Syntax of the extension with this name, which `entail` does not have.
    Unsupported(&'static str),
    TooDeep {
        limit: usize,
    },
    /// A number in a type.
    TooManyDigits {
        limit: usize,
    },
    /// A line that starts to the left of the declarations before it.
    LeftOfBlock(Misaligned),
    /// `f \x -> x`: the keyword that starts the argument.
    BlockArgument(Kind),
    /// `x@p`, `~p` or `!p` in an expression.
    PatternInExpression(Kind),
    /// `f x` where a pattern must stand.
    AppliedVariable(Symbol),
    /// `x@ p` or `x @p`, which GHC 9.0 does not read as `x@p`.
    SpacedAsPattern,
    EmptyDo,
    LastStatement,
    EmptyUpdate,
    WildcardInUpdate,
    TupleTooLarge {
        size: usize,
        limit: usize,
    },

    /// Reported at the likelier culprit of two equations, which has `expected` arguments.
    ArgumentCounts {
        name: Symbol,
        other: Span,
        expected: usize,
        found: usize,
    },
    /// An expression, or a left-hand side alone, at the top level.
    BareExpression,
    /// Something other than a variable before the `::` of a declaration.
    MalformedSignature,
    QualifiedBinder,
    QualifiedImportItem,
    QualifiedTwice,
    Precedence,
    MalformedHead(HeadPart),
    Newtype(NewtypeFault),
    MisplacedStrictness,
    Misplaced(Misplaced),
    MalformedEntity,
    /// Syntax that is wrong in a way that needs no details.
    Malformed(Malformed),
}

impl Fault {
    pub fn unsupported(extension: Extension) -> Fault {
        Fault::Unsupported(match extension {
            Extension::TemplateHaskellQuotes => Extension::TemplateHaskell.name(),
            _ => extension.name(),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// A `forall` or a context after the first, in the type of a constructor.
    NestedQuantifier,
    /// `forall a ->` or `forall {a}.` where variables are only listed.
    Binder,
    /// A context in the head of a family.
    FamilyHead,
    /// `type family F a = Int`
    FamilyResult,
    /// `type data` with fields, strictness, a context or `deriving`.
    TypeData,
    NegativeTypeLiteral,
    /// `"text"#` as a pattern.
    AddressPattern,
    /// `T(.., P)` in an import list.
    BundleInImport,
    /// A part of a two-way pattern synonym that is no expression.
    NotInvertible,
    /// An equation after a synonym's `where` that defines something else, or no equation.
    Builder,
    /// `?x = …` beside other bindings.
    MixedImplicits,
}

/// The grammar cannot go on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unexpected {
    pub found: Found,
    pub expected: Expected,
    /// The innermost bracket or construct that is still open.
    pub open: Option<(Kind, Span)>,
    /// A block that the token's indentation has ended, or has failed to end.
    pub block: Option<Misaligned>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Found {
    Token(Kind, String),
    /// A line that is not indented enough to go on from the token with this span.
    NewLine(Span),
    EndOfInput,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Misaligned {
    /// The first token of an item of the block.
    pub first: Span,
    /// The white space that the line starts with.
    pub line: Span,
    pub block_column: u32,
    pub line_column: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Token(Kind),
    Word(&'static str),
    /// A comma, or this closing bracket.
    CommaOr(Kind),
    /// A guard, or this token and a body.
    GuardOr(Kind),
    Expression,
    Pattern,
    Type,
    TypeName,
    TypeVariable,
    Variable,
    Constructor,
    Class,
    Operator,
    ModuleName,
    ListedName,
    CallingConvention,
    Declaration,
    EndOfDeclaration,
    EndOfInput,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadPart {
    Name,
    Parameter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NewtypeFault {
    Constructors(usize),
    Fields(usize),
    Strict,
    Existential,
}

/// A well-formed declaration where it may not stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misplaced {
    LateImport,
    PatternInClass,
    PatternInInstance,
    FixityInInstance,
    TopLevelBang,
    LocalSynonym,
    ImplicitBinding,
    Rec,
}
