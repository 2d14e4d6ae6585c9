//! What can be wrong with a module, from any stage.

use super::ExtensionError;
use super::cabal::CabalError;
use super::cpp::CppFault;
use super::package::PackageFault;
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
            Fault::Syntax(error) => error.extension(),
            Fault::Scope(error) => error.extension(),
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

    /// Whether the fault is a use of Template Haskell or of a quasi-quote.
    pub fn is_splice(&self) -> bool {
        use crate::syntax::error::Fault::Unsupported;
        matches!(
            self,
            Fault::Syntax(SyntaxError {
                fault: Unsupported("TemplateHaskell" | "QuasiQuotes"),
                ..
            })
        )
    }

    /// Whether the fault lies in a `.cabal` or project file.
    pub fn is_in_package(&self) -> bool {
        matches!(self, Fault::Program(ProgramError::Cabal(_) | ProgramError::Package(..)))
    }

    /// Whether the fault lies in what was asked for, and not in a program.
    pub fn is_in_request(&self) -> bool {
        use PackageFault::{Libraries, Unknown};
        use ProgramError::{NoHaskell, Package, Unreadable};
        matches!(
            self,
            Fault::Program(Unreadable(_) | NoHaskell | Package(Unknown { .. } | Libraries(_), _))
        )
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
    /// An import that leads to no one module, for another reason than that there is none.
    Import(Word, ImportFault),
    /// A module differs from its `hs-boot` file.
    Boot(BootFault, Span),
    /// The module of a program's entry does not export this function.
    NoMain(Symbol, Span),
    /// Only a program that is never run can turn the file into Haskell.
    NeedsTool {
        tool: String,
        span: Span,
    },
    Cpp(CppFault, Span),
    Cabal(CabalError),
    Package(PackageFault, Span),
}

#[derive(Clone, Debug)]
pub enum ImportFault {
    /// No module of a component or its dependencies. `elsewhere` are the packages that have one.
    NotInComponent {
        component: String,
        searched: Vec<PathBuf>,
        elsewhere: Vec<String>,
    },
    /// This package has it, and does not expose it or has it renamed.
    Hidden(Symbol),
    /// The package named in the import has no such module.
    NotInPackage(Symbol),
    Ambiguous(Vec<Symbol>),
    /// A `SOURCE` import has no `hs-boot` file.
    NoBoot,
    /// Why a library's interface cannot be read.
    Unreadable(String),
}

#[derive(Clone, Debug)]
pub enum BootFault {
    NotExported(Symbol),
    /// What `name` has in the `hs-boot` file, and in the module.
    Differs {
        name: Symbol,
        what: &'static str,
        promised: String,
        actual: String,
    },
    NoInstance(String),
}

/// What a run has to say that is no fault.
#[derive(Clone, Debug, PartialEq)]
pub enum Note {
    /// A component, with the packages that it needs and that are not installed.
    LeftOut {
        component: String,
        needs: Vec<String>,
    },
    Unbuildable(String),
    /// No installed version meets a bound, and this one is used.
    OutOfBounds {
        file: String,
        wanted: String,
        version: String,
    },
    /// A file in no package imports a module that only this version of GHC has.
    InstalledLibraries {
        file: String,
        module: Symbol,
        ghc: String,
    },
    /// A file in no package gets the shipped libraries, as the GHC cannot be used for this reason.
    UnusableGhc(String),
    /// An instance in `haskell98` that `modern` refuses, at this place.
    OutdatedInstance {
        place: String,
        class: Symbol,
    },
}

impl ProgramError {
    /// The same fault of an import, whose module's name now stands at `place`.
    pub(super) fn moved_to(mut self, place: Span) -> ProgramError {
        use ProgramError::{Import, ImportCycle, MissingModule, WrongModule};
        match &mut self {
            MissingModule { module, .. } | WrongModule { module, .. } | Import(module, _) => {
                module.span = place;
            }
            ImportCycle { span, .. } => *span = place,
            _ => {}
        }
        self
    }

    pub fn span(&self) -> Span {
        use ProgramError::*;
        match self {
            Unreadable(_) | NoHaskell | TooLarge { .. } => Span::default(),
            Pragma { span, .. } | ExtensionOff { span, .. } | ImportCycle { span, .. } => *span,
            NeedsTool { span, .. } | Cabal(CabalError { span, .. }) => *span,
            Boot(_, span) | NoMain(_, span) | Cpp(_, span) | Package(_, span) => *span,
            MissingModule { module, .. } | WrongModule { module, .. } | Import(module, _) => {
                module.span
            }
        }
    }
}
