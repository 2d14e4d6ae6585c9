//! A class as a column of a relation: an id that is free to copy.

use super::handle::{Handle, debug_as_display};
use crate::base::intern::{Interned, Interner};
use crate::base::{Extension, Global, Language, ModuleId, Span};
use crate::classes::{Class, Dependency, Mark, Method, named_variables};
use crate::types::{Pred, Scheme, Type};
use std::fmt;
use std::sync::Arc;

/// A declared class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassId(Interned<Handle<Class>>);

impl ClassId {
    pub(crate) fn new(class: Class, marks: Vec<Mark>, language: &Arc<Language>) -> ClassId {
        static CLASSES: Interner<Handle<Class>> = Interner::new();
        let scheme = class.scheme;
        ClassId(Handle::intern(&CLASSES, (class, scheme), marks, language, (0, 0)))
    }

    pub(crate) fn declared(self) -> &'static Arc<Class> {
        &self.0.get().declared
    }

    pub(crate) fn scheme(self) -> Scheme {
        self.0.scheme
    }

    /// The name of the class.
    pub fn name(self) -> Global {
        self.declared().name
    }

    /// The module that declares it.
    pub fn module(self) -> ModuleId {
        self.declared().location.module
    }

    /// Where it is declared.
    pub fn span(self) -> Span {
        self.declared().location.span
    }

    /// The class applied to its parameters.
    pub fn head(self) -> Pred {
        self.0.opened().head
    }

    /// The superclasses, over the variables of [`ClassId::head`].
    pub fn context(self) -> impl Iterator<Item = Pred> {
        self.0.get().opened().context.iter().copied()
    }

    /// The methods.
    pub fn methods(self) -> &'static [Method] {
        &self.declared().methods
    }

    /// The context in the signature of one of the methods.
    pub fn context_of(self, method: &Method) -> Vec<Pred> {
        let parameters = &self.0.opened().variables;
        let Some(own) = method.ty.instantiate(parameters).as_scheme() else { return Vec::new() };
        own.instantiate(&named_variables(own, parameters.len())).0
    }

    /// The variables that the type of `method` applies to something with the last parameter in it.
    pub fn variables_around_parameter(self, method: &Method) -> Vec<Type> {
        let parameters = &self.0.opened().variables;
        let Some(&last) = parameters.last() else { return Vec::new() };
        let ty = method.ty.instantiate(parameters);
        let surrounds = |part: &Type| part.arguments().iter().any(|inner| inner.mentions(last));
        let heads = ty.parts(|part| part.mentions(last)).filter(surrounds).map(Type::head);
        heads.filter(|head| head.is_variable()).collect()
    }

    /// The functional dependencies.
    pub fn dependencies(self) -> impl Iterator<Item = Dependency> {
        (0..self.declared().dependencies.len()).map(move |index| Dependency { class: self, index })
    }

    /// The pragmas in or before it that the checker does not know.
    pub fn marks(self) -> &'static [Mark] {
        &self.0.get().marks
    }

    /// Whether a `CLOSED` pragma names the class.
    pub fn has_closed_pragma(self) -> bool {
        self.declared().closed
    }

    /// Whether `extension` was on in the module that declares the class.
    pub fn is_declared_under(self, extension: Extension) -> bool {
        self.0.language.has(extension)
    }
}

impl fmt::Display for ClassId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(formatter)
    }
}

debug_as_display!(ClassId);
