//! Walks over types. Each visits a shared part once: 40 nested pairs have 2^40 leaves.

use super::{Kind, Pred, Scheme, Shape, Type};
use crate::base::grow;
use rustc_hash::{FxHashMap, FxHashSet};
use std::hash::Hash;
use std::ops::BitOr;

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

struct Rewrite<Relevant, Leaf> {
    relevant: Relevant,
    leaf: Leaf,
    memo: Memo<(Type, u32), Type>,
}

impl<Relevant: Fn(Type, u32) -> bool, Leaf: FnMut(Type, u32) -> Type> Rewrite<Relevant, Leaf> {
    fn run(&mut self, ty: Type, depth: u32) -> Type {
        if !(self.relevant)(ty, depth) {
            return ty;
        }
        let inner = match ty.shape() {
            Shape::App(..) | Shape::Alias { .. } => depth,
            Shape::Forall(_) => depth + 1,
            _ => return (self.leaf)(ty, depth),
        };
        self.memo.get(&(ty, depth)).unwrap_or_else(|| {
            let result = grow(|| ty.map_children(|child| self.run(child, inner)));
            self.memo.insert_for(ty, (ty, depth), result);
            result
        })
    }
}

impl Type {
    /// The same constructor over changed children.
    pub(crate) fn map_children(self, mut change: impl FnMut(Type) -> Type) -> Type {
        match self.shape() {
            Shape::App(function, argument) => match (change(function), change(argument)) {
                same if same == (function, argument) => self,
                (function, argument) => function.app(argument),
            },
            Shape::Alias { written, expansion } => Type::alias(change(written), change(expansion)),
            Shape::Forall(scheme) => {
                let context: Vec<Pred> =
                    scheme.context().iter().map(|pred| Pred(change(pred.0))).collect();
                Scheme::new(scheme.binders(), &context, change(scheme.body())).to_type()
            }
            _ => self,
        }
    }

    /// Pushes the children, last first, so that popping visits them left to right.
    pub(crate) fn push_children(self, pending: &mut Vec<Type>) {
        match self.shape() {
            Shape::App(function, argument) => pending.extend([argument, function]),
            Shape::Alias { expansion, .. } => pending.push(expansion),
            Shape::Forall(scheme) => pending.extend(scheme.parts().rev()),
            _ => {}
        }
    }

    /// Replaces leaves, inside the parts that are `relevant`. Both functions also get the number
    /// of schemes that enclose the part.
    pub(crate) fn rewrite(
        self,
        relevant: impl Fn(Type, u32) -> bool,
        leaf: impl FnMut(Type, u32) -> Type,
    ) -> Type {
        Rewrite { relevant, leaf, memo: Memo::default() }.run(self, 0)
    }

    /// Replaces the variables of the sorts in `which`.
    pub(crate) fn replace(self, which: Has, mut variable: impl FnMut(Type) -> Type) -> Type {
        self.rewrite(|part, _| part.has(which), |leaf, _| variable(leaf))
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

    /// The paper's `tv`: the variables of the sorts in `which`, once each, left to right.
    pub(crate) fn variables(self, which: Has) -> Vec<Type> {
        self.variables_where(|part| part.has(which))
    }

    /// The variables for which `relevant` holds. It must hold of every part that has one.
    pub(crate) fn variables_where(self, relevant: impl Fn(Type) -> bool) -> Vec<Type> {
        fn collect(ty: Type, relevant: &impl Fn(Type) -> bool, found: &mut Vec<Type>) {
            match ty.shape() {
                _ if !relevant(ty) => {}
                Shape::App(function, argument) => {
                    collect(function, relevant, found);
                    collect(argument, relevant, found);
                }
                _ if found.contains(&ty) => {}
                _ => found.push(ty),
            }
        }
        // Most types are so small and plain that remembering parts would cost more than it saves.
        if self.size() > 4 * LARGE || self.has(Has::ALIAS | Has::FORALL) {
            let is_leaf = |part: &Type| part.is_variable() && !part.has(Has::ALIAS);
            return if relevant(self) {
                self.parts(relevant).filter(is_leaf).collect()
            } else {
                Vec::new()
            };
        }
        let mut found = Vec::new();
        collect(self, &relevant, &mut found);
        found
    }

    /// Whether the type has more than `limit` distinct parts.
    pub(crate) fn is_larger_than(self, limit: usize) -> bool {
        self.size() as usize > limit / 2 && self.parts(|_| true).nth(limit).is_some()
    }
}
