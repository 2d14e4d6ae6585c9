//! Walks over types. Each visits a shared part once: 40 nested pairs have 2^40 leaves.

use super::memo::{Addresses, Visit};
use super::{Binder, Kind, Memo, Pred, Scheme, Shape, Type};
use crate::base::{grow, grow_if};
use std::convert::Infallible;
use std::ops::{BitAnd, BitOr};

/// What occurs somewhere in a type, so that a walk can skip the parts without it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Has(u8);

impl Has {
    pub const NOTHING: Has = Has(0);
    pub const META: Has = Has(1);
    pub const RIGID: Has = Has(2);
    pub const FRESH: Has = Has(4);
    pub const ALIAS: Has = Has(8);
    pub const FORALL: Has = Has(16);
    pub const ERROR: Has = Has(32);
    pub const FAMILY: Has = Has(64);
    /// A meta in a kind, or in a kind argument.
    pub const KIND_VARIABLE: Has = Has(128);
    /// A free variable of any sort.
    pub const VARIABLE: Has = Has(Has::META.0 | Has::RIGID.0 | Has::FRESH.0);

    /// What a leaf is itself, whatever its kind holds.
    pub(super) fn of_leaf(shape: Shape) -> Has {
        match shape {
            Shape::Meta(_) => Has::META,
            Shape::Rigid(_) => Has::RIGID,
            Shape::Fresh { .. } => Has::FRESH,
            Shape::Error => Has::ERROR,
            _ => Has::NOTHING,
        }
    }

    pub(super) fn intersects(self, other: Has) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for Has {
    type Output = Has;

    fn bitor(self, other: Has) -> Has {
        Has(self.0 | other.0)
    }
}

impl BitAnd for Has {
    type Output = Has;

    fn bitand(self, other: Has) -> Has {
        Has(self.0 & other.0)
    }
}

/// What a rewrite makes of a leaf.
pub(crate) enum Leaf {
    Replaced(Type),
    /// A leaf of this shape, whose kind is rewritten too.
    Shaped(Shape),
}

struct Rewrite<Relevant, Change> {
    relevant: Relevant,
    change: Change,
    memo: Memo<(Type, u32), Type>,
}

impl<Relevant: Fn(Type, u32) -> bool, Change: FnMut(Type, u32) -> Leaf> Rewrite<Relevant, Change> {
    #[inline(always)]
    fn run(&mut self, ty: Type, depth: u32) -> Type {
        if (self.relevant)(ty, depth) { self.enter(ty, depth) } else { ty }
    }

    fn enter(&mut self, ty: Type, depth: u32) -> Type {
        match ty.shape() {
            Shape::App(function, argument) if ty.is_light() => {
                ty.with_parts(self.run(function, depth), self.run(argument, depth))
            }
            shape if shape.is_leaf() => self.leaf(ty, depth),
            _ => self.remembering(ty, depth),
        }
    }

    #[inline(never)]
    fn remembering(&mut self, ty: Type, depth: u32) -> Type {
        let inner = depth + u32::from(matches!(ty.shape(), Shape::Forall(_)));
        self.memo.get(&(ty, depth)).unwrap_or_else(|| {
            let result = grow(|| match ty.is_huge_application() {
                true => self.huge(ty, depth),
                false => ty.map_children(|child| self.run(child, inner)),
            });
            self.memo.insert_for(ty, (ty, depth), result);
            result
        })
    }

    #[cold]
    fn huge(&mut self, ty: Type, depth: u32) -> Type {
        let result = |this: &mut Self, part: Type| {
            let goes_in = part.is_huge_application() && (this.relevant)(part, depth);
            if goes_in { this.memo.get(&(part, depth)) } else { Some(this.run(part, depth)) }
        };
        ty.rebuild(self, result, |this, part, result| {
            this.memo.insert_for(part, (part, depth), result)
        })
    }

    fn leaf(&mut self, ty: Type, depth: u32) -> Type {
        match (self.change)(ty, depth) {
            Leaf::Replaced(other) => other,
            Leaf::Shaped(shape) => match Kind(self.run(ty.kind().0, depth)) {
                kind if (shape, kind) == (ty.shape(), ty.kind()) => ty,
                kind => Type::new(shape, kind),
            },
        }
    }
}

struct Variables<Relevant> {
    which: Has,
    relevant: Relevant,
    /// The heavy parts that were met, and the variables once there are too many to search.
    seen: Addresses,
    found: Vec<Type>,
}

impl<Relevant: Fn(Type) -> bool> Variables<Relevant> {
    #[inline(always)]
    fn visit(&mut self, ty: Type) {
        if (self.relevant)(ty) {
            self.enter(ty);
        }
    }

    fn enter(&mut self, ty: Type) {
        let is_heavy = !ty.is_light();
        if is_heavy && !self.seen.insert(ty.address()) {
            return;
        }
        grow_if(is_heavy, || match ty.shape() {
            _ if ty.is_huge_application() => self.huge(ty),
            Shape::App(function, argument) => {
                self.visit(function);
                self.visit(argument);
            }
            Shape::Alias { expansion: inner, .. } | Shape::Family(inner) => self.visit(inner),
            Shape::Forall(scheme) => {
                let kinds = scheme.binders().iter().map(|it| it.kind.0);
                kinds.chain(scheme.parts()).for_each(|part| self.visit(part));
            }
            _ => {
                self.visit(ty.kind().0);
                if ty.is_one_of(self.which) && (is_heavy || self.is_new(ty)) {
                    self.found.push(ty);
                }
            }
        });
    }

    #[cold]
    fn huge(&mut self, ty: Type) {
        let Ok(()) = ty.descend::<Infallible>(|part| {
            if !part.is_huge_application() {
                self.visit(part);
                return Ok(false);
            }
            Ok((self.relevant)(part) && self.seen.insert(part.address()))
        });
    }

