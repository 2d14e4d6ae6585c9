//! Predicates, and the types in them.

use crate::base::{Global, ModuleId, Symbol};
use crate::types::{
    Has, KNOWN, Kind, Matcher, Pred, Rigid, Scheme, Shape, Trial, Type, unboxed_size,
};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use std::hash::{BuildHasher, Hash};
use std::ops::Deref;
use std::rc::Rc;

/// A list that is cheap to copy, for a column of a relation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct List<T>(Option<Rc<[T]>>);

/// A list of predicates.
pub type Preds = List<Pred>;
/// A list of types.
pub type Types = List<Type>;

impl<T> Default for List<T> {
    fn default() -> Self {
        List(None)
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        self.0.as_deref().unwrap_or_default()
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<Items: IntoIterator<Item = T>>(items: Items) -> Self {
        let items = items.into_iter();
        if items.size_hint().1 == Some(0) {
            return List(None);
        }
        List(Some(items.collect::<Rc<[T]>>()).filter(|items| !items.is_empty()))
    }
}

impl<T, const LENGTH: usize> From<[T; LENGTH]> for List<T> {
    fn from(items: [T; LENGTH]) -> Self {
        items.into_iter().collect()
    }
}

impl Types {
    /// The variables of all the types, once each.
    pub fn variables(&self) -> Types {
        let all = self.iter().flat_map(|ty| Pred(*ty).variables());
        all.collect::<IndexSet<Type, FxBuildHasher>>().into_iter().collect()
    }
}

impl<T: Copy> List<T> {
    /// The first item and the rest.
    pub fn split(&self) -> Option<(T, List<T>)> {
        self.split_first().map(|(first, rest)| (*first, rest.iter().copied().collect()))
    }
}

/// The substitution under which a head matches a goal.
pub struct Matched(Vec<Type>);

impl Matched {
    /// Completes a match. A binder that it left open becomes a new unknown, which belongs to this
    /// use of `scheme` for `goal`.
    pub(crate) fn new(scheme: Scheme, matcher: Matcher, goal: Pred) -> Matched {
        let mut values = matcher.values.into_iter().enumerate();
        Matched(scheme.open(|binder| match values.next() {
            Some((_, Some(value))) => value,
            open => {
                let index = FxBuildHasher.hash_one((scheme, open.map(|(index, _)| index)));
                Type::new(Shape::Fresh { origin: goal.0, index }, binder.kind)
            }
        }))
    }

    /// The paper's `matchPred`, for the body of `scheme`.
    pub(crate) fn of(scheme: Scheme, goal: Pred) -> Option<Matched> {
        Matched::of_part(scheme, scheme.body(), goal.0, goal)
    }

    /// How `pattern`, a part of `scheme`, matches `ty`, a part of `goal`.
    pub(crate) fn of_part(scheme: Scheme, pattern: Type, ty: Type, goal: Pred) -> Option<Matched> {
        let mut matcher = Matcher::new(scheme.binders().len());
        matcher.matches(pattern, ty).then(|| Matched::new(scheme, matcher, goal))
    }

    /// The paper's `apply`.
    pub fn apply(&self, context: &[Pred]) -> Preds {
        context.iter().map(|pred| self.apply_to(*pred)).collect()
    }

    pub(crate) fn apply_to(&self, pred: Pred) -> Pred {
        Pred(pred.0.instantiate(&self.0))
    }
}

/// The outermost structure of a type, as deriving sees it.
#[non_exhaustive]
pub enum Form {
    /// The argument and the result.
    Function(Type, Type),
    /// The components.
    Tuple(Vec<Type>),
    /// The body.
    Forall(Type),
    /// Any other type applied to its last argument.
    Application(Type, Type),
    /// A variable or a constructor.
    Leaf,
}

impl Type {
    /// The outermost structure of the type.
    pub fn form(self) -> Form {
        if let Some((argument, result)) = self.as_function() {
            return Form::Function(argument, result);
        }
        let unboxed = |name| unboxed_size(name).filter(|(_, is_sum)| !is_sum).map(|it| it.0);
        let size = self.constructor().and_then(|name| name.tuple_size().or_else(|| unboxed(name)));
        match self.unalias().shape() {
            Shape::App(..) if size == Some(self.arguments().len()) => Form::Tuple(self.arguments()),
            Shape::App(container, element) => Form::Application(container, element),
            Shape::Forall(scheme) => Form::Forall(scheme.body()),
            _ => Form::Leaf,
        }
    }

