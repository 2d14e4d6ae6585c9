//! Substitutions (paper: "Substitutions").
//!
//! This one is triangular: a binding may mention variables that are bound too. So the paper's
//! composition `@@` is one insertion, and nothing is rewritten until someone asks.

use super::{Has, Kind, Memo, Meta, Shape, Type};
use crate::base::persistent::Map;
use crate::base::{Span, grow};
use std::sync::Arc;

#[derive(Clone, Copy)]
enum Entry {
    /// With an outer level, if a variable of that level mentions it.
    Free(Option<u32>),
    /// The variable's value, and the piece of source that decided it.
    Bound(Type, Span),
}

/// Variables are numbered in order, so those with neighbouring ids share an entry of the map.
const PAGE: u32 = 32;

type Page = Arc<[Entry; PAGE as usize]>;

#[derive(Clone, Default)]
struct Entries {
    /// The page with the highest number, which most look-ups are for.
    newest: Option<(u32, Page)>,
    older: Option<Map<u32, Page>>,
}

impl Entries {
    #[inline]
    fn get(&self, meta: Meta) -> Entry {
        let page = match (&self.newest, meta.id / PAGE) {
            (Some((newest, page)), number) if number == *newest => Some(page),
            (Some((newest, _)), number) if number < *newest => self.older_page(number),
            _ => None,
        };
        page.map_or(Entry::Free(None), |page| page[(meta.id % PAGE) as usize])
    }

    #[inline(never)]
    fn older_page(&self, number: u32) -> Option<&Page> {
        self.older.as_ref()?.get(&number)
    }

    fn replace(&mut self, meta: Meta, entry: Entry) -> Entry {
        let (number, place) = (meta.id / PAGE, (meta.id % PAGE) as usize);
        let put = |page: &mut Page| std::mem::replace(&mut Arc::make_mut(page)[place], entry);
        let blank = || Arc::new([Entry::Free(None); PAGE as usize]);
        if let Some((passed, page)) = self.newest.take_if(|(newest, _)| *newest < number) {
            self.older.get_or_insert_default().insert(passed, page);
        }
        let (newest, page) = self.newest.get_or_insert_with(|| (number, blank()));
        if *newest == number {
            return put(page);
        }
        let older = self.older.get_or_insert_default();
        older
            .get_mut(&number)
            .map(put)
            .unwrap_or_else(|| put(older.entry(number).or_insert(blank())))
    }
}

/// A persistent substitution: a clone is a snapshot.
#[derive(Clone, Default)]
pub struct Subst {
    entries: Entries,
    /// The results of `apply` on large types over variables of level 0, until one of those changes.
    applied: Option<Map<Type, Type>>,
    /// Counts the changes to variables of level 0, which outlive a top-level binding group.
    pub outermost_changes: u64,
    /// Counts the steps of unification, as a measure of work that no machine affects.
    pub steps: u64,
}

/// A chain of variables longer than this is shortened when it is followed.
const LONG_CHAIN: usize = 3;
const LARGE: u32 = 64;

impl Subst {
    /// An empty substitution that goes on counting from this one.
    pub fn emptied(&self) -> Subst {
        Subst { entries: Entries::default(), applied: None, ..*self }
    }

    /// Returns to a snapshot, keeping what is true of both: the count of work, and perhaps
    /// the results of `apply`.
    pub fn restore(&mut self, snapshot: Subst) {
        let is_same = self.outermost_changes == snapshot.outermost_changes;
        let applied = if is_same { self.applied.take() } else { None };
        *self = Subst { applied, steps: self.steps, ..snapshot };
    }

    fn note_change_at(&mut self, level: u32) {
        if level == 0 {
            self.outermost_changes += 1;
            self.applied = None;
        }
    }

    #[inline]
    fn value(&self, ty: Type) -> Option<(Meta, Type, Span)> {
        let Shape::Meta(meta) = ty.shape() else { return None };
        match self.entries.get(meta) {
            Entry::Bound(value, cause) => Some((meta, value, cause)),
            _ => None,
        }
    }

    /// A variable, then the variable that it is bound to, and so on.
    pub fn aliases(&self, variable: Type) -> impl Iterator<Item = Type> {
        let chain = std::iter::successors(Some(variable), |link| Some(self.value(*link)?.1));
        chain.take_while(|link| matches!(link.shape(), Shape::Meta(_)))
    }

    /// Follows bound variables until the type is a free variable or has a constructor.
    pub fn resolve(&mut self, ty: Type) -> Type {
        self.resolve_with_cause(ty).0
    }

    /// As [`Subst::resolve`], with the source that decided the last variable on the way.
    #[inline]
    pub fn resolve_with_cause(&mut self, ty: Type) -> (Type, Option<Span>) {
        if matches!(ty.shape(), Shape::Meta(_)) { self.follow(ty) } else { (ty, None) }
    }

