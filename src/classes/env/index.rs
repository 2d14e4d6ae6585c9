//! A discrimination tree over instance heads, which keeps a look-up among 30,000 instances short.
//!
//! It only narrows the search: whatever it finds, a rule still matches or unifies.

use crate::base::{Few, Global};
use crate::classes::Inst;
use crate::types::{Shape, Type};
use rustc_hash::FxHashMap;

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

/// Up to this many branches are searched one by one.
const FEW: usize = 8;

#[derive(Default)]
pub struct Tree {
    /// The instances whose path ends here.
    instances: Vec<Inst>,
    branches: Vec<(Key, Tree)>,
    /// Where each of the later branches is.
    places: FxHashMap<Key, usize>,
}

impl Tree {
    fn place_of(&self, key: Key) -> Option<usize> {
        let early = self.branches.iter().take(FEW).position(|(own, _)| *own == key);
        early.or_else(|| self.places.get(&key).copied())
    }

    pub fn insert(&mut self, instance: Inst, arguments: &[Type]) {
        let mut pending: Vec<Type> = arguments.iter().rev().copied().collect();
        let mut node = self;
        for _ in 0..LONGEST_PATH {
            let Some(part) = pending.pop() else { break };
            if let Shape::App(function, argument) = part.shape() {
                pending.extend([argument, function]);
            }
            node = node.branch(Key::of(part));
        }
        node.instances.push(instance);
    }

    fn branch(&mut self, key: Key) -> &mut Tree {
        let place = self.place_of(key).unwrap_or(self.branches.len());
        if place == self.branches.len() {
            // Most nodes never get a second branch.
            self.branches.reserve_exact(usize::from(place == 0));
            self.branches.push((key, Tree::default()));
            self.places.extend((place >= FEW).then_some((key, place)));
        }
        &mut self.branches[place].1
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
                children.into_iter().for_each(|child| pending.push(child));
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
                for place in [exact, Some(Key::Variable)].map(|key| self.place_of(key?)) {
                    if let Some((key, branch)) = place.map(|place| &self.branches[place]) {
                        follow(*key, branch, children);
                    }
                }
            }
        }
        pending.push(part);
    }
}