    /// Whether the type was written as a synonym, perhaps with arguments.
    pub fn is_synonym(self) -> bool {
        let mut head = self;
        while let Shape::App(function, _) = head.shape() {
            head = function;
        }
        matches!(head.shape(), Shape::Alias { .. })
    }

    /// Whether there is a `forall` anywhere in the type.
    pub fn has_forall(self) -> bool {
        self.has(Has::FORALL)
    }

    /// The function and the argument, if the type is an application.
    pub fn as_application(self) -> Option<(Type, Type)> {
        if let Shape::App(function, argument) = self.unalias().shape() {
            Some((function, argument))
        } else {
            None
        }
    }

    /// The constructors in the type.
    pub fn constructors(self) -> impl Iterator<Item = Global> {
        self.parts(|_| true)
            .filter_map(|part| if let Shape::Con(name) = part.shape() { Some(name) } else { None })
    }

    /// Whether the type has a variable that unification may yet bind.
    pub fn has_unknowns(self) -> bool {
        self.has(Has::META) || self.variables(Has::FRESH).into_iter().any(Type::is_unknown)
    }

    /// Whether this is such a variable.
    pub fn is_unknown(self) -> bool {
        matches!(self.shape(), Shape::Meta(_) | Shape::Fresh { .. }) && !self.is_hypothetical()
    }

    /// For an unknown that an answer leaves open, a variable that stands for any type.
    pub(crate) fn any_for(self) -> Type {
        let id = if let Shape::Meta(meta) = self.shape() { meta.id } else { 0 };
        Type::new(
            Shape::Rigid(Rigid {
                is_opaque: true,
                ..Rigid::new(u32::MAX - id, 0, Symbol::new("t"))
            }),
            self.kind(),
        )
    }

    /// Whether this is a variable made by opening a quantified constraint.
    pub(crate) fn is_hypothetical(self) -> bool {
        matches!(self.shape(), Shape::Fresh { origin, .. } if origin.as_scheme().is_some())
    }
}

impl Pred {
    /// The paper's `tv`.
    pub fn variables(self) -> Vec<Type> {
        self.0.variables(Has::META | Has::RIGID | Has::FRESH)
    }

    /// Whether the predicate has a free variable.
    pub fn has_variables(self) -> bool {
        self.0.has(Has::META | Has::RIGID | Has::FRESH)
    }

    /// Whether the predicate has a variable of a signature, or a hidden type.
    pub fn has_rigid_variables(self) -> bool {
        self.0.has(Has::RIGID)
    }

    /// Whether an error has been reported in the predicate already.
    pub fn has_error(self) -> bool {
        self.0.has(Has::ERROR)
    }

    /// Whether the class is the one that a library declares in `module` under `name`.
    pub fn is_of(self, module: &str, name: &str) -> bool {
        self.class().is_some_and(|class| is_from(class, module, name))
    }

    /// A class of the Prelude applied to a type.
    pub fn standard(class: &str, ty: Type) -> Pred {
        Pred(Type::con(Global::core(class), Kind::arrow(ty.kind(), Kind::constraint())).app(ty))
    }

    /// The same class applied to `types`, and to the kind of the first if it takes one.
    pub fn about(self, types: &[Type]) -> Pred {
        let class = self.0.head();
        let kind = types.first().filter(|_| class.kind().0.as_scheme().is_some());
        Pred(class.apps(kind.map(|ty| ty.kind().0)).apps(types.iter().copied()))
    }

    /// An unknown type that belongs to this goal. The driver makes it a variable of its own.
    pub fn new_unknown(self, kind: Kind) -> Type {
        Type::new(Shape::Fresh { origin: self.0, index: 0 }, kind)
    }

    /// The components of a tuple of predicates.
    pub fn as_conjunction(self) -> Option<Preds> {
        self.class()?.tuple_size().map(|_| self.arguments().into_iter().map(Pred).collect())
    }

    /// The paper's `inHnf`: each argument is a variable, perhaps applied to types.
    pub fn in_hnf(self) -> bool {
        self.is_class_constraint() && self.arguments().iter().all(|ty| ty.head().is_variable())
    }

    /// Whether the arguments are variables, and all different.
    pub fn has_distinct_variables(self) -> bool {
        let (arguments, mut seen) = (self.arguments(), IndexSet::<_, FxBuildHasher>::default());
        self.quantified().is_none()
            && arguments.iter().all(|ty| ty.is_variable() && seen.insert(ty.unalias()))
    }

