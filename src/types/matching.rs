//! One-way matching (paper: "Unification and Matching"), and unification as a pure test.
//!
//! The types here have no synonyms: the class rules expand them on the way in.

use super::{Has, Memo, Shape, Subst, Type};
use crate::base::grow;
use rustc_hash::FxHashMap;

/// The paper's `match`: values for the binders of a scheme, under which its parts equal others.
pub struct Matcher {
    pub values: Vec<Option<Type>>,
    seen: Memo<[Type; 2]>,
}

impl Matcher {
    pub fn new(binders: usize) -> Matcher {
        Matcher { values: vec![None; binders], seen: Memo::default() }
    }

    pub fn matches(&mut self, pattern: Type, term: Type) -> bool {
        match (pattern.shape(), term.shape()) {
            _ if pattern.0.reach == 0 => pattern == term,
            // The paper's `merge`: a variable that is met twice must get the same type.
            (Shape::Bound { index, .. }, _) => {
                let value = self.values.get_mut(index as usize);
                value.is_some_and(|value| *value.get_or_insert(term) == term)
                    // Kinds are not brought to normal form, so one with a family says nothing.
                    && ([term, pattern].iter().any(|it| it.kind().0.has(Has::ERROR | Has::FAMILY))
                        || self.matches(pattern.kind().0, term.kind().0))
            }
            (Shape::Family(call), Shape::Family(other)) => grow(|| self.matches(call, other)),
            (Shape::App(f, x), Shape::App(g, y)) => {
                self.seen.repeats([pattern, term])
                    || grow(|| self.matches(f, g) && self.matches(x, y))
            }
            _ => false,
        }
    }
}

impl Subst {
    /// Gives each binder in `pattern` that has no value yet the part of `ty` in its place, where
    /// unifying a new variable with that part could not fail.
    pub fn borrow_parts(&mut self, pattern: Type, ty: Type, values: &mut [Option<Type>]) {
        // Shared parts are not remembered, so the steps are counted.
        let (mut pending, mut steps) = (vec![(pattern, ty)], 16 * values.len());
        let mut missing = values.iter().filter(|value| value.is_none()).count();
        while let Some((pattern, ty)) = pending.pop().filter(|_| missing > 0 && steps > 0) {
            steps -= 1;
            match (pattern.unalias().shape(), self.expose(ty)) {
                (_, exposed) if exposed.has(Has::FORALL) => {}
                (Shape::Bound { index, .. }, exposed) => {
                    let is_open = matches!(exposed.shape(), Shape::Meta(meta) if meta.higher_rank);
                    if let Some(value @ None) = values.get_mut(index as usize)
                        && pattern.kind() == ty.kind()
                        && !is_open
                    {
                        (*value, missing) = (Some(ty), missing - 1);
                    }
                }
                (Shape::App(f, x), exposed) => {
                    if let Shape::App(g, y) = exposed.shape() {
                        pending.extend(
                            [(x, y), (f, g)].into_iter().filter(|it| it.0.is_part_of_scheme()),
                        );
                    }
                }
                _ => {}
            }
        }
    }
}

/// A most general unifier that may bind any variable for which `bindable` holds.
/// The call of a family may count as one.
pub struct Trial {
    bindable: fn(Type) -> bool,
    /// Whether a variable may stand for a type that holds it, as in the test for apartness.
    allows_infinite: bool,
    values: FxHashMap<Type, Type>,
    /// Whether only a scheme's binders have values, so that no other type can lead to one.
    binders_only: bool,
    seen: Memo<[Type; 2]>,
}

impl Trial {
    pub fn new(bindable: fn(Type) -> bool) -> Trial {
        let (values, seen) = Default::default();
        Trial { bindable, allows_infinite: false, values, binders_only: true, seen }
    }

    /// A trial with no occurs check (Eisenberg et al. 2014).
    pub fn infinitary(bindable: fn(Type) -> bool) -> Trial {
        Trial { allows_infinite: true, ..Trial::new(bindable) }
    }

    /// The type under the unifier found so far.
    pub fn apply(&self, ty: Type) -> Type {
        ty.replace(Has::VARIABLE, |it| {
            self.values.get(&it).map_or(it, |it| grow(|| self.apply(*it)))
        })
    }

