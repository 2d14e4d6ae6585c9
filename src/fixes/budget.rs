//! Bounds the search for fixes by work done and not by a clock, so that every run says the same.
//!
//! A unit of work is about a microsecond in a release build.

use crate::program::Module;

const FOR_AN_ERROR: u64 = 150_000;
const FOR_A_RUN: u64 = 1_500_000;

#[derive(Default)]
pub(super) struct Budget {
    spent: u64,
    /// What `spent` may reach before the search for the current error ends.
    limit: u64,
}

impl Budget {
    /// Whether even one more check of the module fits.
    pub fn allows_search_in(&self, module: &Module) -> bool {
        cost_of(module) <= FOR_AN_ERROR.min(FOR_A_RUN.saturating_sub(self.spent))
    }

    /// Opens the allowance of the next error, and says whether there is any.
    pub fn start_error(&mut self) -> bool {
        self.limit = FOR_A_RUN.min(self.spent + FOR_AN_ERROR);
        self.spent < self.limit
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
    let bytes = module.source().text.len() as u64;
    40 + bytes / 12 + module.work.unification_steps / 6 + module.work.derived_facts / 2
}
