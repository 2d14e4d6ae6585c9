//! The kernel's own matching, comparison and unification.

use crate::base::{Symbol, grow};
use crate::types::{Pred, Rigid, Shape, Type};
use rustc_hash::{FxHashMap, FxHashSet};

/// The types directly inside one. Kinds are left out: they follow from the types.
pub fn children(ty: Type) -> Vec<Type> {
    match ty.unalias().shape() {
        Shape::App(function, argument) => vec![function, argument],
        Shape::Family(call) => vec![call],
        Shape::Forall(scheme) => scheme.parts().collect(),
        _ => Vec::new(),
    }
}

/// What two types must share at the top in order to be the same.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Top {
    Application,
    Call,
    Scheme(usize, usize),
    Leaf(Shape),
}

pub fn top(ty: Type) -> Top {
    match ty.unalias().shape() {
        Shape::App(..) => Top::Application,
        Shape::Family(_) => Top::Call,
        Shape::Forall(scheme) => Top::Scheme(scheme.binders().len(), scheme.context().len()),
        leaf => Top::Leaf(leaf),
    }
}

/// Equality up to synonyms and the names of binders.
pub fn same(one: Type, other: Type) -> bool {
    let (mut pending, mut seen) = (vec![(one, other)], FxHashSet::default());
    while let Some((one, other)) = pending.pop() {
        if one != other && seen.insert((one, other)) {
            if top(one) != top(other) {
                return false;
            }
            pending.extend(children(one).into_iter().zip(children(other)));
        }
    }
    true
}

/// The last two arguments of an equality or a coercion.
pub fn sides(pred: Pred) -> Option<[Type; 2]> {
    let is_relation = matches!(pred.class()?.name.as_str(), "~" | "~~" | "Coercible");
    pred.arguments().try_into().ok().filter(|_| is_relation)
}

/// The variables, the context and the body of what may be a scheme. The variables are new.
pub fn opened(ty: Type, first: usize) -> (Vec<Type>, Vec<Pred>, Type) {
    let Some(scheme) = ty.as_scheme() else { return (Vec::new(), Vec::new(), ty) };
    let mut id = first as u32;
    let variables = scheme.open(|binder| {
        id += 1;
        Type::new(Shape::Rigid(Rigid::new(id, u32::MAX, Symbol::new("kernel"))), binder.kind)
    });
    let (context, body) = scheme.instantiate(&variables);
    (variables, context, body)
}

/// Values for the binders of a scheme.
#[derive(Clone, Default)]
pub struct Bindings(FxHashMap<u32, Type>);

impl Bindings {
    pub fn values(&self) -> impl Iterator<Item = Type> {
        self.0.values().copied()
    }

    /// Whether `pattern`, a part of the scheme, is `ty` for these values and perhaps more.
    pub fn matches(&mut self, pattern: Type, ty: Type) -> bool {
        let (mut pending, mut seen) = (vec![(pattern, ty, 0)], FxHashSet::default());
        while let Some((pattern, ty, own)) = pending.pop() {
            let fits = match pattern.unalias().shape() {
                _ if !seen.insert((pattern, ty, own)) => true,
                _ if !pattern.is_part_of_scheme() => same(pattern, ty),
                Shape::Bound { depth, index } if depth == own => {
                    let is_new = !self.0.contains_key(&index);
                    let kinds = (pattern.kind().0, ty.kind().0);
                    if is_new && kinds.0.is_part_of_scheme() && own == 0 {
                        self.matches(kinds.0, kinds.1);
                    }
                    same(*self.0.entry(index).or_insert(ty), ty)
                }
                shape => {
                    let inner = own + u32::from(matches!(shape, Shape::Forall(_)));
                    pending.extend(
                        children(pattern).into_iter().zip(children(ty)).map(|(a, b)| (a, b, inner)),
                    );
                    top(pattern) == top(ty)
                }
            };
            if !fits {
                return false;
            }
        }
        true
    }

    /// A part of the scheme, with the values put in. A binder that has none stays.
    pub fn apply(&self, part: Type) -> Type {
        let count = self.0.keys().max().map_or(0, |last| last + 1);
        let value = |index| {
            self.0.get(&index).copied().unwrap_or_else(|| Type::bound(index as usize, part.kind()))
        };
        part.instantiate(&Vec::from_iter((0..count).map(value)))
    }
}

/// A unifier in which variables and calls stand for any type, even an infinite one.
#[derive(Default)]
pub struct Unification {
    values: FxHashMap<Top, Type>,
    calls: FxHashMap<Type, Type>,
    seen: FxHashSet<(Type, Type)>,
}

impl Unification {
    fn resolve(&self, mut ty: Type) -> Type {
        while let Some(value) = self.values.get(&top(ty)).or_else(|| self.calls.get(&ty)) {
            ty = *value;
        }
        ty
    }

    pub fn unifies(&mut self, one: Type, other: Type) -> bool {
        let (one, other) = (self.resolve(one), self.resolve(other));
        if same(one, other) || !self.seen.insert((one, other)) {
            return true;
        }
        for (open, value) in [(one, other), (other, one)] {
            match top(open) {
                Top::Call => self.calls.insert(open, value),
                key if open.is_variable() => self.values.insert(key, value),
                _ => continue,
            };
            return true;
        }
        top(one) == top(other)
            && children(one)
                .into_iter()
                .zip(children(other))
                .all(|(a, b)| grow(|| self.unifies(a, b)))
    }

    /// Whether the two types are the same under the unifier.
    pub fn equates(&self, one: Type, other: Type) -> bool {
        let (mut pending, mut seen) = (vec![(one, other)], FxHashSet::default());
        while let Some((one, other)) = pending.pop() {
            let (one, other) = (self.resolve(one), self.resolve(other));
            if seen.insert((one, other)) {
                if top(one) != top(other) {
                    return false;
                }
                pending.extend(children(one).into_iter().zip(children(other)));
            }
        }
        true
    }
}