    fn is_new(&mut self, variable: Type) -> bool {
        const SEARCHED: usize = 32;
        match self.found.get(..SEARCHED) {
            Some(first) => !first.contains(&variable) && self.seen.insert(variable.address()),
            None => !self.found.contains(&variable),
        }
    }
}

impl Type {
    /// An application that is often this one already.
    #[inline]
    pub(super) fn with_parts(self, function: Type, argument: Type) -> Type {
        let is_same = matches!(self.shape(), Shape::App(f, x) if (f, x) == (function, argument));
        if is_same { self } else { function.app(argument) }
    }

    /// The same constructor over changed children. A leaf stays as it is.
    pub(crate) fn map_children(self, mut change: impl FnMut(Type) -> Type) -> Type {
        match self.shape() {
            Shape::App(function, argument) => self.with_parts(change(function), change(argument)),
            Shape::Alias { written, expansion } => Type::alias(change(written), change(expansion)),
            Shape::Family(call) => Type::family(change(call)),
            Shape::Forall(scheme) => {
                let rekinded =
                    |binder: &Binder| Binder { kind: Kind(change(binder.kind.0)), ..*binder };
                let binders: Vec<Binder> = scheme.binders().iter().map(rekinded).collect();
                let context: Vec<Pred> =
                    scheme.context().iter().map(|pred| Pred(change(pred.0))).collect();
                Scheme::new(&binders, &context, change(scheme.body())).to_type()
            }
            _ => self,
        }
    }

    /// Pushes the children, last first, so that popping visits them left to right. A kind counts
    /// as a child only if it has variables.
    pub(crate) fn push_children(self, pending: &mut Vec<Type>) {
        let is_open = |kind: &Type| !kind.is_ground();
        match self.shape() {
            Shape::App(function, argument) => pending.extend([argument, function]),
            Shape::Alias { expansion: inner, .. } | Shape::Family(inner) => pending.push(inner),
            Shape::Forall(scheme) => {
                pending.extend(scheme.parts().rev());
                pending.extend(scheme.binders().iter().rev().map(|it| it.kind.0).filter(is_open));
            }
            _ => pending.extend(Some(self.kind().0).filter(is_open)),
        }
    }

    /// Replaces leaves, inside the parts that are `relevant`. Both functions also get the number
    /// of schemes that enclose the part.
    pub(crate) fn rewrite(
        self,
        relevant: impl Fn(Type, u32) -> bool,
        change: impl FnMut(Type, u32) -> Leaf,
    ) -> Type {
        if !relevant(self, 0) {
            return self;
        }
        Rewrite { relevant, change, memo: Memo::default() }.enter(self, 0)
    }

    /// Replaces the variables of the sorts in `which`, also in the kinds of those that stay.
    pub(crate) fn replace(self, which: Has, mut variable: impl FnMut(Type) -> Type) -> Type {
        self.rewrite(
            |part, _| part.has(which),
            |leaf, _| match leaf.is_one_of(which).then(|| variable(leaf)) {
                Some(other) if other != leaf => Leaf::Replaced(other),
                _ => Leaf::Shaped(leaf.shape()),
            },
        )
    }

    /// Replaces the variables of the sorts in `which` by other variables of the same kinds.
    pub(crate) fn rename(self, which: Has, mut variable: impl FnMut(Type) -> Shape) -> Type {
        self.rewrite(
            |part, _| part.has(which),
            |leaf, _| {
                Leaf::Shaped(if leaf.is_one_of(which) { variable(leaf) } else { leaf.shape() })
            },
        )
    }

    /// Whether the type itself is a variable of one of these sorts.
    pub(crate) fn is_one_of(self, which: Has) -> bool {
        Has::of_leaf(self.shape()).intersects(which)
    }

    /// The type without synonyms.
    #[inline]
    pub fn expand(self) -> Type {
        fn expand(ty: Type, memo: &mut Memo<Type, Type>) -> Type {
            let ty = ty.unalias();
            if !ty.has(Has::ALIAS) {
                return ty;
            }
            memo.get(&ty).unwrap_or_else(|| {
                let result = grow(|| ty.map_children(|child| expand(child, memo)));
                memo.insert(ty, result);
                result
            })
        }
        if self.has(Has::ALIAS) { expand(self, &mut Memo::default()) } else { self }
    }

    /// The distinct parts for which `relevant` holds, outermost first and left to right.
    pub(crate) fn parts(self, relevant: impl Fn(Type) -> bool) -> impl Iterator<Item = Type> {
        let (mut pending, mut seen) = (vec![self], Addresses::default());
        std::iter::from_fn(move || {
            let part = std::iter::from_fn(|| pending.pop())
                .find(|part| relevant(*part) && seen.insert(part.address()))?;
            part.push_children(&mut pending);
            Some(part)
        })
    }

    /// The paper's `tv`: the variables of the sorts in `which`, once each and left to right, but
    /// each after those in its kind.
    pub(crate) fn variables(self, which: Has) -> Vec<Type> {
        self.variables_where(which, |part| part.has(which))
    }

    /// As [`Type::variables`], looking only into the parts for which `relevant` holds.
    pub(crate) fn variables_where(self, which: Has, relevant: impl Fn(Type) -> bool) -> Vec<Type> {
        let mut walk = Variables { which, relevant, seen: Addresses::default(), found: Vec::new() };
        walk.visit(self);
        walk.found
    }

    /// Whether the type has more than `limit` distinct parts.
    pub(crate) fn is_larger_than(self, limit: usize) -> bool {
        self.size() as usize > limit / 2 && self.parts(|_| true).nth(limit).is_some()
    }
}
