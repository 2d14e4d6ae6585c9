//! Type schemes (paper: "Type Schemes"). A scheme may stand inside a type, for higher ranks.

use super::{Has, Kind, Pred, Shape, Type};
use crate::base::Symbol;
use crate::base::intern::{Interned, Interner};
use rustc_hash::FxHashMap;
use std::fmt;

/// A quantified variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Binder {
    /// The user's name for it. An inferred variable has none.
    pub name: Option<Symbol>,
    pub kind: Kind,
}

struct Parts {
    binders: Box<[Binder]>,
    context: Box<[Pred]>,
    body: Type,
}

static SCHEMES: Interner<Parts> = Interner::new();

/// `forall binders. context => body`, where [`Type::bound`] refers to the binders.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scheme(Interned<Parts>);

impl Scheme {
    pub fn new(binders: &[Binder], context: &[Pred], body: Type) -> Scheme {
        let is = |parts: &Parts| {
            parts.body == body && *parts.binders == *binders && *parts.context == *context
        };
        let build = || Parts { binders: binders.into(), context: context.into(), body };
        Scheme(SCHEMES.intern((binders, context, body), is, build))
    }

    /// The paper's `quantify`: binds `variables`, which are metas or rigid variables.
    pub fn quantify(variables: &[Type], context: &[Pred], body: Type) -> Scheme {
        let binder = |variable: &Type| Binder {
            name: if let Shape::Rigid(rigid) = variable.shape() { Some(rigid.name) } else { None },
            kind: variable.kind(),
        };
        let binders: Vec<Binder> = variables.iter().map(binder).collect();
        let indices: FxHashMap<Type, u32> = variables.iter().copied().zip(0..).collect();
        let bind = |ty: Type| {
            let relevant = |part: Type, _| !indices.is_empty() && part.has(Has::META | Has::RIGID);
            ty.rewrite(relevant, |leaf, depth| match indices.get(&leaf) {
                Some(&index) => Type::new(Shape::Bound { depth, index }, leaf.kind()),
                None => leaf,
            })
        };
        let context: Vec<Pred> = context.iter().map(|pred| Pred(bind(pred.0))).collect();
        Scheme::new(&binders, &context, bind(body))
    }

    pub fn binders(self) -> &'static [Binder] {
        &self.0.get().binders
    }

    pub fn context(self) -> &'static [Pred] {
        &self.0.get().context
    }

    pub fn body(self) -> Type {
        self.0.body
    }

    /// The predicates of the context, then the body.
    pub(crate) fn parts(self) -> impl DoubleEndedIterator<Item = Type> {
        self.context().iter().map(|pred| pred.0).chain([self.body()])
    }

    /// The context and the body, with `arguments` for the binders.
    pub fn instantiate(self, arguments: &[Type]) -> (Vec<Pred>, Type) {
        let context = self.context().iter().map(|pred| Pred(pred.0.instantiate(arguments)));
        (context.collect(), self.body().instantiate(arguments))
    }

    /// The scheme as a type: just its body, if it has no binders and no context.
    pub fn to_type(self) -> Type {
        if self.binders().is_empty() && self.context().is_empty() {
            return self.body();
        }
        Type::new(Shape::Forall(self), self.body().kind())
    }
}

impl Type {
    pub fn as_scheme(self) -> Option<Scheme> {
        if let Shape::Forall(scheme) = self.unalias().shape() { Some(scheme) } else { None }
    }

    /// The paper's `inst`: replaces the binders of the scheme that this type is a part of.
    pub fn instantiate(self, arguments: &[Type]) -> Type {
        self.rewrite(
            |part, depth| part.0.reach > depth,
            |leaf, _| match leaf.shape() {
                Shape::Bound { index, .. } => *arguments.get(index as usize).unwrap_or(&leaf),
                _ => leaf,
            },
        )
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_type().fmt(formatter)
    }
}

impl fmt::Debug for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