    /// Whether the arguments have no constructor in them, and no variable twice.
    pub fn is_made_of_distinct_variables(self) -> bool {
        let is_written = |variable: &&Type| self.0.occurrences(**variable) > 0;
        self.quantified().is_none()
            && self.0.size() as usize == 1 + self.variables().iter().filter(is_written).count()
    }

    /// Whether this is a declared class applied to types: no quantifier, equality or tuple.
    pub fn is_class_constraint(self) -> bool {
        self.class().is_some_and(|class| class.module != ModuleId::builtin())
            && self.as_equality().is_none()
    }

    /// The two sides of `a ~ b` or `a ~~ b`.
    pub fn as_equality(self) -> Option<(Type, Type)> {
        let (partial, right) = self.0.as_application()?;
        let (class, left) = partial.as_application()?;
        let is_equality = |name: Global| {
            Some(name) == KNOWN.equality.constructor() || is_from(name, "GHC.Types", "~~")
        };
        class.constructor().is_some_and(is_equality).then_some((left, right))
    }

    /// Whether binding unknown types could make the two predicates equal.
    pub fn may_become(self, other: Pred) -> bool {
        let is_open = |ty: Type| ty.is_unknown() || (ty.as_family().is_some() && ty.has_unknowns());
        [self, other].iter().any(|pred| pred.0.has(Has::META | Has::FRESH))
            && self.0.head() == other.0.head()
            && Trial::new(is_open).unifies(self.0, other.0)
    }

    /// The pairs of arguments in which two predicates of one class differ.
    pub fn differences(self, other: Pred) -> Vec<(Type, Type)> {
        let pairs = self.0.all_arguments().into_iter().zip(other.0.all_arguments());
        pairs.filter(|(left, right)| left != right).collect()
    }

    /// The hypotheses and the conclusion of a quantified constraint, for variables of its own.
    pub fn opened(self) -> Option<(Preds, Pred)> {
        let scheme = self.quantified()?;
        let matched = Matched(own_variables(scheme, self.0));
        Some((matched.apply(scheme.context()), matched.apply_to(Pred(scheme.body()))))
    }

    /// Whether the predicate mentions a variable that [`Pred::opened`] made.
    pub fn is_hypothetical(self) -> bool {
        self.0.variables(Has::FRESH).into_iter().any(Type::is_hypothetical)
    }

    /// The premises under which this quantified constraint concludes `goal`.
    pub fn premises_for(self, goal: Pred) -> Option<Preds> {
        let scheme = self.quantified()?;
        Some(Matched::of(scheme, goal)?.apply(scheme.context()))
    }

    /// The predicate itself, or what a quantified one concludes, as a part of its scheme.
    pub(crate) fn conclusion(self) -> Pred {
        self.quantified().map_or(self, |scheme| Pred(scheme.body()))
    }

    /// The predicate without synonyms.
    pub fn expand(self) -> Pred {
        Pred(self.0.expand())
    }
}

/// A rigid variable for each binder, under its own name, numbered from `first`.
pub(crate) fn named_variables(scheme: Scheme, first: usize) -> Vec<Type> {
    let mut ids = first as u32..;
    scheme.open(|binder| {
        let name = binder.name.unwrap_or_else(|| Symbol::new("a"));
        Type::new(Shape::Rigid(Rigid::new(ids.next().unwrap_or_default(), 0, name)), binder.kind)
    })
}

/// A variable for each binder, which no type but `origin`, the scheme as a type, can give rise to.
pub(crate) fn own_variables(scheme: Scheme, origin: Type) -> Vec<Type> {
    let mut indices = 0..;
    scheme.open(|binder| {
        Type::new(Shape::Fresh { origin, index: indices.next().unwrap_or_default() }, binder.kind)
    })
}

pub(crate) fn is_from(entity: Global, module: &str, name: &str) -> bool {
    entity.name.as_str() == name && entity.module.is_library() && entity.module.name() == module
}

/// The scheme without synonyms.
pub(crate) fn expand_scheme(scheme: Scheme) -> Scheme {
    if !scheme.parts().any(|part| part.has(Has::ALIAS)) {
        return scheme;
    }
    let context: Vec<Pred> = scheme.context().iter().map(|pred| pred.expand()).collect();
    Scheme::new(scheme.binders(), &context, scheme.body().expand())
}

/// Whether `class` is a shipped library's, and one of the space-separated `names`.
pub fn is_standard(class: Global, names: &str) -> bool {
    let mut names = names.as_bytes().split(|byte| *byte == b' ');
    names.any(|name| name == class.name.as_str().as_bytes()) && class.module.is_library()
}
