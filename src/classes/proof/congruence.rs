//! Congruence closure (Nelson and Oppen 1980), by which the kernel checks a rewriting. It needs no
//! orientation and no normal form, so it repeats nothing of how the solver works.

use super::terms::{Top, children, top};
use crate::base::grow;
use crate::types::{Has, Type};
use rustc_hash::FxHashMap;

struct Term {
    ty: Type,
    children: Vec<usize>,
    parent: usize,
    /// Of a class: the terms that have a member as a child, and a member that is an application.
    users: Vec<usize>,
    application: Option<usize>,
}

#[derive(Default)]
pub struct Congruence {
    terms: Vec<Term>,
    ids: FxHashMap<Type, usize>,
    signatures: FxHashMap<(Top, Vec<usize>), usize>,
    pending: Vec<(usize, usize)>,
}

impl Congruence {
    pub fn equate(&mut self, one: Type, other: Type) {
        let pair = (self.id(one), self.id(other));
        self.pending.push(pair);
    }

    pub fn are_equal(&mut self, one: Type, other: Type) -> bool {
        let (one, other) = (self.id(one), self.id(other));
        while let Some((one, other)) = self.pending.pop() {
            self.merge(one, other);
        }
        self.class(one) == self.class(other)
    }

    fn id(&mut self, ty: Type) -> usize {
        if let Some(id) = self.ids.get(&ty) {
            return *id;
        }
        let children: Vec<usize> =
            children(ty).into_iter().map(|child| grow(|| self.id(child))).collect();
        let id = self.terms.len();
        for child in &children {
            let class = self.class(*child);
            self.terms[class].users.push(id);
        }
        let application = (top(ty) == Top::Application).then_some(id);
        self.terms.push(Term { ty, children, parent: id, users: Vec::new(), application });
        self.ids.insert(ty, id);
        self.sign(id);
        id
    }

    fn class(&self, mut id: usize) -> usize {
        while self.terms[id].parent != id {
            id = self.terms[id].parent;
        }
        id
    }

    /// Terms with the same top over equal children are equal.
    fn sign(&mut self, id: usize) {
        let classes = self.terms[id].children.iter().map(|child| self.class(*child)).collect();
        let twin = *self.signatures.entry((top(self.terms[id].ty), classes)).or_insert(id);
        self.pending.extend((twin != id).then_some((twin, id)));
    }

    fn merge(&mut self, one: usize, other: usize) {
        let kinds = [one, other].map(|id| self.terms[id].ty.kind().0);
        let mut classes = [self.class(one), self.class(other)];
        if classes[0] == classes[1] {
            return;
        }
        classes.sort_by_key(|class| self.terms[*class].users.len());
        let [small, large] = classes;
        self.terms[small].parent = large;
        // Equal applications have equal parts. That is not so of a call, which is no application.
        match (self.terms[small].application, self.terms[large].application) {
            (Some(one), Some(other)) => {
                let parts = self.terms[one].children.iter().zip(&self.terms[other].children);
                self.pending.extend(parts.map(|(one, other)| (*one, *other)));
            }
            (own, theirs) => self.terms[large].application = own.or(theirs),
        }
        for user in std::mem::take(&mut self.terms[small].users) {
            self.sign(user);
            self.terms[large].users.push(user);
        }
        if kinds[0] != kinds[1] && kinds.iter().any(|kind| kind.has(Has::VARIABLE)) {
            self.equate(kinds[0], kinds[1]);
        }
    }
}
