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
}

impl Serialize for Comparison {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let [accepted, rejected, bindings] = self.counts();
        let counts = serde_json::json!({
            "modules": self.modules,
            "newly_accepted": accepted,
            "newly_rejected": rejected,
            "bindings_changed": bindings,
        });
        let mut object = out.serialize_map(None)?;
        object.serialize_entry("ok", &(self.status() == Status::Passed))?;
        object.serialize_entry("changes", &self.changes)?;
        object.serialize_entry("counts", &counts)?;
        object.serialize_entry("diagnostics", &self.diagnostics)?;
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
        write!(formatter, "{bindings} binding{} changed", plural(bindings))
    }
}

impl fmt::Display for ModuleChange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (verdict, sign) = match (self.accepted_before, self.accepted_after) {
            (true, false) => ("accepted -> rejected", '+'),
            (false, true) => ("rejected -> accepted", '-'),
            _ => ("types differ", ' '),
        };
        writeln!(formatter, "{}: {verdict}", printable(&self.file))?;
        if let Some(error) = &self.error {
            let (line, title) = (error.place.region.line, printable(error.title()));
            writeln!(formatter, "  {sign} error[{}] on line {line}: {title}", error.code)?;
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
