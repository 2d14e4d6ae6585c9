//! Questions with their variables numbered in order, so that one answer serves all that are alike.

use crate::base::{Symbol, grow};
use crate::types::{Has, Leaf, Memo, Meta, Pred, Rigid, Shape, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::sync::LazyLock;

static NAME: LazyLock<Symbol> = LazyLock::new(|| Symbol::new("a"));

/// The variables of a question, in the order in which they were met.
#[derive(Default)]
pub struct Renaming(IndexSet<Type, FxBuildHasher>);

impl Renaming {
    /// The type with no synonyms, and with numbers for its variables.
    pub fn canonical(&mut self, ty: Type) -> Type {
        ty.expand().rename(Has::META | Has::RIGID, |variable| {
            let id = self.0.insert_full(variable).0 as u32;
            match variable.shape() {
                Shape::Rigid(rigid) => Shape::Rigid(Rigid { id, level: 0, name: *NAME, ..rigid }),
                _ => Shape::Meta(Meta::new(id, 0)),
            }
        })
    }

    pub fn all(&mut self, preds: &[Pred]) -> Vec<Pred> {
        preds.iter().map(|pred| Pred(self.canonical(pred.0))).collect()
    }

    /// Undoes [`Renaming::canonical`], but for the synonyms.
    pub fn original(&self, ty: Type) -> Type {
        ty.rewrite(
            |part, _| part.has(Has::META | Has::RIGID),
            |leaf, _| match leaf.shape() {
                Shape::Meta(Meta { id, .. }) | Shape::Rigid(Rigid { id, .. }) => {
                    Leaf::Replaced(*self.0.get_index(id as usize).unwrap_or(&leaf))
                }
                shape => Leaf::Shaped(shape),
            },
        )
    }

    /// Runs `step`, and then forgets the variables that it met.
    pub fn aside<R>(&mut self, step: impl FnOnce(&mut Renaming) -> R) -> R {
        let known = self.0.len();
        let result = step(self);
        while self.0.len() > known {
            self.0.pop();
        }
        result
    }
}

/// The synonyms that a question was written with, to put back into its answer.
#[derive(Default)]
pub struct Synonyms(FxHashMap<Type, Type>);

impl Synonyms {
    pub fn of(written: impl IntoIterator<Item = Type>) -> Synonyms {
        let parts = written.into_iter().filter(|ty| ty.has(Has::ALIAS));
        let parts = parts.flat_map(|ty| ty.parts(|part| part.has(Has::ALIAS)));
        let mut synonyms = Synonyms::default();
        for synonym in parts.filter(|part| matches!(part.shape(), Shape::Alias { .. })) {
            if !synonym.is_variable() {
                synonyms.0.entry(synonym.expand()).or_insert(synonym);
            }
        }
        synonyms
    }

    pub fn restore(&self, ty: Type) -> Type {
        if self.0.is_empty() { ty } else { self.restore_with(ty, &mut Memo::default()) }
    }

    fn restore_with(&self, ty: Type, memo: &mut Memo<Type, Type>) -> Type {
        self.0.get(&ty).copied().or_else(|| memo.get(&ty)).unwrap_or_else(|| {
            let restored = grow(|| ty.map_children(|child| self.restore_with(child, memo)));
            memo.insert(ty, restored);
            restored
        })
    }
}
