//! Deciding which errors to report, so that one mistake gives one error.
//!
//! A *unit* is the innermost binding or `do` statement. Only a unit's first type error is
//! reported, and the types involved are poisoned so that other units say nothing of them.

use super::constraints::Comparison;
use super::driver::Driver;
use super::terms::Expected;
use super::{Because, Fault, Mismatch, Restriction, RigidOrigin, Subject, TypeError};
use crate::base::Span;
use crate::syntax::ast::{Ident, Name};
use crate::types::{Clash, ClashKind, Has, Shape, Type};
use rustc_hash::{FxHashMap, FxHashSet};

/// Where in the module something happened.
#[derive(Clone, Copy, Default)]
pub(super) struct Site {
    /// The top-level binding.
    pub binding: Option<Name>,
    /// The span of the top-level declaration, or of the method.
    pub declaration: Span,
    pub unit: Span,
}

#[derive(Default)]
pub(super) struct Blame {
    pub errors: Vec<TypeError>,
    pub site: Site,
    /// How many faults have been met, reported or not.
    pub faults: usize,
    /// Whether this is a trial run, whose errors are thrown away.
    pub on_trial: bool,
    pub failed_declarations: FxHashSet<Span>,
    failed_units: FxHashSet<Span>,
    /// The pairs of types that have clashed, and the predicates that have failed, in each
    /// top-level declaration.
    said: FxHashSet<(Span, [Type; 2])>,
    /// The bindings that the monomorphism restriction held back, with their own types.
    pub restricted: FxHashMap<Ident, (Restriction, Type)>,
    local_restrictions: Vec<Ident>,
    /// The uses of those bindings, by where they start.
    pub restricted_uses: FxHashMap<u32, Ident>,
    /// The holes whose types are still being inferred.
    pub holes: Vec<TypeError>,
}

impl Blame {
    pub fn for_trial(site: Site) -> Blame {
        Blame { site, on_trial: true, ..Blame::default() }
    }

    pub fn restrict(&mut self, restriction: Restriction, ty: Type) {
        let binder = restriction.binder;
        self.restricted.insert(binder.ident(), (restriction, ty));
        self.local_restrictions.extend(binder.global().is_none().then(|| binder.ident()));
    }

    /// The ids in their types are about to be used again.
    pub fn forget_local_restrictions(&mut self) {
        for binder in self.local_restrictions.drain(..) {
            self.restricted.remove(&binder);
        }
    }

    pub fn fail(&mut self, site: Site) {
        self.faults += 1;
        self.failed_declarations.insert(site.declaration);
    }

    pub fn has_failed(&self, site: Site) -> bool {
        self.failed_units.contains(&site.unit)
    }

    /// Notes a fault, and says whether it is the first of its unit.
    pub fn claim(&mut self, site: Site) -> bool {
        self.fail(site);
        self.failed_units.insert(site.unit)
    }

    /// Whether this is the first time that these types go wrong in the declaration.
    pub fn is_new(&mut self, site: Site, types: [Type; 2]) -> bool {
        self.said.insert((site.declaration, types))
    }
}

