//! The variables bound inside a declaration, and the uses that make one binding depend on another.

use crate::base::Symbol;
use crate::syntax::ast::{Fixity, Home};
use rustc_hash::FxHashMap;

/// A binding: the number of its list of declarations, and its place there.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub list: usize,
    pub binding: usize,
    /// Whether it has a signature, so that it need not be checked before its uses.
    pub is_signed: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Local {
    pub home: Home,
    pub fixity: Fixity,
    /// The binding that a use depends on. None for an argument, or a name with a signature.
    pub slot: Option<Slot>,
}

/// One table for all nested scopes, so that a look-up costs the same at any depth.
#[derive(Default)]
pub(super) struct Locals {
    visible: FxHashMap<Symbol, Local>,
    /// Each name bound, oldest first, with what it shadows.
    trail: Vec<(Symbol, Option<Local>)>,
    /// Whether a `C {..}` with an unknown `C` is in scope, which may have bound anything.
    pub incomplete: bool,
}

/// The state to return to on leaving a scope.
pub(super) struct Mark {
    length: usize,
    incomplete: bool,
}

impl Locals {
    pub fn get(&self, name: Symbol) -> Option<Local> {
        self.visible.get(&name).copied()
    }

    pub fn bind(&mut self, name: Symbol, local: Local) {
        let shadowed = self.visible.insert(name, local);
        self.trail.push((name, shadowed));
    }

    pub fn mark(&self) -> Mark {
        Mark { length: self.trail.len(), incomplete: self.incomplete }
    }

    pub fn restore(&mut self, mark: Mark) {
        self.incomplete = mark.incomplete;
        for (name, shadowed) in self.trail.drain(mark.length..).rev() {
            match shadowed {
                Some(local) => self.visible.insert(name, local),
                None => self.visible.remove(&name),
            };
        }
    }
}

/// The dependencies found so far in one list of declarations.
#[derive(Default)]
pub(super) struct Uses {
    /// The binding whose body is being resolved; none once the list is finished.
    pub current: Option<usize>,
    pub edges: Edges,
    /// The uses of bindings with signatures, where those matter.
    pub signed_edges: Edges,
}

/// Pairs of a binding and one that it uses.
pub(super) type Edges = Vec<(usize, usize)>;
