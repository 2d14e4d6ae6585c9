//! A discrimination tree over instance heads, which keeps a look-up among 30,000 instances short.
//!
//! It only narrows the search: whatever it finds, a rule still matches or unifies.

use crate::base::{Few, Global};
use crate::classes::Inst;
use crate::types::{Shape, Type};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// Heads are told apart by this many of their parts at most.
const LONGEST_PATH: usize = 64;

/// One part of a head, in the order in which the parts are written.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Application,
    Constructor(Global),
    Variable,
}

impl Key {
    fn of(ty: Type) -> Key {
        match ty.shape() {
            Shape::App(..) => Key::Application,
            Shape::Con(name) => Key::Constructor(name),
            _ => Key::Variable,
        }
    }
}

/// The parts of a goal, with `None` for one that fits anything.
pub type Parts = smallvec::SmallVec<[Option<Type>; 8]>;

/// Which instances a search is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Search {
    Matching,
    Unifying,
}

#[derive(Default)]
pub struct Tree {
    /// The instances whose path ends here.
    instances: Vec<Inst>,
    branches: IndexMap<Key, Tree, FxBuildHasher>,
}

impl Tree {
    pub fn insert(&mut self, instance: Inst, arguments: &[Type]) {
        let mut pending: Vec<Type> = arguments.iter().rev().copied().collect();
        let mut node = self;
        for _ in 0..LONGEST_PATH {
            let Some(part) = pending.pop() else { break };
            if let Shape::App(function, argument) = part.shape() {
                pending.extend([argument, function]);
            }
            // Most nodes never get a second branch.
            node.branches.reserve_exact(usize::from(node.branches.is_empty()));
            node = node.branches.entry(Key::of(part)).or_default();
        }
        node.instances.push(instance);
    }

    /// Collects the instances that may fit. `pending` holds the parts still to compare, last
    /// first, and is left as it was found.
    pub fn find<'a>(&'a self, search: Search, pending: &mut Parts, found: &mut Few<&'a [Inst]>) {
        if !self.instances.is_empty() {
            found.push(&self.instances);
        }
        let Some(part) = pending.pop() else { return };
        let rest = pending.len();
        let mut follow = |key: Key, branch: &'a Tree, children: [Option<Type>; 2]| {
            if key == Key::Application {
                pending.extend(children);
            }
            branch.find(search, pending, found);
            pending.truncate(rest);
        };
        match part.filter(|part| search == Search::Matching || Key::of(*part) != Key::Variable) {
            None => self.branches.iter().for_each(|(key, branch)| follow(*key, branch, [None; 2])),
            Some(part) => {
                let children = match part.shape() {
                    Shape::App(function, argument) => [Some(argument), Some(function)],
                    _ => [None; 2],
                };
                let exact = Some(Key::of(part)).filter(|key| *key != Key::Variable);
                for key in exact.into_iter().chain([Key::Variable]) {
                    if let Some(branch) = self.branches.get(&key) {
                        follow(key, branch, children);
                    }
                }
            }
        }
        pending.push(part);
    }
}
