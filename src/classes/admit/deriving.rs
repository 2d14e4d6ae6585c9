//! A request for a derived instance, as a column of a relation.

use crate::base::{Global, Span};
use crate::classes::{ConstructorShape, Deriving, Inst, Method, Strategy, is_standard};
use crate::types::{Has, Kind, Pred, Scheme, Shape, Type};
use indexmap::IndexSet;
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

    /// The instance that is being derived, before its context is inferred.
    pub fn instance(self) -> Inst {
        self.instance
    }

    /// The strategy that is written, if any is.
    pub fn strategy(self) -> Option<Strategy> {
        self.declared.strategy
    }

    /// Whether `strategy` is written, or none is.
    pub fn allows(self, strategy: Strategy) -> bool {
        self.strategy().is_none_or(|written| written == strategy)
    }

    /// A data family of the class, if it has one.
    pub fn associated_data(self) -> Option<Global> {
        self.declared.associated_data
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

    /// Whether two values that `constructor` has built may differ in the type of `field`. A hidden
    /// variable that an equality ties to the type's own arguments is the same in both.
    pub fn may_differ(self, constructor: &ConstructorShape, field: Type) -> bool {
        let sides = constructor.context.iter().filter_map(|pred| pred.as_equality());
        let tied = sides.flat_map(|(left, right)| [(left, right), (right, left)]);
        let tied: Vec<Type> = (tied
            .filter(|(own, other)| !self.hides(*own) && !other.has_families()))
        .map(|(_, other)| other)
        .collect();
        let is_loose = |it: &Type| self.hides(*it) && !tied.iter().any(|ty| ty.mentions(*it));
        field.variables(Has::RIGID).iter().any(is_loose)
    }

    /// `givens => pred`, for every choice of the variables that are not those of the head.
    pub fn for_all(self, givens: &[Pred], pred: Pred) -> Pred {
        let parts = givens.iter().chain([&pred]);
        let variables = parts.flat_map(|part| part.0.variables(Has::RIGID | Has::FRESH));
        let others: IndexSet<Type> =
            variables.filter(|it| !self.declared.variables.contains(it)).collect();
        if others.is_empty() && givens.is_empty() {
            return pred;
        }
        Pred(Scheme::quantify(&Vec::from_iter(others), givens, pred.0).to_type())
    }

    /// `pred` over the variables of the instance. It must hold whatever the others stand for.
    pub(crate) fn adopt(self, pred: Pred) -> Pred {
        if pred.0.is_ground() {
            return pred;
        }
        let scheme = Scheme::quantify(&self.declared.variables, &[], self.for_all(&[], pred).0);
        Pred(scheme.body().instantiate(self.instance.variables()))
    }
}

impl Type {
    /// Whether values of the type are pointers, so that it can be an argument of a class like `Eq`.
    pub fn is_lifted(self) -> bool {
        self.kind().0.expand() == Kind::star().0 || self.has(Has::ERROR)
    }

    /// Whether it is one of the unboxed numbers, or an address, which derived methods can handle.
    pub fn is_unboxed_scalar(self) -> bool {
        let names = "Int# Word# Char# Float# Double# Addr# Int8# Int16# Word8# Word16#";
        self.constructor().is_some_and(|name| is_standard(name, names))
    }
}

impl Method {
    /// Its type in the instance with this head.
    pub fn type_at(&self, head: Pred) -> Type {
        self.ty.instantiate(&head.0.all_arguments())
    }

    /// What its default asks of the instance with this head, and its own context does not give. A
    /// variable of the default counts only where an equality says what it is.
    pub fn default_needs(&self, head: Pred) -> Vec<Pred> {
        let context = |ty: Type| {
            let opened = Pred(ty.instantiate(&head.0.all_arguments()).expand()).opened();
            opened.map_or(Vec::new(), |(context, _)| context.to_vec())
        };
        let mut needs = self.default_signature.map(context).unwrap_or_default();
        let definition = |pred: &Pred| {
            let (left, right) = pred.as_equality()?;
            let defines = |(own, ty): &(Type, Type)| own.is_hypothetical() && !ty.mentions(*own);
            [(left, right), (right, left)].into_iter().find(defines)
        };
        for position in 0..needs.len() {
            let Some((variable, ty)) = definition(&needs[position]) else { continue };
            needs.iter_mut().for_each(|pred| pred.0 = pred.0.replacing(variable, ty));
        }
        let own = context(self.ty);
        needs.retain(|pred| !pred.is_hypothetical() && !own.contains(pred));
        needs
    }
}
