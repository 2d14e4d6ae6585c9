//! Classes, instances and dependencies as columns of relations: ids that are free to copy.

use super::terms::{Matched, Types, expand_scheme, named_variables};
use super::{Class, Instance, Method, Overlap, Partner};
use crate::base::intern::{Interned, Interner};
use crate::base::{Extension, Global, Language, Location, ModuleId, Span};
use crate::types::{Matcher, Pred, Scheme, Trial, Type};
use std::cmp::Ordering;
use std::fmt;
use std::sync::{Arc, OnceLock};

/// A scheme's parts over rigid variables that bear the binders' names.
struct Opened {
    variables: Vec<Type>,
    context: Vec<Pred>,
    head: Pred,
}

struct Entry<T> {
    declared: Arc<T>,
    language: Arc<Language>,
    /// Orders declarations: imported modules first, then by position in the source.
    rank: (usize, usize),
    /// The declared scheme without synonyms.
    scheme: Scheme,
    opened: OnceLock<Opened>,
}

impl<T: Eq> Entry<T> {
    fn intern(
        table: &Interner<Entry<T>>,
        (declared, scheme): (T, Scheme),
        language: &Arc<Language>,
        rank: (usize, usize),
    ) -> Interned<Entry<T>> {
        let (declared, scheme) = (Arc::new(declared), expand_scheme(scheme));
        let is = |entry: &Entry<T>| {
            (entry.rank, &entry.declared, &entry.language) == (rank, &declared, language)
        };
        table.intern((scheme, rank), is, || {
            let (declared, language) = (declared.clone(), language.clone());
            Entry { declared, language, rank, scheme, opened: OnceLock::new() }
        })
    }

    fn opened(&self) -> &Opened {
        self.opened.get_or_init(|| {
            let variables = named_variables(self.scheme, 0);
            let (context, head) = self.scheme.instantiate(&variables);
            Opened { variables, context, head: Pred(head) }
        })
    }
}

/// A declared class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClassId(Interned<Entry<Class>>);

impl ClassId {
    pub(super) fn new(class: Class, language: &Arc<Language>) -> ClassId {
        static CLASSES: Interner<Entry<Class>> = Interner::new();
        let scheme = class.scheme;
        ClassId(Entry::intern(&CLASSES, (class, scheme), language, (0, 0)))
    }

    pub(crate) fn declared(self) -> &'static Arc<Class> {
        &self.0.get().declared
    }

    pub(crate) fn scheme(self) -> Scheme {
        self.0.scheme
    }

    /// The name of the class.
    pub fn name(self) -> Global {
        self.declared().name
    }

    /// The module that declares it.
    pub fn module(self) -> ModuleId {
        self.declared().location.module
    }

    /// Where it is declared.
    pub fn span(self) -> Span {
        self.declared().location.span
    }

    /// The class applied to its parameters.
    pub fn head(self) -> Pred {
        self.0.opened().head
    }

    /// The superclasses, over the variables of [`ClassId::head`].
    pub fn context(self) -> impl Iterator<Item = Pred> {
        self.0.get().opened().context.iter().copied()
    }

    /// The methods.
    pub fn methods(self) -> &'static [Method] {
        &self.declared().methods
    }

    /// The context in the signature of one of the methods.
    pub fn context_of(self, method: &Method) -> Vec<Pred> {
        let parameters = &self.0.opened().variables;
        let Some(own) = method.ty.instantiate(parameters).as_scheme() else { return Vec::new() };
        own.instantiate(&named_variables(own, parameters.len())).0
    }

    /// The variables that the type of `method` applies to something with the last parameter in it.
    pub fn variables_around_parameter(self, method: &Method) -> Vec<Type> {
        let parameters = &self.0.opened().variables;
        let Some(&last) = parameters.last() else { return Vec::new() };
        let ty = method.ty.instantiate(parameters);
        let surrounds = |part: &Type| part.arguments().iter().any(|inner| inner.mentions(last));
        let heads = ty.parts(|part| part.mentions(last)).filter(surrounds).map(Type::head);
        heads.filter(|head| head.is_variable()).collect()
    }

    /// The functional dependencies.
    pub fn dependencies(self) -> impl Iterator<Item = Dependency> {
        (0..self.declared().dependencies.len()).map(move |index| Dependency { class: self, index })
    }

    /// Whether a `CLOSED` pragma names the class.
    pub fn has_closed_pragma(self) -> bool {
        self.declared().closed
    }

    /// Whether `extension` was on in the module that declares the class.
    pub fn is_declared_under(self, extension: Extension) -> bool {
        self.0.language.has(extension)
    }
}