impl Driver<'_> {
    pub(super) fn in_unit<R>(&mut self, unit: Span, inside: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.blame.site.unit, unit);
        let result = inside(self);
        self.blame.site.unit = outer;
        result
    }

    pub(super) fn enter_declaration(&mut self, binding: Option<Name>, span: Span) {
        self.blame.site = Site { binding, declaration: span, unit: span };
    }

    pub(super) fn error_at(&self, site: Site, span: Span, fault: Fault) -> TypeError {
        let mut rigids = Vec::new();
        for rigid in fault.types().into_iter().flat_map(|ty| ty.variables(Has::RIGID)) {
            rigids.extend(self.origin_of(rigid).map(|origin| (rigid, origin)));
        }
        let fault = Box::new(fault);
        TypeError {
            span,
            fault,
            binding: site.binding,
            rigids,
            restriction: None,
            unsigned: None,
            decided_at: None,
            made_known: Vec::new(),
            reduced_calls: Vec::new(),
            stuck_calls: Vec::new(),
            untouchable: None,
        }
    }

    fn origin_of(&self, variable: Type) -> Option<RigidOrigin> {
        let Shape::Rigid(rigid) = variable.shape() else { return None };
        let origins = &self.state.rigid_origins;
        let (Ok(after) | Err(after)) = origins
            .binary_search_by(|(first, _)| first.cmp(&rigid.id).then(std::cmp::Ordering::Less));
        let known = rigid.id <= self.state.supply;
        origins.get(after.checked_sub(1)?).filter(|_| known).map(|(_, origin)| *origin)
    }

    /// Reports a fault that no other can have caused.
    pub(super) fn report(&mut self, span: Span, fault: Fault) {
        let site = self.blame.site;
        self.blame.claim(site);
        let error = self.error_at(site, span, fault);
        self.blame.errors.push(error);
    }

    /// Reports a fault unless its unit has failed already.
    pub(super) fn report_first(&mut self, span: Span, fault: Fault) {
        if self.blame.claim(self.blame.site) {
            self.report(span, fault);
        }
    }

    /// Unifies the type that something has with the type that it should have.
    pub(super) fn expect(
        &mut self,
        span: Span,
        subject: Subject,
        actual: Type,
        expected: Expected,
    ) {
        self.expect_before(span, subject, actual, expected, |_| {});
    }

    /// As [`Driver::expect`], and then runs `rest`. A mismatch is put into words after that,
    /// when more of `actual` is known.
    pub(super) fn expect_before(
        &mut self,
        span: Span,
        subject: Subject,
        actual: Type,
        expected: Expected,
        rest: impl FnOnce(&mut Self),
    ) {
        let Err(clash) = self.compare(Comparison { subject, actual, expected }, span) else {
            return rest(self);
        };
        let is_first = self.blame.claim(self.blame.site);
        let (expected_before, actual_before) = (self.apply(expected.ty), self.apply(actual));
        let parts_before = clash.parts.map(|part| self.apply(part));
        rest(self);
        if is_first {
            // Later errors may have poisoned the types, and then the earlier view says more.
            let mut best =
                |ty: Type| Some(self.apply(ty)).filter(|it| !it.has(Has::ERROR)).unwrap_or(ty);
            let mismatch = Mismatch {
                subject,
                expected: best(expected_before),
                actual: best(actual_before),
                because: expected.because,
                clash: Clash { parts: parts_before.map(&mut best), ..clash },
            };
            self.report_mismatch(span, mismatch);
        }
        self.state.subst.poison(expected.ty, span);
        self.state.subst.poison(actual, span);
    }

    fn report_mismatch(&mut self, span: Span, mismatch: Mismatch) {
        let site = self.blame.site;
        let [one, other] = mismatch.clash.parts;
        // Two slips can confuse the same two constructors; a wrong signature or binder shows
        // as a clash with a rigid variable, again at each use.
        let has_one_cause = one.is_variable() || other.is_variable();
        let repeated =
            !(self.blame.is_new(site, [one, other]) && self.blame.is_new(site, [other, one]));
        if has_one_cause && repeated {
            return;
        }
        let function = match (mismatch.because, mismatch.subject) {
            (_, Subject::Call(function)) | (Because::Argument { function, .. }, _) => {
                Some(function)
            }
            _ => None,
        };
        let [first, second] = mismatch.clash.causes;
        let escaped = match mismatch.clash.kind {
            ClashKind::Escapes(_) => mismatch.clash.parts.to_vec(),
            _ => Vec::new(),
        };
        let mut error = self.error_at(site, span, Fault::Mismatch(mismatch));
        let suspects = [Some(span), function, first, second].into_iter().flatten();
        error.restriction = self.restriction_behind(suspects, span, &escaped);
        self.blame.errors.push(error);
    }

    /// The restricted binding that is used at one of `suspects`, if its type was fixed elsewhere
    /// than at `span`, or is still open and among `involved`.
    pub(super) fn restriction_behind(
        &mut self,
        suspects: impl IntoIterator<Item = Span>,
        span: Span,
        involved: &[Type],
    ) -> Option<Restriction> {
        suspects.into_iter().find_map(|suspect| {
            let binder = self.blame.restricted_uses.get(&suspect.start)?;
            let (restriction, ty) = *self.blame.restricted.get(binder)?;
            ty.variables(Has::META).into_iter().find_map(|variable| {
                let (value, cause) = self.state.subst.resolve_with_cause(variable);
                let fixed_at = cause.filter(|_| !matches!(value.shape(), Shape::Meta(_)));
                let to_blame = fixed_at.map_or(involved.contains(&value), |at| !span.contains(at));
                to_blame.then_some(Restriction { fixed_at, ..restriction })
            })
        })
    }
}
