//! Gives each core some of a module's declarations, with its own snapshot of the environment.

use super::driver::Driver;
use super::{Setting, Work};
use crate::base::{grow, map_in_parallel, shares};

impl Driver<'_> {
    /// Joins what `check` gives for runs of the `items`. None of them may affect another, nor use
    /// a variable that is still open. Of what a run does to its driver, only the errors are kept.
    pub(super) fn in_shares<T: Sync, R: Send>(
        &mut self,
        items: &[T],
        bytes: impl Fn(&T) -> usize,
        check: impl Fn(&mut Driver, &[T]) -> Vec<R> + Sync,
    ) -> Vec<R> {
        let is_divisible = items.len() > 1 && self.trace.is_none();
        let shares = if is_divisible { shares(items, bytes) } else { Vec::new() };
        if shares.len() < 2 {
            return check(self, items);
        }
        let mut environment = self.environment.clone();
        environment.classes = self.solver.environment().clone();
        let setting = Setting { environment: &environment, ..self.setting() };
        let (defaults, spoiled) = (&self.defaults, &self.kinds.spoiled);
        let switches = (self.allows_equalities, self.kinds.is_trusted);
        let outcomes = map_in_parallel(shares, |share| {
            let mut driver = Driver::new(setting);
            driver.defaults.clone_from(defaults);
            driver.kinds.spoiled.clone_from(spoiled);
            (driver.allows_equalities, driver.kinds.is_trusted) = switches;
            let results = grow(|| check(&mut driver, &items[share]));
            (results, driver.work(), driver.blame, driver.written_contexts)
        });
        let mut all = Vec::new();
        for (results, Work { unification_steps, derived_facts }, blame, contexts) in outcomes {
            self.work_elsewhere.unification_steps += unification_steps;
            self.work_elsewhere.derived_facts += derived_facts;
            self.blame.errors.extend(blame.errors);
            self.blame.failed_declarations.extend(blame.failed_declarations);
            self.written_contexts.extend(contexts);
            all.extend(results);
        }
        all
    }
}