    pub fn unifies(&mut self, left: Type, right: Type) -> bool {
        let (left, right) = (self.resolve(left), self.resolve(right));
        match (left.shape(), right.shape()) {
            _ if left == right => true,
            _ if (self.bindable)(left) => self.bind(left, right),
            _ if (self.bindable)(right) => self.bind(right, left),
            (Shape::Family(one), Shape::Family(other)) => grow(|| self.unifies(one, other)),
            (Shape::App(f, x), Shape::App(g, y)) => {
                self.seen.repeats([left, right])
                    || grow(|| self.unifies(f, g) && self.unifies(x, y))
            }
            _ => false,
        }
    }

    fn resolve(&self, mut ty: Type) -> Type {
        while let Some(value) = self.values.get(&ty) {
            ty = *value;
        }
        ty
    }

    fn bind(&mut self, variable: Type, value: Type) -> bool {
        self.binders_only &= variable.is_part_of_scheme();
        let may_occur = !self.binders_only || value.is_part_of_scheme();
        let kinds = [variable.kind().0, value.kind().0];
        if !kinds[1].has(Has::ERROR) && !grow(|| self.unifies(kinds[0], kinds[1])) {
            return false;
        }
        if may_occur && self.occurs(variable, value, &mut Memo::default()) {
            return self.allows_infinite || value.has(Has::FAMILY);
        }
        self.values.insert(variable, value);
        true
    }

    fn occurs(&self, variable: Type, ty: Type, seen: &mut Memo<Type>) -> bool {
        let ty = self.resolve(ty);
        match ty.shape() {
            _ if ty == variable => true,
            Shape::App(..) if (ty.is_ground() && !ty.has(Has::FAMILY)) || seen.repeats(ty) => false,
            Shape::Family(call) => grow(|| self.occurs(variable, call, seen)),
            Shape::App(f, x) => {
                grow(|| self.occurs(variable, f, seen) || self.occurs(variable, x, seen))
            }
            _ => false,
        }
    }
}

impl Type {
    /// Whether the type has no variables, other than those that its own `forall`s bind.
    pub fn is_ground(self) -> bool {
        !self.is_part_of_scheme() && !self.has(Has::VARIABLE)
    }

    /// Whether the type refers to the binders of a scheme around it.
    pub(crate) fn is_part_of_scheme(self) -> bool {
        self.0.reach > 0
    }

    /// Whether `variable` occurs in the type.
    pub fn mentions(self, variable: Type) -> bool {
        self.parts(|part| part == variable || !part.is_ground()).any(|part| part == variable)
    }

    /// [`Type::size`], with the kind arguments counted too.
    pub fn size_with_kinds(self) -> u32 {
        let hidden = self.parts(|_| true).filter(|part| part.is_invisible_application());
        let arguments = hidden.filter_map(|part| Some(part.as_application()?.1.size()));
        arguments.fold(self.size(), u32::saturating_add)
    }

    /// Whether `variable` occurs more often in this type than in `other`, where a kind counts once.
    pub fn repeats_more(self, variable: Type, other: Type) -> bool {
        let own = self.occurrences(variable);
        own > other.occurrences(variable) && (own > 1 || !other.mentions(variable))
    }

    /// How often `variable` occurs in the type as it is written, capped at `u32::MAX`.
    pub fn occurrences(self, variable: Type) -> u32 {
        fn count(ty: Type, variable: Type, memo: &mut Memo<Type, u32>) -> u32 {
            if ty == variable || ty.is_ground() {
                return u32::from(ty == variable);
            }
            memo.get(&ty).unwrap_or_else(|| {
                let mut children = Vec::new();
                match ty.shape() {
                    Shape::App(function, _) if ty.is_invisible_application() => {
                        children.push(function)
                    }
                    shape if shape.is_leaf() => {}
                    _ => ty.push_children(&mut children),
                }
                let counts =
                    children.into_iter().map(|child| grow(|| count(child, variable, memo)));
                let total = counts.fold(0, u32::saturating_add);
                memo.insert(ty, total);
                total
            })
        }
        count(self, variable, &mut Memo::default())
    }
}
