//! Type families and their equations.

use crate::base::persistent::{Map, Vector};
use crate::base::{Global, Location, Span};
use crate::classes::{Matched, expand_scheme};
use crate::types::{Pred, Scheme, Shape, Type};
use std::fmt;
use std::sync::Arc;

/// A type family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub name: Global,
    /// The binders are all the parameters, invisible ones too, and the body is the family's call.
    pub scheme: Scheme,
    pub is_closed: bool,
    /// The positions, among all the parameters, of those that the result determines.
    pub injective: Vec<usize>,
    pub location: Location,
}

/// An equation of a type family. Those of a closed one are declared in order.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Axiom {
    /// Its body is `left ~ right`, where the left side is a call of the family.
    pub scheme: Scheme,
    pub location: Location,
    /// Where its right side is written, unless that is a default from another module.
    pub written_at: Option<Span>,
}

impl Axiom {
    /// The two sides, as parts of the scheme.
    pub(crate) fn sides(self) -> (Type, Type) {
        let body = self.scheme.body();
        Pred(body).as_equality().unwrap_or((body, body))
    }

    /// The two sides, with variables that belong to the copy `number` of this equation.
    fn opened(self, number: u64) -> (Type, Type) {
        let (origin, mut indices) = (self.scheme.to_type(), 0..);
        let variables = self.scheme.open(|binder| {
            let index = indices.next().unwrap_or_default() + number * (1 << 32);
            Type::new(Shape::Fresh { origin, index }, binder.kind)
        });
        let (left, right) = self.sides();
        (left.instantiate(&variables), right.instantiate(&variables))
    }

    /// The left side, which is a call of the family.
    pub fn left(self) -> Type {
        self.opened(0).0
    }

    /// The right side, over the variables of the left.
    pub fn right(self) -> Type {
        self.opened(0).1
    }

    /// Both sides over other variables, so that the equation can be compared with itself.
    pub fn renamed(self) -> (Type, Type) {
        self.opened(1)
    }

    /// The right side, if the left one matches `call`.
    pub fn result_for(self, call: Type) -> Option<Type> {
        let (left, right) = self.sides();
        Some(Matched::of_part(self.scheme, left, call, Pred(call))?.apply_to(Pred(right)).0)
    }

    /// Where it is written.
    pub fn span(self) -> Span {
        self.location.span
    }

    /// Whether it is imported by the module of `other`, or stands before it there.
    pub fn is_declared_before(self, other: Axiom) -> bool {
        self.location.module != other.location.module || self.span() < other.span()
    }
}

impl fmt::Display for Axiom {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (left, right) = self.opened(0);
        let mut printer = crate::types::Printer::default();
        write!(formatter, "{} = {}", printer.show(left), printer.show(right))
    }
}

super::handle::debug_as_display!(Axiom);

/// The equations of one family.
#[derive(Clone, Default)]
struct Equations {
    in_order: Vector<Axiom>,
    /// By the constructor of the first argument that is written, if it has one.
    by_constructor: Map<Option<Global>, Vector<Axiom>>,
}

/// The families in scope.
#[derive(Clone, Default)]
pub struct Families {
    declared: Map<Global, Arc<Family>>,
    equations: Map<Global, Equations>,
}

fn first_constructor(call: Type) -> Option<Global> {
    call.as_family()?.arguments().first()?.constructor()
}

impl Families {
    pub(super) fn add(&mut self, family: Arc<Family>) {
        self.declared.insert(family.name, family);
    }

    pub(super) fn add_equation(&mut self, equation: Axiom) {
        let left = equation.sides().0;
        let Some(name) = left.family_name() else { return };
        let equations = self.equations.entry(name).or_default();
        equations.in_order.push_back(equation);
        equations.by_constructor.entry(first_constructor(left)).or_default().push_back(equation);
    }

    pub fn of(&self, call: Type) -> Option<&Family> {
        self.declared.get(&call.family_name()?).map(Arc::as_ref)
    }

    /// All the equations of the family of `call`, in order.
    pub fn equations(&self, call: Type) -> impl Iterator<Item = Axiom> + use<'_> {
        let equations = call.family_name().and_then(|name| self.equations.get(&name));
        equations.into_iter().flat_map(|it| it.in_order.iter().copied())
    }

    /// Those that the first argument of `call` does not keep from matching.
    pub fn equations_like(&self, call: Type) -> impl Iterator<Item = Axiom> + use<'_> {
        let equations = call.family_name().and_then(|name| self.equations.get(&name));
        let keys = first_constructor(call).map(Some).into_iter().chain([None]);
        keys.filter_map(move |key| equations?.by_constructor.get(&key)).flatten().copied()
    }

    /// Those that it does not keep from unifying.
    pub fn equations_near(&self, call: Type) -> Vec<Axiom> {
        match first_constructor(call) {
            Some(_) => self.equations_like(call).collect(),
            None => self.equations(call).collect(),
        }
    }
}

impl Axiom {
    pub(crate) fn expanded(self) -> Axiom {
        Axiom { scheme: expand_scheme(self.scheme), ..self }
    }
}
