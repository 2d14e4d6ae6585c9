//! Type schemes (paper: "Type Schemes"). A scheme may stand inside a type, for higher ranks.

use super::{Has, Kind, Leaf, Pred, Shape, Type};
use crate::base::intern::{Interned, Interner};
use crate::base::{Few, Symbol, grow};
use crate::syntax::ast::Passed;
use rustc_hash::FxHashMap;
use std::fmt;

/// A quantified variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binder {
    /// The user's name for it. An inferred variable has none.
    pub name: Option<Symbol>,
    /// A part of the scheme: it may mention the binders before this one.
    pub kind: Kind,
    pub passed: Passed,
}

impl Binder {
    pub fn new(name: Option<Symbol>, kind: Kind) -> Binder {
        let passed = if name.is_some() { Passed::Specified } else { Passed::Inferred };
        Binder { name, kind, passed }
    }

    /// The binder with its kind as it is once the binders before it are `earlier`.
    #[inline]
    pub fn after(self, earlier: &[Type]) -> Binder {
        Binder { kind: Kind(self.kind.0.instantiate(earlier)), ..self }
    }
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
        Scheme(SCHEMES.intern((binders.len(), context, body), is, build))
    }

    /// The paper's `quantify`: binds `variables`, which are metas or rigid variables. Each must
    /// come after those in its kind.
    pub fn quantify(variables: &[Type], context: &[Pred], body: Type) -> Scheme {
        const FEW: usize = 8;
        let numbered = || variables.iter().map(|it| it.shape()).zip(0..variables.len() as u32);
        let indices: Option<FxHashMap<Shape, u32>> =
            (variables.len() > FEW).then(|| numbered().collect());
        let index_of = |shape: Shape| match &indices {
            Some(indices) => indices.get(&shape).copied(),
            None => numbered().rfind(|it| it.0 == shape).map(|it| it.1),
        };
        let bind = |ty: Type| {
            let relevant = |part: Type, _| !variables.is_empty() && part.has(Has::VARIABLE);
            ty.rewrite(relevant, |leaf, depth| match index_of(leaf.shape()) {
                Some(index) => Leaf::Shaped(Shape::Bound { depth, index }),
                None => Leaf::Shaped(leaf.shape()),
            })
        };
        let binder = |variable: &Type| {
            let name =
                if let Shape::Rigid(rigid) = variable.shape() { Some(rigid.name) } else { None };
            Binder::new(name, Kind(bind(variable.kind().0)))
        };
        let binders: Few<Binder> = variables.iter().map(binder).collect();
        let context: Few<Pred> = context.iter().map(|pred| Pred(bind(pred.0))).collect();
        Scheme::new(&binders, &context, bind(body))
    }

    /// The same scheme, with each binder passed as `how` says for its position.
    pub fn passing(self, how: impl Fn(usize) -> Passed) -> Scheme {
        let changed =
            |(position, binder): (usize, &Binder)| Binder { passed: how(position), ..*binder };
        let binders: Vec<Binder> = self.binders().iter().enumerate().map(changed).collect();
        Scheme::new(&binders, self.context(), self.body())
    }

    /// A type for each binder, from `make`, which sees each kind with the earlier types put in.
    pub fn open(self, mut make: impl FnMut(Binder) -> Type) -> Vec<Type> {
        let mut types = Vec::with_capacity(self.binders().len());
        for binder in self.binders() {
            types.push(make(binder.after(&types)));
        }
        types
    }

    /// What is left of the scheme when its first binder is `argument`.
    pub fn apply_first(self, argument: Type) -> Type {
        let rest = self.binders().get(1..).unwrap_or_default();
        if rest.is_empty() && self.context().is_empty() {
            return self.body().instantiate(&[argument]);
        }
        let put = |ty: Type| {
            ty.rewrite(
                |part, depth| part.0.reach > depth,
                |leaf, own| match leaf.shape() {
                    Shape::Bound { depth, index } if depth == own => match index.checked_sub(1) {
                        Some(index) => Leaf::Shaped(Shape::Bound { depth, index }),
                        None => Leaf::Replaced(argument.shifted(own + 1)),
                    },
                    shape => Leaf::Shaped(shape),
                },
            )
        };
        let binders: Vec<_> =
            rest.iter().map(|it| Binder { kind: Kind(put(it.kind.0)), ..*it }).collect();
        let context: Vec<Pred> = self.context().iter().map(|pred| Pred(put(pred.0))).collect();
        Scheme::new(&binders, &context, put(self.body())).to_type()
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

    /// Whether each binder is plainly written in the body. For a large body the answer is no.
    pub(crate) fn shows_all_binders(self) -> bool {
        fn shown(part: Type) -> u64 {
            match part.unalias().shape() {
                _ if part.0.reach == 0 => 0,
                Shape::Bound { depth: 0, index } => 1_u64.checked_shl(index).unwrap_or(0),
                Shape::App(function, _) if part.unalias().is_invisible_application() => {
                    shown(function)
                }
                Shape::App(function, argument) => grow(|| shown(function) | shown(argument)),
                _ => 0,
            }
        }
        self.body().size() <= 64 && shown(self.body()).count_ones() as usize == self.binders().len()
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
        // The kind of the body may mention a binder, as in `forall r (a :: TYPE r). a`.
        let kind = Some(self.body().kind()).filter(|kind| !kind.0.is_part_of_scheme());
        Type::new(Shape::Forall(self), kind.unwrap_or_else(Kind::star))
    }
}

impl Type {
    pub fn as_scheme(self) -> Option<Scheme> {
        if let Shape::Forall(scheme) = self.unalias().shape() { Some(scheme) } else { None }
    }

    /// The paper's `inst`: replaces the binders of the scheme that this type is a part of.
    #[inline]
    pub fn instantiate(self, arguments: &[Type]) -> Type {
        if self.0.reach == 0 { self } else { self.instantiate_open(arguments) }
    }

    fn instantiate_open(self, arguments: &[Type]) -> Type {
        self.rewrite(
            |part, depth| part.0.reach > depth,
            |leaf, own| match leaf.shape() {
                Shape::Bound { depth, index } if depth == own => {
                    Leaf::Replaced(arguments.get(index as usize).map_or(leaf, |it| it.shifted(own)))
                }
                Shape::Bound { depth, index } if depth > own => {
                    Leaf::Shaped(Shape::Bound { depth: depth - 1, index })
                }
                shape => Leaf::Shaped(shape),
            },
        )
    }

    /// The same part of a scheme, as seen from `distance` schemes further in.
    #[inline]
    pub(crate) fn shifted(self, distance: u32) -> Type {
        if distance == 0 || !self.is_part_of_scheme() {
            return self;
        }
        self.rewrite(
            |part, depth| part.0.reach > depth,
            |leaf, own| match leaf.shape() {
                Shape::Bound { depth, index } if depth >= own => {
                    Leaf::Shaped(Shape::Bound { depth: depth + distance, index })
                }
                shape => Leaf::Shaped(shape),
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
