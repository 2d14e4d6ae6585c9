//! A group of mutually recursive data types, synonyms and classes.

use crate::base::{Extension, Global, Location, Symbol};
use crate::classes::{Class, Declarations, Method};
use crate::infer::driver::Driver;
use crate::infer::kinds::KindScope;
use crate::infer::{Definition, Fault};
use crate::syntax::ast::{
    ClassBody, Module, Signature, TypeBinder, TypeBody, TypeDecl, TypeExpr, Word,
};
use crate::types::{Has, Kind, Pred, Scheme, Type};
use rustc_hash::FxHashMap;

/// A declaration whose kind is being inferred.
struct Member<'m> {
    decl: &'m TypeDecl,
    name: Global,
    scope: KindScope,
    /// The kind of the name applied to its parameters.
    result: Type,
    /// The implicit binders of each of a class's signatures, ordinary ones first.
    implicit: Vec<Vec<TypeBinder>>,
}

impl Driver<'_> {
    /// Adds a group to the environment, and its classes and derivings to `found`.
    pub(in crate::infer) fn declare_type_group(
        &mut self,
        module: &Module,
        group: &[usize],
        found: &mut Declarations,
    ) {
        let decls = group.iter().filter_map(|index| module.types.get(*index));
        let mut members: Vec<Member> = decls.filter_map(|decl| self.open_member(decl)).collect();
        // A synonym's kind is known from its right-hand side, which makes errors point at uses.
        members.sort_by_key(|member| !matches!(member.decl.body, TypeBody::Synonym(_)));
        for member in &mut members {
            self.enter_declaration(None, member.decl.span);
            self.check_member_kinds(member);
        }
        for member in &members {
            let kind =
                self.kinds.group.remove(&member.name).map_or(Kind::star(), |it| self.settle(it));
            self.environment.add_type(member.name, Type::con(member.name, kind), Definition::Class);
        }
        for member in &members {
            self.enter_declaration(None, member.decl.span);
            self.scoped(|driver| driver.define_member(member, module, found));
        }
    }

    fn open_member<'m>(&mut self, decl: &'m TypeDecl) -> Option<Member<'m>> {
        let (name, mut scope) = (decl.name.global()?, KindScope::default());
        self.enter_declaration(None, decl.span);
        let parameters = self.bind_kinds(&decl.parameters, &mut scope);
        let result = match &decl.body {
            TypeBody::Data(data) => {
                data.kind.as_ref().map_or(self.kinds.star, |it| self.data_kind(it))
            }
            TypeBody::Synonym(_) | TypeBody::Family(_) => self.unknown_kind(),
            TypeBody::Class(_) => self.kinds.constraint,
        };
        self.kinds.group.insert(name, Type::functions(&parameters, result));
        Some(Member { decl, name, scope, result, implicit: Vec::new() })
    }

    /// The kind after the head of a data declaration, which must end in `*`.
    fn data_kind(&mut self, written: &TypeExpr) -> Type {
        let kind = self.written_kind(written);
        let results = std::iter::successors(Some(kind), |kind| Some(kind.as_function()?.1));
        if results.last() == Some(self.kinds.constraint) {
            let (expected, actual) = (self.kinds.star, self.kinds.constraint);
            self.report(written.span, Fault::KindMismatch { expected, actual, infinite: false });
        }
        kind
    }

    fn check_member_kinds(&mut self, member: &mut Member) {
        let star = self.kinds.star;
        self.check_context_kinds(&member.decl.context, &member.scope);
        match &member.decl.body {
            TypeBody::Family(_) => {}
            TypeBody::Synonym(body) => self.check_kind(body, member.result, &member.scope),
            TypeBody::Data(data) => {
                for constructor in &data.constructors {
                    let mut scope = member.scope.clone();
                    self.bind_kinds(&constructor.existentials, &mut scope);
                    self.check_context_kinds(&constructor.context, &scope);
                    let mut previous = None;
                    for field in &constructor.fields {
                        // `a, b :: T` is one type, written once.
                        if previous.replace(field.ty.span) != Some(field.ty.span) {
                            self.check_kind(&field.ty, star, &scope);
                        }
                    }
                }
            }
            TypeBody::Class(class) => {
                for signature in class.decls.signatures.iter().chain(&class.default_signatures) {
                    member.implicit.push(self.check_signature_kinds(
                        &signature.ty,
                        star,
                        &member.scope,
                    ));
                }
            }
        }
    }

    fn define_member(&mut self, member: &Member, module: &Module, found: &mut Declarations) {
        let Some(constructor) = self.environment.type_constructor(member.name) else { return };
        let parameters = self.bind_rigid(&member.decl.parameters);
        match &member.decl.body {
            TypeBody::Family(_) => {}
            TypeBody::Synonym(body) => {
                self.define_synonym(member.name, constructor, &parameters, body)
            }
            TypeBody::Data(data) => self.define_data(member.decl, data, constructor, &parameters),
            TypeBody::Class(body) => {
                let head = Pred(constructor.apps(parameters.iter().copied()));
                let mut class = self.define_class(member, body, head, &parameters);
                class.closed = module.closed.iter().any(|name| name.global() == Some(member.name));
                found.classes.push(class);
            }
        }
    }

    fn define_synonym(
        &mut self,
        name: Global,
        constructor: Type,
        parameters: &[Type],
        written: &TypeExpr,
    ) {
        let built = self.build(written);
        let mut body = self.check_rank(built, false, written.span);
        let results = std::iter::successors(Some(body.kind()), |kind| Some(kind.as_arrow()?.1));
        if results.last() == Some(Kind::constraint()) {
            let feature = "a synonym for a constraint";
            self.report(written.span, Fault::Unsupported { extension: "ConstraintKinds", feature });
            body = Type::error();
        }
        let uses_all_parameters = body.variables(Has::RIGID).len() == parameters.len();
        let scheme = Scheme::quantify(parameters, &[], body);
        self.environment.add_type(
            name,
            constructor,
            Definition::Synonym { scheme, uses_all_parameters },
        );
    }

    fn define_class(
        &mut self,
        member: &Member,
        body: &ClassBody,
        head: Pred,
        parameters: &[Type],
    ) -> Class {
        let mut superclasses =
            Vec::from_iter(self.build_context(&member.decl.context).into_iter().map(|it| it.1));
        superclasses.retain(|pred| !pred.0.has(Has::ERROR));
        let signatures = body.decls.signatures.iter().chain(&body.default_signatures);
        let build = |(signature, binders): (&Signature, &Vec<TypeBinder>)| {
            self.build_signature(binders, &signature.ty)
        };
        let types: Vec<Type> = signatures.zip(&member.implicit).map(build).collect();
        let as_part = |ty: Type| Scheme::quantify(parameters, &[], ty).body();

        let default_types = types.iter().skip(body.decls.signatures.len());
        let mut defaults: FxHashMap<Symbol, Type> = FxHashMap::default();
        for (signature, ty) in body.default_signatures.iter().zip(default_types) {
            defaults.extend(signature.names.iter().map(|name| (name.text, as_part(*ty))));
        }
        let mut methods = Vec::new();
        for (signature, &ty) in body.decls.signatures.iter().zip(&types) {
            let overloaded = self.overloaded(parameters, head, ty);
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
        let dependencies = body.dependencies.iter().filter_map(|it| {
            Some((self.positions(&it.from, member.decl)?, self.positions(&it.to, member.decl)?))
        });
        Class {
            name: member.name,
            dependencies: dependencies.collect(),
            scheme: Scheme::quantify(parameters, &superclasses, head.0),
            methods,
            closed: false,
            location: Location { module: member.name.module, span: member.decl.name.span },
        }
    }

    /// A method's type as a value: the class's variables and predicate, then its own.
    fn overloaded(&mut self, parameters: &[Type], head: Pred, own: Type) -> Type {
        let Some(scheme) = own.as_scheme() else {
            return if own.has(Has::ERROR) {
                own
            } else {
                Scheme::quantify(parameters, &[head], own).to_type()
            };
        };
        let variables = self.rigids_for(scheme.binders());
        let (context, body) = scheme.instantiate(&variables);
        Scheme::quantify(&[parameters, &variables].concat(), &[vec![head], context].concat(), body)
            .to_type()
    }

    /// The positions of a dependency's variables among the class's parameters.
    fn positions(&mut self, variables: &[Word], class: &TypeDecl) -> Option<Vec<usize>> {
        let position = |variable: &Word| {
            let found = class.parameters.iter().position(|it| it.name.text == variable.text);
            if found.is_none() {
                self.report_first(variable.span, Fault::UnboundTypeVariable(variable.text));
            }
            found
        };
        variables.iter().map(position).collect()
    }

    /// Checks that the types of methods and constructors are unambiguous. This waits until the
    /// class environment is complete, since dependencies count.
    pub(in crate::infer) fn check_member_types(&mut self, decl: &TypeDecl) {
        self.enter_declaration(None, decl.span);
        let members: Vec<_> = match &decl.body {
            TypeBody::Class(class) => {
                let signatures = class.decls.signatures.iter();
                signatures.map(|signature| (&signature.names[..], signature.ty.span)).collect()
            }
            TypeBody::Data(data) if self.has(Extension::ExplicitForAll) => data
                .constructors
                .iter()
                .map(|it| (std::slice::from_ref(&it.name), it.span))
                .collect(),
            _ => Vec::new(),
        };
        for (names, span) in members {
            let Some(ty) = names.first().and_then(|name| self.find(name)) else { continue };
            let checked = self.check_unambiguous(ty, span);
            if checked != ty {
                names.iter().for_each(|name| self.assume(name, checked, true));
            }
        }
    }
}
