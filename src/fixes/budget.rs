//! Bounds the search for fixes by work done and not by a clock, so that every run says the same.
//!
//! A unit of work is about a microsecond in a release build.

use crate::infer;
use crate::program::{Fault, Module};

const FOR_AN_ERROR: u64 = 150_000;
const FOR_A_RUN: u64 = 1_000_000;

#[derive(Default)]
pub(super) struct Budget {
    spent: u64,
    /// What `spent` may reach before the search for the current error ends.
    limit: u64,
}

impl Budget {
    /// Whether there is room to propose fixes for an error in the module, and to try one.
    pub fn allows_search_in(&self, module: &Module) -> bool {
        let least = cost_of_proposing(module) + cost_of(module);
        least <= FOR_AN_ERROR.min(FOR_A_RUN.saturating_sub(self.spent))
    }

    /// Opens the allowance of the next error, and pays for its proposers.
    pub fn start_error(&mut self, module: &Module) {
        self.limit = FOR_A_RUN.min(self.spent + FOR_AN_ERROR);
        self.spend(cost_of_proposing(module));
    }

    pub fn can_afford(&self, work: u64) -> bool {
        self.spent + work <= self.limit
    }

    pub fn spend(&mut self, work: u64) {
        self.spent += work;
    }
}

/// The work that checking the module took.
pub(super) fn cost_of(module: &Module) -> u64 {
    // The work of building a huge type shows in no count.
    let is_huge = |fault: &Fault| matches!(fault, Fault::Type(error) if matches!(*error.fault, infer::Fault::TypeTooLarge));
    if module.faults.iter().any(is_huge) {
        return FOR_A_RUN;
    }
    let (bytes, work) = (module.source().text.len() as u64, module.work);
    let faults = module.faults.len() as u64;
    40 + bytes / 12 + work.unification_steps / 6 + work.derived_facts / 2 + 5 * faults
}

/// Proposers read the whole scope, and some of them all the text.
fn cost_of_proposing(module: &Module) -> u64 {
    cost_of(module) / 4
}
