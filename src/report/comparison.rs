//! The result of `compare`.

use super::{Binding, Diagnostic, Status, printable};
use crate::types::Type;
use serde::ser::{Serialize, SerializeMap, Serializer};
use std::fmt;

/// Each verdict and type that an extension changes. It prints as a list that ends with counts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Comparison {
    /// How many modules were compared.
    pub modules: usize,
    /// The modules in which something differs.
    pub changes: Vec<ModuleChange>,
    /// The inputs that could not be read.
    pub diagnostics: Vec<Diagnostic>,
    /// The counts for each Cabal package. If there are several, they are printed as a table.
    pub packages: Vec<PackageChanges>,
    /// What was left out of a package, and the like.
    pub notes: Vec<String>,
}

/// How many of a package's modules and bindings an extension changes.
#[derive(Clone, Debug, Default, serde::Serialize)]
#[non_exhaustive]
pub struct PackageChanges {
    /// The package's name.
    pub name: &'static str,
    /// How many of its modules were compared.
    pub modules: usize,
    /// Those that have errors as they are.
    pub rejected_before: usize,
    /// Those that have errors only as they are.
    pub newly_accepted: usize,
    /// Those that have errors only with the extension.
    pub newly_rejected: usize,
    /// The top-level bindings whose types differ.
    pub bindings_changed: usize,
}

impl PackageChanges {
    pub(crate) fn count(&mut self, was_accepted: bool, change: Option<&ModuleChange>) {
        self.modules += 1;
        self.rejected_before += usize::from(!was_accepted);
        let Some(change) = change else { return };
        self.newly_accepted += usize::from(!was_accepted && change.accepted_after);
        self.newly_rejected += usize::from(was_accepted && !change.accepted_after);
        self.bindings_changed += change.bindings.len();
    }
}

/// How one module differs.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct ModuleChange {
    /// The path as it was given or found.
    pub file: String,
    /// The verdict as the module is.
    pub accepted_before: bool,
    /// The verdict with the extension.
    pub accepted_after: bool,
    /// If the verdicts differ, the first error of the run that rejects.
    pub error: Option<Diagnostic>,
    /// The errors that it has only as it is.
    pub errors_gone: Vec<Diagnostic>,
    /// The errors that it has only with the extension.
    pub errors_new: Vec<Diagnostic>,
    /// In source order.
    pub bindings: Vec<BindingChange>,
}

/// A top-level binding whose type differs. It has no type in a run in which it fails.
#[derive(Clone, Copy, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct BindingChange {
    /// An operator has no parentheses here.
    pub name: &'static str,
    /// The type as the module is.
    #[serde(serialize_with = "optional_type")]
    pub before: Option<Type>,
    /// The type with the extension.
    #[serde(serialize_with = "optional_type")]
    pub after: Option<Type>,
}

pub(crate) fn optional_type<S: Serializer>(ty: &Option<Type>, out: S) -> Result<S::Ok, S::Error> {
    ty.map(|ty| ty.to_string()).serialize(out)
}

impl Comparison {
    /// It passes if nothing changes.
    pub fn status(&self) -> Status {
        match (self.diagnostics.is_empty(), self.changes.is_empty()) {
            (false, _) => Status::Unusable,
            (true, false) => Status::Failed,
            (true, true) => Status::Passed,
        }
    }

    /// The modules newly accepted, those newly rejected, and the bindings that differ.
    fn counts(&self) -> [usize; 3] {
        let verdicts = self.changes.iter().map(|it| (it.accepted_before, it.accepted_after));
        let turned = |to: bool| verdicts.clone().filter(|&pair| pair == (!to, to)).count();
        [turned(true), turned(false), self.changes.iter().map(|it| it.bindings.len()).sum()]
    }

    /// Adds a row to the table, and gives its place.
    pub(crate) fn add_package(&mut self, name: &'static str) -> usize {
        self.packages.push(PackageChanges { name, ..PackageChanges::default() });
        self.packages.len() - 1
    }

    /// The modules that are rejected either way, for different errors.
    fn with_other_errors(&self) -> usize {
        self.changes.iter().filter(|change| change.has_other_errors()).count()
    }

    fn table(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let headings =
            ["modules", "rejected before", "newly accepted", "newly rejected", "bindings changed"];
        let names = self.packages.iter().map(|package| package.name.chars().count());
        let width = names.max().unwrap_or(0).max("package".len());
        write!(formatter, "\n\n{:width$}  {}", "package", headings.join("  "))?;
        for it in &self.packages {
            write!(formatter, "\n{:width$}", it.name)?;
            let counts = [
                it.modules,
                it.rejected_before,
                it.newly_accepted,
                it.newly_rejected,
                it.bindings_changed,
            ];
            for (count, heading) in counts.into_iter().zip(headings) {
                write!(formatter, "  {count:>0$}", heading.len())?;
            }
        }
        Ok(())
    }
}

impl ModuleChange {
    fn has_other_errors(&self) -> bool {
        self.error.is_none() && self.errors_gone.len() + self.errors_new.len() > 0
    }
}

impl Serialize for Comparison {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let [accepted, rejected, bindings] = self.counts();
        let counts = serde_json::json!({
            "modules": self.modules,
            "newly_accepted": accepted,
            "newly_rejected": rejected,
            "bindings_changed": bindings,
            "errors_changed": self.with_other_errors(),
        });
        let mut object = out.serialize_map(None)?;
        object.serialize_entry("ok", &(self.status() == Status::Passed))?;
        object.serialize_entry("changes", &self.changes)?;
        object.serialize_entry("counts", &counts)?;
        object.serialize_entry("packages", &self.packages)?;
        object.serialize_entry("diagnostics", &self.diagnostics)?;
        object.serialize_entry("notes", &self.notes)?;
        object.end()
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.changes.iter().try_for_each(|change| write!(formatter, "{change}"))?;
        let [accepted, rejected, bindings] = self.counts();
        let plural = |count| if count == 1 { "" } else { "s" };
        write!(formatter, "{} module{} compared: ", self.modules, plural(self.modules))?;
        write!(formatter, "{accepted} newly accepted, {rejected} newly rejected, ")?;
        if let count @ 1.. = self.with_other_errors() {
            write!(formatter, "{count} with other errors, ")?;
        }
        write!(formatter, "{bindings} binding{} changed", plural(bindings))?;
        if self.packages.len() > 1 { self.table(formatter) } else { Ok(()) }
    }
}

impl fmt::Display for ModuleChange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (verdict, shown) = match (self.accepted_before, self.accepted_after) {
            (true, false) => ("accepted -> rejected", 1),
            (false, true) => ("rejected -> accepted", 1),
            _ if self.has_other_errors() => ("errors differ", usize::MAX),
            _ => ("types differ", 0),
        };
        writeln!(formatter, "{}: {verdict}", printable(&self.file))?;
        for (sign, errors) in [('-', &self.errors_gone), ('+', &self.errors_new)] {
            for error in errors.iter().take(shown) {
                let (line, title) = (error.place.region.line, printable(error.title()));
                writeln!(formatter, "  {sign} error[{}] on line {line}: {title}", error.code)?;
            }
        }
        for &BindingChange { name, before, after } in &self.bindings {
            for (sign, ty) in [('-', before), ('+', after)] {
                ty.iter()
                    .try_for_each(|&ty| writeln!(formatter, "  {sign} {}", Binding { name, ty }))?;
            }
        }
        Ok(())
    }
}