/// A declared or derived instance. Instances compare in source order, imported ones first.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Inst(Interned<Entry<Instance>>);

impl Inst {
    pub(super) fn new(instance: Instance, language: &Arc<Language>, rank: (usize, usize)) -> Inst {
        static INSTANCES: Interner<Entry<Instance>> = Interner::new();
        let scheme = instance.scheme;
        Inst(Entry::intern(&INSTANCES, (instance, scheme), language, rank))
    }

    /// The same instance with another context, whose predicates are parts of its scheme.
    pub(super) fn with_context(self, context: &[Pred]) -> Inst {
        let written = self.declared().scheme;
        if written.context() == context {
            return self;
        }
        let scheme = Scheme::new(written.binders(), context, written.body());
        let instance = Instance { scheme, ..Instance::clone(self.declared()) };
        Inst::new(instance, &self.0.language, self.0.rank)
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

    pub(super) fn variables(self) -> &'static [Type] {
        &self.0.get().opened().variables
    }

    /// Turns predicates over the variables of [`Inst::head`] into parts of the instance's scheme.
    pub(super) fn close(self, preds: &[Pred]) -> &'static [Pred] {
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

    /// Its pragma, or the one that its module's extensions stand for.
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

/// One functional dependency of a class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dependency {
    pub(crate) class: ClassId,
    pub(super) index: usize,
}

impl Dependency {
    pub(super) fn positions(self) -> (&'static [usize], &'static [usize]) {
        let dependency = self.class.declared().dependencies.get(self.index);
        dependency.map_or((&[], &[]), |(from, to)| (from, to))
    }

    /// The determining arguments of `pred`.
    pub fn from(self, pred: Pred) -> Types {
        select(pred, self.positions().0)
    }

    /// The determined arguments of `pred`.
    pub fn to(self, pred: Pred) -> Types {
        select(pred, self.positions().1)
    }

    /// The pairs of determined arguments in which two predicates differ.
    pub fn differences(self, one: Pred, other: Pred) -> Vec<(Type, Type)> {
        pairs(one, other, self.positions().1).filter(|(left, right)| left != right).collect()
    }

    /// The head of `instance`, if its determining arguments match those of `goal` and its
    /// determined ones say something new.
    pub fn improved(self, instance: Inst, goal: Pred) -> Option<Pred> {
        let (from, to) = self.positions();
        let matching = |positions: &[usize]| {
            let mut matcher = Matcher::new(instance.scheme().binders().len());
            let mut pairs = pairs(instance.pattern(), goal, positions);
            pairs.all(|(pattern, term)| matcher.matches(pattern, term)).then_some(matcher)
        };
        let matcher = matching(from).filter(|_| matching(&[from, to].concat()).is_none())?;
        Some(Matched::new(instance.scheme(), matcher, goal).apply_to(instance.pattern()))
    }

    /// Whether the determined arguments of two heads unify wherever the determining ones do. This
    /// is GHC's test, which is weaker than asking for them to be equal.
    pub fn is_kept_by(self, instance: Inst, head: Pred) -> bool {
        let mut trial = Trial::new(Type::is_variable);
        let mut unify = |positions| {
            pairs(instance.pattern(), head, positions)
                .all(|(left, right)| trial.unifies(left, right))
        };
        !unify(self.positions().0) || unify(self.positions().1)
    }
}

fn select(pred: Pred, positions: &[usize]) -> Types {
    let arguments = pred.arguments();
    positions.iter().filter_map(|position| arguments.get(*position).copied()).collect()
}

/// The arguments of two predicates at `positions`, side by side.
pub(super) fn pairs(
    one: Pred,
    other: Pred,
    positions: &[usize],
) -> impl Iterator<Item = (Type, Type)> {
    let (one, other) = (one.arguments(), other.arguments());
    positions.iter().filter_map(move |at| Some((*one.get(*at)?, *other.get(*at)?)))
}

impl fmt::Display for ClassId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name().fmt(formatter)
    }
}

impl fmt::Display for Inst {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.declared().scheme.fmt(formatter)
    }
}

impl fmt::Display for Dependency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = |types: Types| types.iter().map(Type::to_string).collect::<Vec<_>>().join(" ");
        let head = self.class.head();
        write!(formatter, "{} -> {}", side(self.from(head)), side(self.to(head)))
    }
}

macro_rules! debug_as_display {
    ($($handle:ty),*) => {$(
        impl fmt::Debug for $handle {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }
    )*};
}

debug_as_display!(ClassId, Inst, Dependency);
