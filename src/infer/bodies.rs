//! Top-level bodies whose types are declared. Unless the monomorphism restriction has left a
//! variable open, none of them can affect another, so each core takes some with its own snapshot
//! of the environment.

use super::declarations::DeclaredInstance;
use super::driver::Driver;
use super::module::TopLevel;
use super::terms::Signatures;
use crate::base::{Span, grow, map_in_parallel};
use crate::syntax::ast::{Binding, ClassBody, TypeDecl};

/// Bodies are split in two from four times this much source, in four from 16 times, and so on.
/// The number of cores plays no part, so the work counted is the same on every machine.
const SHARE_BYTES: usize = 2 * 1024;

#[derive(Clone, Copy)]
pub(super) enum Body<'m> {
    Signed(&'m Binding),
    DefaultMethods(&'m TypeDecl, &'m ClassBody),
    Methods(&'m DeclaredInstance<'m>),
}

impl Body<'_> {
    fn bytes(&self) -> usize {
        let of = |span: Span| span.range().len();
        match self {
            Body::Signed(binding) => of(binding.span),
            Body::DefaultMethods(decl, _) => of(decl.span),
            Body::Methods(instance) => instance.body.bindings.iter().map(|it| of(it.span)).sum(),
        }
    }
}

/// Consecutive runs of bodies, each with about as much source as the others.
fn shares<'b, 'm>(bodies: &'b [Body<'m>]) -> Vec<&'b [Body<'m>]> {
    let total: usize = bodies.iter().map(Body::bytes).sum();
    let count = 1 << (total / SHARE_BYTES).checked_ilog(4).unwrap_or(0);
    let mut bytes = 0;
    let ends_share = |body: &Body| {
        let before = bytes;
        bytes += body.bytes();
        before / (total / count + 1) != bytes / (total / count + 1)
    };
    bodies.split_inclusive(ends_share).collect()
}

impl Driver<'_> {
    /// Checks a body now if it may fix the type of a restricted binding, and otherwise later.
    pub(super) fn check_or_postpone<'m>(
        &mut self,
        body: Body<'m>,
        signatures: &Signatures,
        top: &mut TopLevel<'m>,
    ) {
        if self.state.subst.outermost_changes == 0 && self.trace.is_none() {
            top.postponed.push(body);
        } else {
            self.check_body(body, signatures, top);
        }
    }

    pub(super) fn check_postponed(&mut self, signatures: &Signatures, top: &mut TopLevel) {
        let bodies = std::mem::take(&mut top.postponed);
        let shares = shares(&bodies);
        if shares.len() < 2 {
            return bodies.iter().for_each(|body| self.check_body(*body, signatures, top));
        }
        let (setting, defaults, faults) = (self.setting(), &self.defaults, top.faults);
        let outcomes = map_in_parallel(shares, |share| {
            let (mut driver, mut top) = (Driver::new(setting), TopLevel::new(faults));
            driver.defaults.clone_from(defaults);
            grow(|| {
                share.iter().for_each(|body| driver.check_body(*body, signatures, &mut top));
                driver.finish_deferred(top);
            });
            (driver.work(), driver.blame, driver.written_contexts)
        });
        for (work, blame, contexts) in outcomes {
            self.work_elsewhere.unification_steps += work.unification_steps;
            self.work_elsewhere.derived_facts += work.derived_facts;
            self.blame.errors.extend(blame.errors);
            self.blame.failed_declarations.extend(blame.failed_declarations);
            self.written_contexts.extend(contexts);
        }
    }

    fn check_body(&mut self, body: Body, signatures: &Signatures, top: &mut TopLevel) {
        match body {
            Body::Signed(binding) => self.check_top_level_group(&[binding], false, signatures, top),
            Body::DefaultMethods(decl, class) => self.check_default_methods(decl, class, top),
            Body::Methods(instance) => self.check_instance_methods(instance, top),
        }
    }
}
