//! Calls of families, and what rewriting asks about types.

use super::is_from;
use crate::base::{Global, Symbol, grow};
use crate::classes::Family;
use crate::types::{Has, Memo, Rigid, Shape, Trial, Type};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::cmp::Ordering;
use std::hash::BuildHasher;

/// A most general unifier.
pub struct Unifier(pub(crate) Trial);

impl Unifier {
    /// The type under the unifier.
    pub fn apply(&self, ty: Type) -> Type {
        self.0.apply(ty)
    }
}

impl Type {
    /// Whether a family is called anywhere in the type.
    pub fn has_families(self) -> bool {
        self.has(Has::FAMILY)
    }

    /// The calls of families in the type, outermost first.
    pub fn calls(self) -> Vec<Type> {
        self.parts(Type::has_families)
            .filter(|part| matches!(part.shape(), Shape::Family(_)))
            .collect()
    }

    /// The family, if this is a call of one.
    pub fn family_name(self) -> Option<Global> {
        self.as_family()?.constructor()
    }

    /// Whether this is a call of the family that a library declares in `module` under `name`.
    pub fn is_call_of(self, module: &str, name: &str) -> bool {
        self.family_name().is_some_and(|family| is_from(family, module, name))
    }

    /// The arguments of a call, the invisible ones too.
    pub fn call_arguments(self) -> Vec<Type> {
        self.as_family().map(Type::all_arguments).unwrap_or_default()
    }

    /// A call of the same family with other arguments.
    pub fn call_with(self, arguments: &[Type]) -> Type {
        self.as_family()
            .map_or(self, |call| Type::family(call.head().apps(arguments.iter().copied())))
    }

    /// Whether `part` occurs in the type.
    pub fn contains(self, part: Type) -> bool {
        self.parts(|_| true).any(|own| own == part)
    }

    /// The type with `other` wherever `part`, a call or a variable, occurs in it.
    pub fn replacing(self, part: Type, other: Type) -> Type {
        fn replace(ty: Type, known: &mut rustc_hash::FxHashMap<Type, Type>) -> Type {
            if !ty.has_families() && ty.is_ground() {
                return ty;
            }
            known.get(&ty).copied().unwrap_or_else(|| {
                let replaced = grow(|| ty.map_children(|child| replace(child, known)));
                known.insert(ty, replaced);
                replaced
            })
        }
        replace(self, &mut [(part, other)].into_iter().collect())
    }

    /// Whether the two are one type. A variable is itself whatever is known of its kind.
    pub fn is_same_as(self, other: Type) -> bool {
        self == other || (self.shape().is_leaf() && self.shape() == other.shape())
    }

    /// How two calls, or two other types, can be made equal, even by an infinite type. A call
    /// inside them may come to be anything.
    pub fn overlap(self, other: Type) -> Option<Unifier> {
        let mut trial = Trial::infinitary(|ty| ty.is_variable() || ty.as_family().is_some());
        let [one, other] = [self, other].map(|ty| ty.as_family().unwrap_or(ty));
        trial.unifies(one, other).then_some(Unifier(trial))
    }

    /// The variables that the type determines: those outside calls, and in the injective
    /// arguments of `families`. A row hides nothing.
    pub fn injective_variables(self, families: &[&Family]) -> Vec<Type> {
        if !self.has_families() {
            return self.variables(Has::VARIABLE);
        }
        let (mut found, mut seen) = (IndexSet::<Type, FxBuildHasher>::default(), Memo::default());
        let mut pending = vec![self];
        while let Some(part) = pending.pop() {
            match part.shape() {
                _ if seen.repeats(part) => {}
                _ if !part.has_families() => found.extend(part.variables(Has::VARIABLE)),
                Shape::Family(_) if part.as_row().is_none() => {
                    let family = families.iter().find(|it| Some(it.name) == part.family_name());
                    let (arguments, positions) =
                        (part.call_arguments(), family.map(|it| &it.injective));
                    pending.extend(
                        positions.into_iter().flatten().filter_map(|at| arguments.get(*at)),
                    );
                }
                _ => part.push_children(&mut pending),
            }
        }
        found.into_iter().collect()
    }

    /// A variable that stands for this call and for nothing else.
    pub fn stand_in(self) -> Type {
        let id = FxBuildHasher.hash_one(self) as u32 | 1 << 31;
        Type::new(Shape::Rigid(Rigid::new(id, self.level(), Symbol::new("t"))), self.kind())
    }

    /// An order on types that is the same in every run: smaller types first, and of two variables
    /// the outer one.
    pub fn precedes(self, other: Type) -> bool {
        self.order(other).is_lt()
    }

    pub(crate) fn order(self, other: Type) -> Ordering {
        let key = |ty: Type| match ty.shape() {
            Shape::Con(name) => (0, Some(name), 0, 0, 0),
            Shape::Rigid(rigid) => (1, None, rigid.level, 0, u64::from(rigid.id)),
            Shape::Meta(meta) => (1, None, meta.level, 1, u64::from(meta.id)),
            Shape::Fresh { index, .. } => (2, None, 0, 0, index),
            Shape::Bound { depth, index } => (3, None, depth, 0, u64::from(index)),
            Shape::App(..) => (4, None, 0, 0, 0),
            _ => (5, None, 0, 0, 0),
        };
        if self == other {
            return Ordering::Equal;
        }
        (self.size(), key(self)).cmp(&(other.size(), key(other))).then_with(|| {
            let (mut own, mut others) = (Vec::new(), Vec::new());
            self.push_children(&mut own);
            other.push_children(&mut others);
            let mut pairs = own.into_iter().rev().zip(others.into_iter().rev());
            pairs
                .find(|(one, other)| one != other)
                .map_or(Ordering::Equal, |(one, other)| grow(|| one.order(other)))
        })
    }

    /// The message of a `TypeError` in the type, outside any other call.
    pub fn custom_error(self) -> Option<String> {
        let is_error = |call: &Type| call.is_call_of("GHC.TypeLits", "TypeError");
        let (mut pending, mut seen) = (vec![self], Memo::default());
        while let Some(part) = pending.pop() {
            match part.shape() {
                _ if !part.has_families() || seen.repeats(part) => {}
                Shape::Family(_) if is_error(&part) => {
                    return part.call_arguments().pop().map(message);
                }
                Shape::Family(_) => {}
                _ => part.push_children(&mut pending),
            }
        }
        None
    }
}

/// An `ErrorMessage` as text. One that shares parts may be endless, so it is cut.
fn message(whole: Type) -> String {
    const LONGEST: usize = 10_000;
    let (mut text, mut pending) = (String::new(), vec![whole]);
    let mut printer = crate::types::Printer::new([whole]);
    for _ in 0..LONGEST {
        let Some(part) = pending.pop().filter(|_| text.len() < LONGEST) else { break };
        match (part.constructor().map(|name| name.name.as_str()), &part.arguments()[..]) {
            (Some("':<>:"), &[left, right]) => pending.extend([right, left]),
            (Some("':$$:"), &[left, right]) => pending.extend([right, Type::text("\n"), left]),
            (Some("'Text"), &[words]) => pending.push(words),
            (Some("'ShowType"), &[ty]) => text.push_str(&printer.show(ty)),
            _ => text.push_str(&part.as_text().map_or_else(|| printer.show(part), str::to_owned)),
        }
    }
    text
}