    fn follow(&mut self, ty: Type) -> (Type, Option<Span>) {
        let (mut end, mut cause, mut length) = (ty, None, 0);
        while let Some((_, value, span)) = self.value(end) {
            (end, cause, length) = (value, Some(span), length + 1);
        }
        if let (true, Some(cause)) = (length > LONG_CHAIN, cause) {
            let mut link = ty;
            while let Some((meta, next, _)) = self.value(link) {
                self.entries.replace(meta, Entry::Bound(end, cause));
                link = next;
            }
        }
        (end, cause)
    }

    /// The outermost constructor, behind variables and synonyms.
    pub fn expose(&mut self, ty: Type) -> Type {
        let resolved = self.resolve(ty);
        self.unalias(resolved)
    }

    /// As [`Subst::expose`], for a type that is resolved already.
    pub(super) fn unalias(&mut self, mut exposed: Type) -> Type {
        while let Shape::Alias { expansion, .. } = exposed.shape() {
            exposed = self.resolve(expansion);
        }
        exposed
    }

    /// The paper's `apply`.
    pub fn apply(&mut self, ty: Type) -> Type {
        self.apply_with(ty, &mut Memo::default())
    }

    #[inline(always)]
    fn apply_with(&mut self, ty: Type, memo: &mut Memo<Type, Type>) -> Type {
        if ty.has(Has::META) { self.apply_to_open(ty, memo) } else { ty }
    }

    fn apply_to_open(&mut self, ty: Type, memo: &mut Memo<Type, Type>) -> Type {
        match ty.shape() {
            Shape::App(function, argument) if ty.is_light() => {
                ty.with_parts(self.apply_with(function, memo), self.apply_with(argument, memo))
            }
            _ => self.apply_remembering(ty, memo),
        }
    }

    fn apply_remembering(&mut self, ty: Type, memo: &mut Memo<Type, Type>) -> Type {
        let ty = self.resolve(ty);
        if !ty.has(Has::META) {
            return ty;
        }
        if ty.shape().is_leaf() {
            return match ty.kind().0 {
                kind if kind.has(Has::META) => {
                    Type::new(ty.shape(), Kind(self.apply_with(kind, memo)))
                }
                _ => ty,
            };
        }
        let is_lasting = ty.level() == 0 && ty.size() > LARGE;
        let lasting =
            self.applied.as_ref().filter(|_| is_lasting).and_then(|it| it.get(&ty).copied());
        lasting.or_else(|| memo.get(&ty)).unwrap_or_else(|| {
            let result = grow(|| match ty.is_huge_application() && !is_lasting {
                true => self.apply_to_huge(ty, memo),
                false => ty.map_children(|child| self.apply_with(child, memo)),
            });
            if is_lasting {
                self.applied.get_or_insert_default().insert(ty, result);
            } else {
                memo.insert(ty, result);
            }
            result
        })
    }

    #[cold]
    fn apply_to_huge(&mut self, ty: Type, memo: &mut Memo<Type, Type>) -> Type {
        let result = |(subst, memo): &mut (&mut Subst, &mut Memo<Type, Type>), part: Type| {
            let goes_in = part.is_huge_application() && part.has(Has::META) && part.level() > 0;
            if goes_in { memo.get(&part) } else { Some(subst.apply_with(part, memo)) }
        };
        ty.rebuild(&mut (self, memo), result, |(_, memo), part, it| memo.insert_for(part, part, it))
    }

    /// The kind of a type, by what is known of the kinds of its variables.
    pub fn kind_of(&mut self, ty: Type) -> Type {
        let kind = ty.kind().0;
        if kind.has(Has::ERROR) { self.apply(ty).kind().0 } else { kind }
    }

    /// The level of a free variable: the outermost scope that can see it.
    pub fn level(&self, meta: Meta) -> u32 {
        match self.entries.get(meta) {
            Entry::Free(Some(level)) => level,
            _ => meta.level,
        }
    }

    /// Makes a free variable visible at `level`, so that no group inside generalises it.
    pub fn lower(&mut self, meta: Meta, level: u32) {
        if level < self.level(meta) {
            self.entries.replace(meta, Entry::Free(Some(level)));
            self.note_change_at(level);
        }
    }

    /// Replaces a free variable by a new one of an outer level. Unlike [`Subst::lower`], this
    /// shows in [`Type::level`], so later walks can skip the types that hold it.
    pub fn move_out(&mut self, meta: Meta, outer: Type, cause: Span) {
        self.bind(meta, outer, cause);
        self.note_change_at(outer.level());
    }

    /// Binds a free variable, with no checks.
    pub fn bind(&mut self, meta: Meta, value: Type, cause: Span) {
        let level = match self.entries.replace(meta, Entry::Bound(value, cause)) {
            Entry::Free(Some(level)) => level,
            _ => meta.level,
        };
        self.note_change_at(level);
    }
}
