//! The methods in class and instance declarations (Report 4.3.1 and 4.3.2).

use super::DeclaredInstance;
use crate::base::{Extension, Span, Symbol};
use crate::classes::{Class, Method};
use crate::infer::driver::Driver;
use crate::infer::module::TopLevel;
use crate::infer::terms::Expected;
use crate::infer::{Because, Cause, RigidOrigin};
use crate::syntax::ast::{
    Binding, BindingKind, ClassBody, Clause, Decls, Name, Signature, TypeDecl, TypeExpr,
};
use crate::types::{Pred, Scheme, Type};
use rustc_hash::FxHashMap;

/// A definition of a method that the class has.
struct Definition<'m> {
    binding: &'m Binding,
    name: &'m Name,
    clauses: &'m [Clause],
    method: &'m Method,
}

fn definitions<'m>(body: &'m Decls, class: &'m Class) -> Vec<Definition<'m>> {
    if body.bindings.is_empty() {
        return Vec::new();
    }
    let methods: FxHashMap<_, &Method> = class.methods.iter().map(|it| (it.name, it)).collect();
    let definition = |binding: &'m Binding| {
        let BindingKind::Function(name, clauses) = &binding.kind else { return None };
        Some(Definition { binding, name, clauses, method: methods.get(&name.global()?)? })
    };
    body.bindings.iter().filter_map(definition).collect()
}

fn by_name<'m>(signatures: impl Iterator<Item = &'m Signature>) -> FxHashMap<Symbol, &'m TypeExpr> {
    signatures.flat_map(|it| it.names.iter().map(|name| (name.text, &it.ty))).collect()
}

impl Driver<'_> {
    pub(in crate::infer) fn check_default_methods(
        &mut self,
        decl: &TypeDecl,
        body: &ClassBody,
        top: &mut TopLevel,
    ) {
        let class =
            decl.name.global().and_then(|name| self.environment.classes.class(name)).cloned();
        let Some(class) = class else { return };
        let itself =
            Scheme::new(class.scheme.binders(), &[Pred(class.scheme.body())], class.scheme.body());
        let signatures = by_name(body.decls.signatures.iter().chain(&body.default_signatures));
        for Definition { binding, name, clauses, method } in definitions(&body.decls, &class) {
            let Some(written) = signatures.get(&name.text) else { continue };
            self.check_top_level_body(binding.span, top, |driver| {
                let scopes = driver.has(Extension::ScopedTypeVariables);
                let (variables, _) =
                    driver.skolemise(itself, RigidOrigin::Class(decl.name.span), scopes);
                let ty = method.default_signature.unwrap_or(method.ty).instantiate(&variables);
                if method.default_signature.is_some() {
                    let own = Expected::new(
                        method.ty.instantiate(&variables),
                        Because::Method(name.text),
                    );
                    driver.check_default_signature(ty, own, written.span);
                }
                let scopes = driver.scopes_variables(written);
                let ty = driver.skolemise_type(ty, RigidOrigin::Signature(written.span), scopes);
                driver.check_clauses(clauses, Expected::new(ty, Because::Signature(written.span)));
            });
        }
    }

    /// A default signature must be the method's own, but for its context.
    fn check_default_signature(&mut self, default: Type, own: Expected, span: Span) {
        let raised = self.wanted.len();
        self.subsume(default, own, span, Cause::Annotation);
        self.subsume(own.ty, own.with(default), span, Cause::Annotation);
        self.wanted.truncate(raised);
    }

    pub(in crate::infer) fn check_instance_methods(
        &mut self,
        instance: &DeclaredInstance,
        top: &mut TopLevel,
    ) {
        let class = instance
            .scheme
            .body()
            .constructor()
            .and_then(|name| self.environment.classes.class(name));
        let Some(class) = class.cloned() else { return };
        self.enter_declaration(None, instance.span);
        let signatures = by_name(instance.body.signatures.iter());
        for Definition { binding, name, clauses, method } in definitions(instance.body, &class) {
            self.check_top_level_body(binding.span, top, |driver| {
                // The instance's variables are in scope in a signature, with or without the extension.
                let outer = driver.scope.type_variables.clone();
                let origin = RigidOrigin::Instance(instance.span);
                let (_, head) = driver.skolemise(instance.scheme, origin, true);
                let required = Expected::new(
                    method.ty.instantiate(&head.all_arguments()),
                    Because::Method(name.text),
                );
                let expected = match signatures.get(&name.text) {
                    Some(written) => {
                        let declared = driver.declared(written);
                        driver.subsume(declared.ty, required, declared.span, Cause::Annotation);
                        driver.enter_signature(declared)
                    }
                    None => required.with(driver.skolemise_type(
                        required.ty,
                        RigidOrigin::Method(name.span),
                        false,
                    )),
                };
                if !driver.has(Extension::ScopedTypeVariables) {
                    driver.scope.type_variables = outer;
                }
                driver.check_clauses(clauses, expected);
            });
        }
    }
}
