//! Instance heads, and what the rules say that an instance must prove.

use crate::base::{Location, ModuleId, Span};
use crate::classes::{Declarations, Instance, Needed, Obligation, Overlap};
use crate::infer::driver::Driver;
use crate::infer::terms::Expected;
use crate::infer::{Because, Cause, RigidOrigin};
use crate::syntax::ast::{Decls, InstanceDecl, OverlapPragma};
use crate::types::{Pred, Scheme};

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

impl Driver<'_> {
    /// Adds an instance declaration to `found`.
    pub(in crate::infer) fn declare_instance<'m>(
        &mut self,
        decl: &'m InstanceDecl,
        module: ModuleId,
        found: &mut Declarations,
    ) -> Option<DeclaredInstance<'m>> {
        self.enter_declaration(None, decl.span);
        let scheme = self.instance_scheme(&decl.ty)?;
        let (overlap, location) =
            (decl.overlap.map(overlap), Location { module, span: decl.head().span });
        let Some(body) = &decl.body else {
            found.derivings.push(self.standalone_deriving(scheme, overlap, location));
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
                    let (arguments, name) = (head.arguments(), method.name.name);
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
