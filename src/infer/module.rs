//! A whole module (paper: "Top-level Binding Groups").

use super::constraints::Wanted;
use super::driver::{Driver, State};
use super::terms::Signatures;
use super::{Cause, Checked, Environment, Mode, Setting};
use crate::base::{ModuleId, Span, alongside, grow};
use crate::classes::{Declarations, Declared, Obligation};
use crate::syntax::ast::{Binding, Module, Name, Signature};
use crate::types::{Has, Shape, Type};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// With this many instances and this many signatures, a second core pays for itself.
const MANY: usize = 64;

/// What outlives a top-level binding group.
pub(super) struct TopLevel<'m> {
    /// Where the syntax and scope errors are, sorted.
    pub faults: &'m [Span],
    /// The predicates that wait for the end of the module (Report 4.5.5, rule 2).
    deferred: Vec<Wanted>,
}

impl<'m> TopLevel<'m> {
    pub fn new(faults: &'m [Span]) -> Self {
        TopLevel { faults, deferred: Vec::new() }
    }

    fn has_fault_in(&self, span: Span) -> bool {
        let first = self.faults.partition_point(|fault| fault.start < span.start);
        self.faults.get(first).is_some_and(|fault| fault.start < span.end)
    }
}

/// The paper's `tiProgram`, with all that it leaves to earlier passes.
/// `on_types` is shown the final environment before the bodies with declared types are checked.
pub fn check_module(
    setting: Setting,
    id: ModuleId,
    module: &Module,
    mode: &Mode,
    on_types: &dyn Fn(&Environment),
) -> Checked {
    let mut driver = Driver::new(setting);
    driver.trace = mode.trace.then(Vec::new);
    driver.allows_equalities = mode.signatures_only;
    driver.kinds.is_trusted = id.is_library();
    let mut faults = mode.faults.clone();
    faults.sort();

    driver.declare_marks(id, module);
    let (instances, found) = driver.declare_types(id, module);
    let (Declared { obligations, mut violations }, types) = driver.declare_classes(found, module);
    let mut top = TopLevel::new(&faults);
    if !id.is_library() {
        driver.check_member_types(module);
        if let Some(decl) = module.defaults.first() {
            driver.declare_defaults(&decl.types, decl.span);
        }
    }
    driver.check_obligations(module, &obligations, &mut top);
    let signatures = driver.declare_values(id, module, types);
    let bodies = driver.infer_values(module, &instances, &signatures, &mut top);
    driver.check_uses_of_values(module, mode.main, &mut top);
    driver.finish_deferred(top);
    let types = driver.final_types(module, mode);
    on_types(&driver.environment);
    driver.check_bodies(&bodies, &signatures, &faults);
    if !id.is_library() {
        violations.extend(driver.solver.check_contexts(&driver.written_contexts));
    }

    let checked = |(name, ty, span): (Name, Type, Span)| {
        let has_failed = ty.has(Has::ERROR) || driver.blame.failed_declarations.contains(&span);
        (!has_failed).then_some((name, ty))
    };
    let bindings = types.into_iter().filter_map(checked).collect();
    let work = driver.work();
    let trace = driver.take_trace();
    let Driver { environment, blame, .. } = driver;
    Checked { environment, bindings, errors: blame.errors, violations, trace, work }
}

