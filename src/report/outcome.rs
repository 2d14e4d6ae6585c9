//! The result of a check: modules, their bindings, and diagnostics.

use super::{Diagnostic, Severity};
use crate::base::Dialect;
use crate::infer::Work;
use crate::program::Run;
use crate::types::Type;
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::fmt;

/// How a check or a query ended, from best to worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// Well typed, or `yes`.
    #[default]
    Passed,
    /// Errors in the program, `no` or `unknown`.
    Failed,
    /// An unreadable file or a malformed query.
    Unusable,
}

impl From<Status> for std::process::ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// What a check found. It is also the error of a query, and then has no modules.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Report {
    /// The verdict.
    pub status: Status,
    /// The given modules in their order, then the user's modules that they import.
    pub modules: Vec<ModuleReport>,
    /// File by file, in order of position.
    pub diagnostics: Vec<Diagnostic>,
    /// One line for each program that was taken to be `modern`, saying why.
    pub notes: Vec<String>,
    /// They live as long as the report, so a process that is ending can skip freeing them.
    pub(crate) _trees: Box<Run>,
}

/// One module of a [`Report`].
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct ModuleReport {
    /// `Main` for a file with no header.
    pub name: &'static str,
    /// The path as it was given or found.
    pub file: String,
    /// The dialect that it was checked in.
    #[serde(serialize_with = "as_text")]
    pub dialect: Dialect,
    /// No input names it: it was checked because another module imports it.
    pub imported: bool,
    /// The top-level bindings in source order, without those that failed.
    pub bindings: Vec<Binding>,
    /// How much work inference and the rules did.
    #[serde(skip)]
    pub work: Work,
}

/// A name with its type. It prints as a signature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// An operator has no parentheses here.
    pub name: &'static str,
    /// The type, with the synonyms that the user wrote. [`Type::expand`] removes them.
    pub ty: Type,
}

impl Report {
    /// Whether there are no errors.
    pub fn is_ok(&self) -> bool {
        self.status == Status::Passed
    }

    /// The diagnostics that are errors.
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// The first top-level binding of this name in any module.
    pub fn binding(&self, name: &str) -> Option<Binding> {
        let mut bindings = self.modules.iter().flat_map(|module| &module.bindings);
        bindings.find(|binding| binding.name == name).copied()
    }
}

/// Serialises a value as the text that it prints as.
pub fn as_text<S: Serializer>(value: &impl fmt::Display, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(value)
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut object = out.serialize_map(None)?;
        object.serialize_entry("ok", &self.is_ok())?;
        object.serialize_entry("modules", &self.modules)?;
        object.serialize_entry("diagnostics", &self.diagnostics)?;
        object.serialize_entry("notes", &self.notes)?;
        object.end()
    }
}

impl Serialize for Binding {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let mut object = out.serialize_map(None)?;
        object.serialize_entry("name", self.name)?;
        object.serialize_entry("type", &self.ty.to_string())?;
        object.serialize_entry("expanded", &self.ty.expand().to_string())?;
        object.end()
    }
}

impl fmt::Display for Binding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} :: ", crate::base::Symbol::new(self.name).prefix_form())?;
        fmt::Display::fmt(&self.ty, formatter)
    }
}

/// The diagnostics, as a terminal shows them.
impl fmt::Display for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostics.iter().try_for_each(|diagnostic| writeln!(formatter, "{diagnostic}"))
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}\n{self}", self.status)
    }
}

impl std::error::Error for Report {}
