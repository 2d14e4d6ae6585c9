//! Class declarations (Report 4.3.1).

use super::header::Header;
use crate::base::{Extension, Global, Location, Span, Symbol};
use crate::classes::{Class, DataSort, DataType, Method, Role};
use crate::infer::driver::Driver;
use crate::infer::kinds::{Mark, Needs, quantify};
use crate::infer::{Definition, Fault};
use crate::syntax::ast::{
    ClassBody, DataBody, FamilyInstance, Module, Name, TypeBody, TypeDecl, Word,
};
use crate::types::{Has, Pred, Type};
use rustc_hash::FxHashMap;

impl Driver<'_> {
    pub(super) fn define_class(
        &mut self,
        (name, decl): (Global, &TypeDecl),
        body: &ClassBody,
        header: &Header,
        mark: Mark,
    ) -> Class {
        self.environment.add_type(name, header.constructor, Definition::Class);
        let mut superclasses = self.declared_context(&decl.context);
        self.fix_unknowns(
            &Vec::from_iter(superclasses.iter().map(|it| it.0)),
            mark,
            decl.name.span,
        );
        superclasses.iter_mut().for_each(|pred| *pred = self.apply_pred(*pred));
        let head = Pred(header.applied());
        let methods = self.define_methods(body, header, head);
        let dependencies = body.dependencies.iter().filter_map(|it| {
            Some((self.positions(&it.from, header)?, self.positions(&it.to, header)?))
        });
        let class = Class {
            name,
            dependencies: dependencies.collect(),
            scheme: header.quantify(&superclasses, head.0),
            methods,
            closed: false,
            location: Location { module: name.module, span: decl.name.span },
        };
        self.define_default_equations(name, &body.default_equations);
        self.declare_class_roles(decl, header, class.location);
        class
    }

    fn define_methods(&mut self, body: &ClassBody, header: &Header, head: Pred) -> Vec<Method> {
        let as_part = |ty: Type| header.quantify(&[], ty).body();
        let mut defaults: FxHashMap<Symbol, Type> = FxHashMap::default();
        for signature in &body.default_signatures {
            let ty = as_part(self.value_signature(&signature.ty, Needs::lifted()));
            defaults.extend(signature.names.iter().map(|name| (name.text, ty)));
        }
        let mut methods = Vec::new();
        for signature in &body.decls.signatures {
            let ty = self.value_signature(&signature.ty, Needs::lifted());
            let overloaded = self.overloaded(header, head, ty);
            for name in signature.names.iter().filter_map(|name| name.global()) {
                self.environment.add_value(name, overloaded);
                let default_signature = defaults.get(&name.name).copied();
                methods.push(Method {
                    name,
                    ty: as_part(ty),
                    default_signature,
                    span: signature.span,
                });
            }
        }
        methods
    }

    /// A method's type as a value: the class's variables and predicate, then its own.
    fn overloaded(&mut self, header: &Header, head: Pred, own: Type) -> Type {
        let Some(scheme) = own.as_scheme() else {
            return if own.has(Has::ERROR) { own } else { header.quantify(&[head], own).to_type() };
        };
        let own = self.reopen(scheme);
        let variables = [header.binders(), own.variables].concat();
        quantify(&variables, &[vec![head], own.context].concat(), own.body).to_type()
    }

    /// The positions of some variables among all the parameters.
    pub(super) fn positions(&mut self, variables: &[Word], header: &Header) -> Option<Vec<usize>> {
        let position = |variable: &Word| {
            let found = header.parameters.iter().position(|it| it.name == Some(variable.text));
            if found.is_none() {
                self.report_first(variable.span, Fault::UnboundTypeVariable(variable.text));
            }
            found
        };
        variables.iter().map(position).collect()
    }

    /// A class with a role other than nominal lets `coerce` swap its instances.
    fn declare_class_roles(&mut self, decl: &TypeDecl, header: &Header, location: Location) {
        let Some((span, roles)) = self.written_roles(decl, header.takes()) else { return };
        if roles.iter().flatten().any(|role| *role != Role::Nominal) {
            self.require(
                Extension::IncoherentInstances,
                "a role other than `nominal` in a class",
                span,
            );
        }
        self.declare_data(DataType {
            scheme: header.quantify(&[], header.applied()),
            sort: DataSort::Data,
            is_instance: false,
            constructors: Vec::new(),
            roles: Some((span, Vec::from_iter(roles.iter().map(|it| it.or(Some(Role::Nominal)))))),
            location,
        });
    }

    /// Checks that the types of methods and constructors are unambiguous. This waits until the
    /// class environment is complete, since dependencies count.
    pub(in crate::infer) fn check_member_types(&mut self, module: &Module) {
        for decl in &module.types {
            self.enter_declaration(None, decl.span);
            match &decl.body {
                TypeBody::Class(class) => {
                    for signature in &class.decls.signatures {
                        self.check_member_type(&signature.names, signature.ty.span);
                    }
                }
                TypeBody::Data(data) => self.check_constructor_types(data),
                _ => {}
            }
        }
        let associated = module.instances.iter().flat_map(|it| &it.associated);
        for instance in module.family_instances.iter().chain(associated) {
            if let FamilyInstance::Data(data) = instance {
                self.enter_declaration(None, data.span);
                self.check_constructor_types(&data.body);
            }
        }
    }

    fn check_constructor_types(&mut self, data: &DataBody) {
        if self.has(Extension::ExplicitForAll) || self.has(Extension::GADTSyntax) {
            for constructor in &data.constructors {
                self.check_member_type(std::slice::from_ref(&constructor.name), constructor.span);
            }
        }
    }

    fn check_member_type(&mut self, names: &[Name], span: Span) {
        let Some(ty) = names.first().and_then(|name| self.find(name)) else { return };
        let checked = self.check_unambiguous(ty, span);
        if checked != ty {
            names.iter().for_each(|name| self.assume(name, checked, true));
        }
    }
}
