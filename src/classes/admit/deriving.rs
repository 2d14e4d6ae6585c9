//! A request for a derived instance, as a column of a relation.

use crate::base::Span;
use crate::classes::is_standard;
use crate::classes::{ConstructorShape, Deriving, Inst};
use crate::types::{Has, Pred, Scheme, Shape, Type};
use std::hash::{Hash, Hasher};

/// One class of a `deriving` clause, or a `deriving instance` declaration.
#[derive(Clone, Copy)]
pub struct Derive<'a> {
    pub(crate) instance: Inst,
    pub(crate) declared: &'a Deriving,
}

impl PartialEq for Derive<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
    }
}

impl Eq for Derive<'_> {}

impl Hash for Derive<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.instance.hash(state);
    }
}

impl<'a> Derive<'a> {
    /// Where the class is named.
    pub fn span(self) -> Span {
        self.declared.location.span
    }

    /// The head of the instance.
    pub fn head(self) -> Pred {
        self.declared.head
    }

    /// Whether the class is a standard one, among the space-separated `names`.
    pub fn is_of(self, names: &str) -> bool {
        self.head().class().is_some_and(|class| is_standard(class, names))
    }

    /// Whether it is a `deriving instance` declaration, which gives its own context.
    pub fn is_standalone(self) -> bool {
        self.declared.context.is_some()
    }

    /// Whether the type is a data type or newtype whose constructors are known.
    pub fn is_data(self) -> bool {
        self.declared.data.is_some()
    }

    /// The type's constructors.
    pub fn constructors(self) -> &'a [ConstructorShape] {
        self.declared.data.as_ref().map_or(&[], |data| &data.constructors)
    }

    /// Whether the type has constructors, and none of them has a field.
    pub fn is_enumeration(self) -> bool {
        let is_constant =
            |shape: &ConstructorShape| shape.fields.is_empty() && !shape.is_existential;
        !self.constructors().is_empty() && self.constructors().iter().all(is_constant)
    }

    /// The types of the fields of all constructors.
    pub fn fields(self) -> impl Iterator<Item = Type> {
        self.constructors().iter().flat_map(|constructor| constructor.fields.iter().copied())
    }

    /// The type that a newtype wraps.
    pub fn representation(self) -> Option<Type> {
        self.declared.data.as_ref().filter(|data| data.is_newtype).and(self.fields().next())
    }

    /// The context before the type's name in its declaration.
    pub fn datatype_context(self) -> &'a [Pred] {
        self.declared.data.as_ref().map_or(&[], |data| &data.context)
    }

    /// The head, with `ty` for its last argument.
    pub fn class_of(self, ty: Type) -> Pred {
        match self.head().0.unalias().shape() {
            Shape::App(class, _) => Pred(class.app(ty)),
            _ => self.head(),
        }
    }

    /// Whether `ty` mentions a parameter that the head leaves off, as `Functor` does the last.
    pub fn mentions_dropped(self, ty: Type) -> bool {
        self.declared.dropped.iter().any(|parameter| ty.mentions(*parameter))
    }

    /// `m` for `m a`, if the head leaves off `a` and `m` does not mention it.
    pub fn eta_reduce(self, ty: Type) -> Option<Type> {
        let peel = |ty: Type, parameter: &Type| match ty.unalias().shape() {
            Shape::App(function, argument) if argument.unalias() == *parameter => Some(function),
            _ => None,
        };
        let reduced = self.declared.dropped.iter().rev().try_fold(ty, peel)?;
        let mut others = self.head().arguments().into_iter().chain([reduced]);
        (!others.any(|ty| self.mentions_dropped(ty))).then_some(reduced)
    }

    /// Whether a field's type mentions a variable that its constructor hides.
    pub fn hides(self, field: Type) -> bool {
        let Deriving { variables, dropped, .. } = self.declared;
        field
            .variables(Has::RIGID)
            .iter()
            .any(|it| !variables.contains(it) && !dropped.contains(it))
    }

    /// `pred` over the variables of the instance. One that mentions a constructor's or a field's
    /// own variable is left out: the context that binds that variable answers for it.
    pub(crate) fn adopt(self, pred: Pred) -> Option<Pred> {
        if pred.0.is_ground() {
            return Some(pred);
        }
        let own = &self.declared.variables;
        let is_own = pred.variables().iter().all(|variable| own.contains(variable));
        (is_own && !pred.0.is_part_of_scheme()).then(|| {
            let scheme = Scheme::quantify(own, &[], pred.0);
            Pred(scheme.body().instantiate(self.instance.variables()))
        })
    }
}
