//! Walks over types. Each visits a shared part once: 40 nested pairs have 2^40 leaves.

use super::{Binder, Kind, Pred, Scheme, Shape, Type};
use crate::base::grow;
use rustc_hash::{FxHashMap, FxHashSet};
use std::hash::Hash;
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

/// What a walk remembers its results by. Hashing a type reads it, which misses the cache each time
/// that a large table grows. A walk's tables are never listed, so addresses will do.
pub trait Visit: Copy {
    type Address: Hash + Eq;

    fn address(self) -> Self::Address;
}

impl Visit for Type {
    type Address = usize;

    fn address(self) -> usize {
        self.0.address()
    }
}

impl Visit for [Type; 2] {
    type Address = [usize; 2];

    fn address(self) -> [usize; 2] {
        self.map(Type::address)
    }
}

impl<More: Copy + Hash + Eq> Visit for (Type, More) {
    type Address = (usize, More);

    fn address(self) -> (usize, More) {
        (self.0.address(), self.1)
    }
}

/// Remembers a walk's results, but only for large parts, or once the walk has proved long: most
/// types are tiny.
pub struct Memo<K: Visit, V = ()> {
    steps: u32,
    table: FxHashMap<K::Address, V>,
}

const STEPS_BEFORE_REMEMBERING: u32 = 256;
/// The size from which a part is worth remembering at once.
const LARGE: u32 = 16;

impl<K: Visit, V> Default for Memo<K, V> {
    fn default() -> Self {
        Memo { steps: 0, table: FxHashMap::default() }
    }
}

impl<K: Visit, V: Copy> Memo<K, V> {
    pub fn get(&self, key: &K) -> Option<V> {
        self.table.get(&key.address()).copied()
    }

    /// As [`Memo::insert`], for the result of walking `part`.
    pub fn insert_for(&mut self, part: Type, key: K, value: V) {
        if part.size() >= LARGE && part.kind() == Kind::star() {
            self.table.insert(key.address(), value);
        } else {
            self.insert(key, value);
        }
    }

    pub fn insert(&mut self, key: K, value: V) {
        if self.steps < STEPS_BEFORE_REMEMBERING {
            self.steps += 1;
        } else {
            self.table.insert(key.address(), value);
        }
    }
}

impl<K: Visit> Memo<K> {
    /// Notes a visit, and says whether it is known to be a repeat.
    pub fn repeats(&mut self, key: K) -> bool {
        let seen = self.get(&key).is_some();
        self.insert(key, ());
        seen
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
    fn run(&mut self, ty: Type, depth: u32) -> Type {
        if !(self.relevant)(ty, depth) {
            return ty;
        }
        let inner = match ty.shape() {
            Shape::Forall(_) => depth + 1,
            shape if shape.is_leaf() => return self.leaf(ty, depth),
            _ => depth,
        };
        self.memo.get(&(ty, depth)).unwrap_or_else(|| {
            let result = grow(|| ty.map_children(|child| self.run(child, inner)));
            self.memo.insert_for(ty, (ty, depth), result);
            result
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

impl Type {
    /// The same constructor over changed children. A leaf stays as it is.
    pub(crate) fn map_children(self, mut change: impl FnMut(Type) -> Type) -> Type {
        match self.shape() {
            Shape::App(function, argument) => match (change(function), change(argument)) {
                same if same == (function, argument) => self,
                (function, argument) => function.app(argument),
            },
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
        Rewrite { relevant, change, memo: Memo::default() }.run(self, 0)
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
        expand(self, &mut Memo::default())
    }

    /// The distinct parts for which `relevant` holds, outermost first and left to right.
    pub(crate) fn parts(self, relevant: impl Fn(Type) -> bool) -> impl Iterator<Item = Type> {
        let (mut pending, mut seen) = (vec![self], FxHashSet::default());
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
        let mut found = Vec::new();
        // Most types are so small and plain that remembering parts would cost more than it saves.
        let is_small = self.size() <= 4 * LARGE && !self.has(Has::ALIAS | Has::FORALL);
        let mut seen = (!is_small).then(FxHashSet::default);
        self.collect_variables(which, &relevant, &mut seen, &mut found);
        found
    }

    fn collect_variables(
        self,
        which: Has,
        relevant: &impl Fn(Type) -> bool,
        seen: &mut Option<FxHashSet<usize>>,
        found: &mut Vec<Type>,
    ) {
        if !relevant(self) || seen.as_mut().is_some_and(|seen| !seen.insert(self.address())) {
            return;
        }
        let is_large = seen.is_some();
        let mut visit = |part: Type| match is_large {
            true => grow(|| part.collect_variables(which, relevant, seen, found)),
            false => part.collect_variables(which, relevant, seen, found),
        };
        match self.shape() {
            Shape::App(function, argument) => {
                visit(function);
                visit(argument);
            }
            Shape::Alias { expansion: inner, .. } | Shape::Family(inner) => visit(inner),
            Shape::Forall(scheme) => {
                scheme.binders().iter().map(|it| it.kind.0).chain(scheme.parts()).for_each(visit);
            }
            _ => {
                visit(self.kind().0);
                if self.is_one_of(which) && (is_large || !found.contains(&self)) {
                    found.push(self);
                }
            }
        }
    }

    /// Whether the type has more than `limit` distinct parts.
    pub(crate) fn is_larger_than(self, limit: usize) -> bool {
        self.size() as usize > limit / 2 && self.parts(|_| true).nth(limit).is_some()
    }
}
