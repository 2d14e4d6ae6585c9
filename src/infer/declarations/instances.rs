//! Instance heads, and what the rules say that an instance must prove.

use super::group::Found;
use crate::base::{Extension, Location, Span};
use crate::classes::{Declarations, Instance, Needed, Obligation, Overlap};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Elaborated, Needs, Open, Reported};
use crate::infer::terms::Expected;
use crate::infer::{Because, Cause, Definition, Fault, Misplaced, RigidOrigin};
use crate::syntax::ast::{Decls, InstanceDecl, OverlapPragma, Passed, TypeKind};
use crate::types::{Has, Pred, Scheme, Type};

/// An instance whose methods are still to be checked.
pub(in crate::infer) struct DeclaredInstance<'m> {
    pub scheme: Scheme,
    /// The span of the context and the head.
    pub span: Span,
    pub body: &'m Decls,
}

fn overlap(pragma: OverlapPragma) -> Overlap {
    match pragma {
        OverlapPragma::Overlapping => Overlap::Overlapping,
        OverlapPragma::Overlappable => Overlap::Overlappable,
        OverlapPragma::Overlaps => Overlap::Overlaps,
        OverlapPragma::Incoherent => Overlap::Incoherent,
    }
}

/// Whether this is `deriving instance _ => head`.
fn infers_context(decl: &InstanceDecl) -> bool {
    let mut ty = decl.ty.without_parens();
    if let TypeKind::Forall(_, body) = &ty.kind {
        ty = body.without_parens();
    }
    let TypeKind::Qualified(context, _) = &ty.kind else { return false };
    decl.body.is_none()
        && matches!(&context[..], [only] if matches!(only.without_parens().kind, TypeKind::Wildcard))
}

impl Driver<'_> {
    /// The scheme `context => head` of an instance, unless it is faulty. Declares its families.
    pub(super) fn open_instance<'m>(
        &mut self,
        decl: &'m InstanceDecl,
        location: Location,
        found: &mut Found<'m>,
    ) -> Option<Scheme> {
        let scheme = self.instance_scheme(decl)?;
        if decl.body.is_some() {
            self.declare_associated(scheme, &decl.associated, location, found);
        }
        Some(scheme)
    }

    /// Whether the instance is of a class with no families, and so declares nothing but itself.
    pub(super) fn has_no_families(&self, decl: &InstanceDecl) -> bool {
        let TypeKind::Con(class) = &decl.head().spine().0.kind else { return false };
        let is_plain = |class| {
            let info = self.environment.type_info(class);
            info.is_some_and(|it| matches!(it.definition, Definition::Class))
                && self.environment.associated(class).is_empty()
        };
        decl.associated.is_empty() && class.global().is_some_and(is_plain)
    }

    pub(super) fn instance_scheme(&mut self, decl: &InstanceDecl) -> Option<Scheme> {
        self.enter_declaration(None, decl.span);
        let scheme = match self.plain_scheme(&decl.ty, Needs::constraint()) {
            Some(scheme) => self.check_class_head(scheme.body(), decl.head().span).map(|()| scheme),
            None => self.quantified(&decl.ty, |driver| driver.read_instance(decl)),
        };
        let scheme = scheme.ok()?;
        if self.checks_form() {
            self.check_patterns(scheme.body(), decl.head().span).ok()?;
        }
        Some(scheme)
    }

    fn read_instance(&mut self, decl: &InstanceDecl) -> Elaborated<Open> {
        let (mut variables, mut context) = (Vec::new(), Vec::new());
        let mut head = decl.ty.without_parens();
        if let TypeKind::Forall(binders, body) = &head.kind {
            if let Some(binder) = binders.iter().find(|it| it.passed != Passed::Specified) {
                let is_inferred = binder.passed == Passed::Inferred;
                let fault =
                    if is_inferred { Misplaced::InferredBinder } else { Misplaced::VisibleForall };
                return Err(self.refuse(binder.name.span, fault));
            }
            variables = self.bind_rigid(binders);
            head = body.without_parens();
        }
        if let TypeKind::Qualified(preds, body) = &head.kind {
            if !infers_context(decl) {
                context = self.declared_context(preds);
            }
            head = body;
        }
        let body = self.elaborate(head, Needs::constraint())?;
        self.check_class_head(body, head.span)?;
        Ok(Open { variables, context, body })
    }

    pub(super) fn check_class_head(&mut self, head: Type, span: Span) -> Elaborated<()> {
        let info = head.constructor().and_then(|class| self.environment.type_info(class));
        let is_class = matches!(info.map(|it| &it.definition), Some(Definition::Class));
        if !is_class && !head.has(Has::ERROR) {
            self.report(span, Fault::NotAClass);
        }
        if is_class && !head.has(Has::ERROR) { Ok(()) } else { Err(Reported) }
    }

    /// Adds an instance declaration to `found`.
    pub(super) fn declare_instance<'m>(
        &mut self,
        decl: &'m InstanceDecl,
        scheme: Scheme,
        location: Location,
        found: &mut Declarations,
    ) -> Option<DeclaredInstance<'m>> {
        let overlap = decl.overlap.map(overlap);
        let Some(body) = &decl.body else {
            self.enter_declaration(None, decl.span);
            let written = (scheme, decl.strategy.as_ref());
            let deriving =
                self.deeper(|it, mark| it.standalone_deriving(written, overlap, location, mark));
            self.forget_kinds();
            let mut deriving = deriving.ok()?;
            if infers_context(decl) {
                self.require(Extension::PartialTypeSignatures, "`_` for a context", decl.ty.span);
                deriving.context = None;
            }
            found.derivings.push(deriving);
            return None;
        };
        let defines =
            body.bindings.iter().flat_map(|it| it.binders()).map(|name| name.text).collect();
        found.instances.push(Instance { scheme, overlap, defines, derived: false, location });
        Some(DeclaredInstance { scheme, span: decl.ty.span, body })
    }

    /// Raises what an obligation needs, under the instance's context. `written` finds the whole
    /// of the instance's type, where a missing constraint would go, from the span of its head.
    pub(in crate::infer) fn check_obligation(
        &mut self,
        obligation: &Obligation,
        written: impl Fn(Span) -> Span,
    ) {
        let (Obligation::Holds { instance, span, .. }
        | Obligation::DefaultSignature { instance, span, .. }) = obligation;
        self.enter_declaration(None, *span);
        self.scoped(|driver| {
            let (variables, head) =
                driver.skolemise(*instance, RigidOrigin::Instance(written(*span)), false);
            match obligation {
                Obligation::Holds { needs, reason, .. } => {
                    let cause = match reason {
                        Needed::Superclass => Cause::Superclass(Pred(head)),
                        Needed::Field => Cause::Derived(Pred(head)),
                    };
                    driver.want(Pred(needs.0.instantiate(&variables)), *span, cause);
                }
                Obligation::DefaultSignature { method, .. } => {
                    let (arguments, name) = (head.all_arguments(), method.name.name);
                    let expected =
                        Expected::new(method.ty.instantiate(&arguments), Because::Method(name));
                    let default =
                        method.default_signature.unwrap_or(method.ty).instantiate(&arguments);
                    driver.subsume(default, expected, *span, Cause::DefaultMethod(name));
                }
            }
        });
    }
}
