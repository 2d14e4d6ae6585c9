//! What can be wrong with a module, from any stage.

use super::ExtensionError;
use crate::base::{Dialect, Extension, Span, Symbol};
use crate::classes::Violation;
use crate::infer::TypeError;
use crate::resolve::ScopeError;
use crate::syntax::SyntaxError;
use crate::syntax::ast::Word;
use std::path::PathBuf;

#[derive(Clone)]
pub enum Fault {
    Program(ProgramError),
    Syntax(SyntaxError),
    Scope(ScopeError),
    Class(Violation),
    Type(TypeError),
}

impl Fault {
    pub fn span(&self) -> Span {
        match self {
            Fault::Program(error) => error.span(),
            Fault::Syntax(error) => error.span,
            Fault::Scope(error) => error.span(),
            Fault::Class(violation) => violation.span,
            Fault::Type(error) => error.span,
        }
    }

    /// The extension that would make the fault go away.
    pub fn extension(&self) -> Option<Extension> {
        match self {
            Fault::Program(ProgramError::ExtensionOff { extension, .. }) => Some(*extension),
            Fault::Class(violation) => violation.extension(),
            Fault::Type(error) => error.extension(),
            _ => None,
        }
    }

    /// The text that this fault keeps from being typed.
    pub fn damaged(&self) -> Option<Span> {
        match self {
            Fault::Syntax(error) => Some(error.damaged()),
            Fault::Scope(error) => Some(error.span()),
            _ => None,
        }
    }

    /// Whether the fault is about syntax or names, and so was found before any type.
    pub fn precedes_types(&self) -> bool {
        !matches!(self, Fault::Class(_) | Fault::Type(_))
    }
}

/// A fault in a file as a whole, in its pragmas, or in what it imports.
#[derive(Clone, Debug)]
pub enum ProgramError {
    /// With the system's reason.
    Unreadable(String),
    /// A folder holds no `.hs` or `.lhs` file.
    NoHaskell,
    TooLarge {
        limit: usize,
    },
    /// `others` are the further words of the pragmas that cannot be followed either.
    Pragma {
        error: ExtensionError,
        span: Span,
        others: Vec<Span>,
    },
    /// The first use of a feature that is off, and how many more there are.
    ExtensionOff {
        extension: Extension,
        span: Span,
        more: usize,
    },
    MissingModule {
        module: Word,
        dialect: Dialect,
        searched: Vec<PathBuf>,
    },
    /// The file at the place of `module` holds the module `found`.
    WrongModule {
        module: Word,
        file: String,
        found: Symbol,
    },
    /// `chain` starts with the importer; each imports the next, and the last the first.
    ImportCycle {
        span: Span,
        chain: Vec<Symbol>,
    },
}

impl ProgramError {
    pub fn span(&self) -> Span {
        use ProgramError::*;
        match self {
            Unreadable(_) | NoHaskell | TooLarge { .. } => Span::default(),
            Pragma { span, .. } | ExtensionOff { span, .. } | ImportCycle { span, .. } => *span,
            MissingModule { module, .. } | WrongModule { module, .. } => module.span,
        }
    }
}
