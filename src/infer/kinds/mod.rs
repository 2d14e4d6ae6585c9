//! From types as they are written to checked types. Kinds are types, so one elaborator serves both:
//! it infers kinds (Report 4.6) as it builds a type, and fills in the kind arguments.

mod application;
mod binders;
mod check;
mod contexts;
mod data_kinds;
mod expectation;
mod free;
mod generalise;
mod names;
mod partial;
mod plain;
mod signature;
mod validity;

pub(super) use application::Kinded;
pub(super) use binders::{Open, Variable, in_dependency_order, quantify, types_of};
pub(super) use data_kinds::without_context;
pub(super) use expectation::{Needs, invisible_binders};
pub(super) use free::free_variables;
pub(super) use generalise::Mark;
pub(super) use signature::Declared;

use super::driver::Driver;
use super::{DeclarationFault, Fault};
use crate::base::{Extension, Global, Span, Symbol};
use crate::types::Type;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub(super) struct KindTables {
    pub reading: Reading,
    /// A library's declarations are known to be valid, so their form is not checked.
    pub is_trusted: bool,
    /// The recursive group that is being declared.
    pub declaring: FxHashSet<Global>,
    /// The declarations whose heads are faulty.
    pub spoiled: FxHashSet<Global>,
    /// Where this module gives associated families their defaults.
    pub defaults: FxHashMap<Global, Span>,
    /// The names of the metas that stand for written variables, by id.
    pub names: FxHashMap<u32, Symbol>,
    /// The types in which an error was found.
    faulty: FxHashSet<Span>,
    /// The variables that were made for wildcards.
    pub wildcards: Vec<(Span, Type)>,
}

/// What the place of a written type allows.
#[derive(Clone, Copy, Default)]
pub(super) struct Reading {
    pub is_kind: bool,
    pub allows_wildcards: bool,
    pub allows_partial_synonyms: bool,
    /// The type is read only for what it says of kinds, and will be read again.
    pub is_draft: bool,
}

/// An error has been reported, and the rest of the type is skipped.
pub(super) struct Reported;

pub(super) type Elaborated<T = Type> = Result<T, Reported>;

impl Driver<'_> {
    pub(super) fn reading<R>(
        &mut self,
        change: impl FnOnce(&mut Reading),
        inside: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = self.kinds.reading;
        change(&mut self.kinds.reading);
        let result = inside(self);
        self.kinds.reading = outer;
        result
    }

    /// Elaborates what is written at `span`, unless an earlier reading has found it faulty.
    pub(super) fn once<T>(
        &mut self,
        span: Span,
        elaborate: impl FnOnce(&mut Self) -> Elaborated<T>,
    ) -> Elaborated<T> {
        if self.kinds.faulty.contains(&span) {
            return Err(Reported);
        }
        let raised = self.wanted.len();
        elaborate(self).inspect_err(|_| {
            self.wanted.truncate(raised);
            self.kinds.faulty.insert(span);
        })
    }

    pub(super) fn refuse(&mut self, span: Span, fault: impl Into<DeclarationFault>) -> Reported {
        self.report(span, Fault::Declaration(fault.into()));
        Reported
    }

    /// Whether the form of what is being read has to be checked now.
    pub(super) fn checks_form(&self) -> bool {
        !self.kinds.is_trusted && !self.kinds.reading.is_draft
    }

    /// Says whether a feature may be used, and reports it if not. Signature-only modules and
    /// questions may use any.
    pub(super) fn require(
        &mut self,
        extension: Extension,
        feature: &'static str,
        span: Span,
    ) -> bool {
        let is_allowed = self.allows_equalities || !self.checks_form() || self.has(extension);
        if !is_allowed {
            self.report_first(span, Fault::NeedsExtension { extension, feature });
        }
        is_allowed
    }
}