impl Driver<'_> {
    /// Has the rules judge the classes and instances, and meanwhile builds the signatures' types.
    fn declare_classes(&mut self, found: Declarations, module: &Module) -> (Declared, Vec<Type>) {
        let signatures = &module.values.signatures;
        let instances = found.instances.len() + found.derivings.len();
        let is_large = instances.min(signatures.len()) >= MANY;
        let (mut solver, mut declared) = (self.solver.clone(), Declared::default());
        let build = |driver: &mut Driver, signatures: &[Signature]| {
            let build = |signature: &Signature| {
                driver.enter_declaration(signature.names.first().copied(), signature.span);
                let ty = driver.signature_type(&signature.ty);
                driver.forget_kinds();
                ty
            };
            signatures.iter().map(build).collect()
        };
        let judge = || declared = grow(|| solver.declare(found));
        let types = alongside(is_large, judge, || {
            self.in_shares(signatures, |it| it.span.range().len(), build)
        });
        self.environment.classes = solver.environment().clone();
        self.solver = solver;
        (declared, types)
    }

    fn check_obligations(
        &mut self,
        module: &Module,
        obligations: &[Obligation],
        top: &mut TopLevel,
    ) {
        let written: FxHashMap<Span, Span> =
            module.instances.iter().map(|it| (it.head().span, it.ty.span)).collect();
        for obligation in obligations {
            self.top_level(top, |driver| {
                driver.check_obligation(obligation, |head| {
                    written.get(&head).copied().unwrap_or(head)
                });
            });
        }
    }

    /// Assumes the types of signatures and foreign imports.
    fn declare_values(&mut self, id: ModuleId, module: &Module, types: Vec<Type>) -> Signatures {
        let mut signatures = Signatures::default();
        for (signature, ty) in module.values.signatures.iter().zip(types) {
            self.enter_declaration(signature.names.first().copied(), signature.span);
            let declared = self.declared_as(&signature.ty, ty);
            self.declare_signature(signature, declared, &mut signatures);
        }
        for foreign in module.foreigns.iter().filter(|foreign| foreign.is_import) {
            self.enter_declaration(Some(foreign.name), foreign.span);
            let declared = self.declared(&foreign.ty);
            self.assume(&foreign.name, declared.ty, true);
        }
        if id.is_library() {
            self.written_contexts.clear();
        }
        signatures
    }

    pub(super) fn check_top_level_group(
        &mut self,
        bindings: &[&Binding],
        recursive: bool,
        signatures: &Signatures,
        top: &mut TopLevel,
    ) {
        for binding in bindings {
            self.start_body(binding.binders().first().map(|it| **it), binding.span, top);
        }
        self.top_level(top, |driver| driver.check_group(bindings, recursive, signatures));
    }

    pub(super) fn finish_deferred(&mut self, top: TopLevel) {
        self.scoped(|driver| {
            driver.scope.level = 1;
            let residue = driver.solve(top.deferred);
            driver.finish(residue);
        });
    }

    fn start_body(&mut self, binding: Option<Name>, span: Span, top: &TopLevel) {
        self.enter_declaration(binding, span);
        if top.has_fault_in(span) {
            self.blame.fail(self.blame.site);
        }
    }

    /// Checks a body whose type is declared and which defines no variable, such as a method.
    pub(super) fn check_top_level_body(
        &mut self,
        span: Span,
        top: &mut TopLevel,
        check: impl FnOnce(&mut Self),
    ) {
        self.start_body(None, span, top);
        self.top_level(top, |driver| driver.scoped(check));
    }

    /// Runs `check` and disposes of its predicates.
    /// Unless a restricted variable is involved, nothing of its substitution
    /// matters afterwards, so the next group starts from the same small one.
    pub(super) fn top_level(&mut self, top: &mut TopLevel, check: impl FnOnce(&mut Self)) {
        let before = self.state.clone();
        check(self);
        let mut surviving = Vec::new();
        let raised = std::mem::take(&mut self.wanted);
        let mut residue = self.solve(raised);
        self.report_holes();
        let is_restricted = |it: &Type| self.level_of(*it) == 0;
        if residue.iter().any(|wanted| wanted.pred.0.variables(Has::META).iter().any(is_restricted))
        {
            for wanted in &mut residue {
                let raised = self.apply_pred(wanted.origin.raised);
                Rc::make_mut(&mut wanted.origin).raised = raised;
                surviving.extend(
                    [wanted.pred, raised].iter().chain(wanted.givens.preds()).map(|pred| pred.0),
                );
            }
            top.deferred.append(&mut residue);
        }
        self.finish(residue);
        self.state.locals = before.locals.clone();
        if self.trace.is_none() && self.is_forgettable(&before, &surviving) {
            self.restore(before);
            self.blame.forget_local_restrictions();
        }
    }

    fn is_forgettable(&self, before: &State, surviving: &[Type]) -> bool {
        let is_new = |variable: Type| match variable.shape() {
            Shape::Meta(meta) => meta.id > before.supply,
            _ => true,
        };
        self.state.subst.outermost_changes == before.subst.outermost_changes
            && !surviving.iter().flat_map(|ty| ty.variables(Has::META | Has::RIGID)).any(is_new)
    }

    /// Substitutes into the types of restricted bindings, and lists each binding
    /// with its type and its declaration.
    fn final_types(&mut self, module: &Module, mode: &Mode) -> Vec<(Name, Type, Span)> {
        let values = &module.values;
        let mut binders: Vec<(&Name, Span)> = Vec::new();
        binders.extend(
            values
                .bindings
                .iter()
                .flat_map(|it| it.binders().into_iter().map(|name| (name, it.span))),
        );
        binders
            .extend(module.foreigns.iter().filter(|it| it.is_import).map(|it| (&it.name, it.span)));
        if mode.signatures_only {
            binders.extend(
                values.signatures.iter().flat_map(|it| it.names.iter().map(|name| (name, it.span))),
            );
        }
        binders.sort_by_key(|(name, _)| name.span);
        let mut bindings = Vec::new();
        for (name, declaration) in binders {
            let Some(mut ty) = self.find(name) else { continue };
            if ty.has(Has::META) {
                ty = self.apply(ty);
                ty = if ty.has(Has::META) { self.close(ty) } else { ty };
                self.assume(name, ty, true);
            }
            bindings.push((*name, ty, declaration));
        }
        bindings
    }

    /// Quantifies what is left open in a restricted type, once no predicate mentions it.
    fn close(&mut self, ty: Type) -> Type {
        let flat = self.instantiate(ty, Span::default(), Cause::Annotation);
        let context: Vec<_> = self.wanted.drain(..).map(|wanted| wanted.pred).collect();
        crate::types::Scheme::quantify(&flat.variables(Has::META), &context, flat).to_type()
    }
}
