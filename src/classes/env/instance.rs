//! An instance as a column of a relation: an id that is free to copy.

use super::handle::{Handle, debug_as_display};
use crate::base::intern::{Interned, Interner};
use crate::base::{Extension, Language, Location, ModuleId, Span};
use crate::classes::{Instance, Mark, Matched, Method, Overlap, Partner};
use crate::types::{Matcher, Pred, Scheme, Type};
use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

/// A declared or derived instance. Instances compare in source order, imported ones first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Inst(Interned<Handle<Instance>>);

impl Inst {
    pub(crate) fn new(
        instance: Instance,
        marks: Vec<Mark>,
        language: &Arc<Language>,
        rank: (usize, usize),
    ) -> Inst {
        static INSTANCES: Interner<Handle<Instance>> = Interner::new();
        let scheme = instance.scheme;
        Inst(Handle::intern(&INSTANCES, (instance, scheme), marks, language, rank))
    }

    /// The same instance with another context, whose predicates are parts of its scheme.
    pub(crate) fn with_context(self, context: &[Pred]) -> Inst {
        let written = self.declared().scheme;
        if written.context() == context {
            return self;
        }
        let scheme = Scheme::new(written.binders(), context, written.body());
        let instance = Instance { scheme, ..Instance::clone(self.declared()) };
        Inst::new(instance, self.0.marks.clone(), &self.0.language, self.0.rank)
    }

    pub(crate) fn declared(self) -> &'static Arc<Instance> {
        &self.0.get().declared
    }

    pub(crate) fn scheme(self) -> Scheme {
        self.0.scheme
    }

    pub(crate) fn location(self) -> Location {
        self.declared().location
    }

    pub(crate) fn variables(self) -> &'static [Type] {
        &self.0.get().opened().variables
    }

    /// Turns predicates over the variables of [`Inst::head`] into parts of the instance's scheme.
    pub(crate) fn close(self, preds: &[Pred]) -> &'static [Pred] {
        Scheme::quantify(self.variables(), preds, self.head().0).context()
    }

    /// The module that declares it.
    pub fn module(self) -> ModuleId {
        self.location().module
    }

    /// Where its head is written.
    pub fn span(self) -> Span {
        self.location().span
    }

    /// The head, without synonyms.
    pub fn head(self) -> Pred {
        self.0.opened().head
    }

    /// The head, with synonyms as they were written.
    pub fn written_head(self) -> Pred {
        Pred(self.declared().scheme.body().instantiate(self.variables()))
    }

    /// The context, over the variables of [`Inst::head`].
    pub fn context(self) -> impl Iterator<Item = Pred> {
        self.0.get().opened().context.iter().copied()
    }

    /// The paper's `matchPred`: how the head matches `goal`, if it does.
    pub fn matching(self, goal: Pred) -> Option<Matched> {
        Matched::of(self.scheme(), goal)
    }

    /// The head with new unknowns for its variables, to be unified with `goal`.
    pub fn fresh_head(self, goal: Pred) -> Pred {
        let nothing = Matcher::new(self.scheme().binders().len());
        Matched::new(self.scheme(), nothing, goal).apply_to(self.pattern())
    }

    /// The head as a part of the scheme, so that it shares no variable with any goal.
    pub(crate) fn pattern(self) -> Pred {
        Pred(self.scheme().body())
    }

    /// Whether the instance has a definition of `method`, written or derived.
    pub fn defines(self, method: &Method) -> bool {
        self.declared().derived || self.declared().defines.contains(&method.name.name)
    }

    /// Whether `extension` was on in the module that declares the instance.
    pub fn is_declared_under(self, extension: Extension) -> bool {
        self.0.language.has(extension)
    }

    /// Whether a `deriving` asked for it.
    pub fn declared_as_derived(self) -> bool {
        self.declared().derived
    }

    /// The pragmas in or before it that the checker does not know.
    pub fn marks(self) -> &'static [Mark] {
        &self.0.get().marks
    }

    /// Whether one of [`Inst::marks`] has this name.
    pub fn is_marked(self, name: &str) -> bool {
        self.marks().iter().any(|mark| mark.name.as_str() == name)
    }

    /// Its overlap pragma.
    pub fn pragma(self) -> Option<Overlap> {
        self.declared().overlap
    }

    /// For other crates' rules. The shipped ones derive `overlap_mark` instead.
    fn overlap(self) -> Option<Overlap> {
        let implied = |extension, overlap| self.is_declared_under(extension).then_some(overlap);
        (self.declared().overlap)
            .or_else(|| implied(Extension::IncoherentInstances, Overlap::Incoherent))
            .or_else(|| implied(Extension::OverlappingInstances, Overlap::Overlaps))
    }

    /// Whether it is marked as one that may override a more general instance.
    pub fn is_overlapping(self) -> bool {
        self.overlap().is_some_and(|overlap| overlap != Overlap::Overlappable)
    }

    /// Whether it is marked as one that a more specific instance may override.
    pub fn is_overlappable(self) -> bool {
        self.overlap().is_some_and(|overlap| overlap != Overlap::Overlapping)
    }

    /// Whether it is marked as incoherent.
    pub fn is_incoherent(self) -> bool {
        self.overlap() == Some(Overlap::Incoherent)
    }

    /// The instance as the cause of an improvement.
    pub fn as_partner(self) -> Partner {
        Partner::Instance(self.declared().clone())
    }
}

impl Ord for Inst {
    fn cmp(&self, other: &Inst) -> Ordering {
        self.0.rank.cmp(&other.0.rank).then_with(|| self.module().cmp(&other.module()))
    }
}

impl PartialOrd for Inst {
    fn partial_cmp(&self, other: &Inst) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Inst {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.declared().scheme.fmt(formatter)
    }
}

debug_as_display!(Inst);
