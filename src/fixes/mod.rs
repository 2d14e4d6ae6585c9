//! Fixes that are known to work: propose an edit, and check it again.
//!
//! The `proposers` guess freely, since nothing is offered until it has been tried. A guess is
//! first screened on an `excerpt` of a few declarations, and then put to a `trial` on the whole
//! module and its importers.

mod budget;
mod excerpt;
mod parts;
mod proposers;
mod search;
mod signatures;
mod site;
mod trial;
mod writing;

pub(crate) use parts::Part;

use crate::base::Span;
use crate::infer;
use crate::program::{Fault, Module, Options};
use crate::report::{Message, Severity};
use crate::syntax;
use budget::Budget;
use excerpt::Outline;
use rustc_hash::FxHashSet;
use std::sync::Arc;
use trial::{Bench, Verified};

const FIXES_SHOWN: usize = 3;

/// Finds the fixes of one run, within one budget.
pub struct Fixer<'a> {
    options: &'a Options,
    /// Every module of the run that the user wrote.
    modules: &'a [Arc<Module>],
    budget: Budget,
}

impl<'a> Fixer<'a> {
    pub fn new(options: &'a Options, modules: &'a [Arc<Module>]) -> Self {
        Fixer { options, modules, budget: Budget::default() }
    }

    /// The messages word the module's first faults. Those at the `wanted` places get the fixes that
    /// work, the likeliest first. A fix that a message held already is tried like any other guess.
    pub fn mend_only(
        &mut self,
        module: &Arc<Module>,
        messages: &mut [Message],
        wanted: impl Fn(Span) -> bool,
    ) {
        let mut reports = Vec::new();
        for (fault, message) in module.faults.iter().zip(messages) {
            if message.severity == Severity::Error && wanted(message.span) {
                reports.push((fault, message));
            } else {
                message.fixes.clear();
            }
        }
        let mut verified: Vec<Verified> = Vec::new();
        if !reports.is_empty() && self.budget.allows_search_in(module) {
            let outline = Outline::of(module);
            let bench = Bench::new(module, self.modules, self.options);
            for (fault, message) in reports.iter_mut() {
                // One slip can cause several errors, and then one search serves them all.
                if !verified.iter().any(|fix| fix.mends(fault))
                    && !is_about_limit(fault)
                    && !fault.is_in_package()
                    && self.budget.allows_search_in(module)
                {
                    let found = search::run(&bench, &outline, fault, message, &mut self.budget);
                    verified.extend(found);
                }
            }
        }
        verified.sort_by_key(Verified::faults_left);
        for (fault, message) in reports {
            let mut said = FxHashSet::default();
            let fitting = verified
                .iter()
                .filter(|fix| fix.mends(fault) && said.insert(&fix.proposal.message))
                .take(FIXES_SHOWN);
            message.fixes = fitting.map(|fix| fix.proposal.clone()).collect();
        }
    }
}

/// Such an error comes of no slip, and meeting it again would be slow.
fn is_about_limit(fault: &Fault) -> bool {
    use syntax::error::Fault::{TooDeep, TooManyDigits};
    match fault {
        Fault::Syntax(error) => matches!(error.fault, TooDeep { .. } | TooManyDigits { .. }),
        Fault::Type(error) => matches!(*error.fault, infer::Fault::Diverges { .. }),
        _ => false,
    }
}
