//! Types (paper: "Types"). They are hash-consed: a `Type` is an id, and `==` takes one step.

use super::{Has, Kind, Scheme};
use crate::base::intern::{Interned, Interner, Recent, Slot, intern_near};
use crate::base::{Global, Symbol, grow};
use crate::syntax::ast::Passed;

/// A variable that unification may bind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Meta {
    pub id: u32,
    /// How many binding groups and signatures enclosed the variable when it was made.
    pub level: u32,
    /// Whether it may stand for a type with a `forall` inside: true only for a result that is
    /// being inferred.
    pub higher_rank: bool,
    /// Whether it may stand for an unlifted type too, though its own kind is `*`. This saves a
    /// variable for the representation of every argument and result.
    pub any_representation: bool,
}

impl Meta {
    pub fn new(id: u32, level: u32) -> Meta {
        Meta { id, level, higher_rank: false, any_representation: false }
    }
}

/// A variable that stands for one unknown type, as those of a signature do in its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Rigid {
    pub id: u32,
    /// It may not leak into a [`Meta`] of a lower level.
    pub level: u32,
    pub name: Symbol,
    /// Whether instance selection may take it to differ from every other type. As in GHC, that
    /// holds of an existential variable, and of an instance's own variables in its methods.
    pub is_opaque: bool,
}

impl Rigid {
    pub fn new(id: u32, level: u32, name: Symbol) -> Rigid {
        Rigid { id, level, name, is_opaque: false }
    }
}

/// The outermost constructor of a [`Type`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shape {
    /// A type constructor, a class, a promoted data constructor or a literal.
    Con(Global),
    App(Type, Type),
    Meta(Meta),
    Rigid(Rigid),
    /// The paper's `TGen`: binder number `index` of the scheme `depth` schemes further out.
    Bound {
        depth: u32,
        index: u32,
    },
    /// A variable that the rules invent: number `index` among those of the step `origin`.
    Fresh {
        origin: Type,
        index: u64,
    },
    /// A synonym as it was written, and what it stands for. Both have the same variables.
    Alias {
        written: Type,
        expansion: Type,
    },
    Forall(Scheme),
    /// A type family applied to all its parameters. Unlike an `App`, it cannot be taken apart.
    Family(Type),
    /// The type of something whose fault has been reported. It unifies with any type.
    Error,
}

pub(super) struct Node {
    shape: Shape,
    /// Filled late only where it must be built, which cannot be done inside the interner.
    kind: Slot<Node>,
    pub(super) has: Has,
    /// Whether this is an application to a kind argument that is not written.
    is_invisible: bool,
    /// How many parts a walk visits if it remembers none, capped.
    weight: u8,
    /// How many enclosing schemes the `Bound` variables in here reach out to.
    pub(super) reach: u32,
    size: u32,
    level: u32,
    /// An application that this type is a part of. Most types are a part of only one.
    parent: Slot<Node>,
}

const LIGHT: u8 = 32;

static TYPES: Interner<Node> = Interner::new();

thread_local! {
    static RECENT: Recent<Node> = const { Recent::new() };
}

/// A type of any kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Type(pub(super) Interned<Node>);

impl Node {
    fn new(shape: Shape, kind: Option<Type>) -> Node {
        let mut node = Node {
            shape,
            kind: Slot::new(),
            has: Has::of_leaf(shape),
            is_invisible: false,
            weight: 1,
            reach: 0,
            size: 1,
            level: 0,
            parent: Slot::new(),
        };
        match shape {
            Shape::Con(_) | Shape::Fresh { .. } | Shape::Error => {}
            Shape::Meta(Meta { level, .. }) | Shape::Rigid(Rigid { level, .. }) => {
                node.level = level
            }
            Shape::Bound { depth, .. } => node.reach = depth + 1,
            Shape::App(function, argument) => {
                node.size = 0;
                node.include(function);
                node.include(argument);
            }
            Shape::Alias { written, expansion } => {
                node.has = Has::ALIAS;
                node.include(written);
                node.include(expansion);
                node.size = expansion.0.size;
            }
            Shape::Forall(scheme) => {
                node.has = Has::FORALL;
                scheme.binders().iter().for_each(|binder| node.include_variables(binder.kind.0));
                scheme.parts().for_each(|part| node.include(part));
                node.reach = node.reach.saturating_sub(1);
            }
            Shape::Family(call) => {
                (node.has, node.size) = (Has::FAMILY, 0);
                node.include(call);
            }
        }
        let Some(kind) = kind else { return node };
        node.kind.get_or_fill(|| kind.0);
        if shape.is_leaf() && (kind.has(Has::VARIABLE) || kind.0.reach > 0) {
            node.include_variables(kind);
            node.include_kind(kind);
        }
        node
    }

    fn application(function: Type, function_kind: Type, argument: Type) -> Node {
        let result = function_kind.as_function().map(|(_, result)| result);
        let mut node = Node::new(Shape::App(function, argument), result);
        let first = function_kind.as_scheme().and_then(|scheme| scheme.binders().first());
        if first.is_some_and(|binder| binder.passed != Passed::Required) {
            (node.is_invisible, node.size) = (true, function.0.size);
            node.include_kind(argument);
        }
        node
    }

    fn include(&mut self, part: Type) {
        self.include_variables(part);
        self.has = self.has | part.0.has;
        self.size = self.size.saturating_add(part.0.size);
    }

    fn include_kind(&mut self, kind: Type) {
        if kind.has(Has::META) {
            self.has = self.has | Has::KIND_VARIABLE;
        }
    }

    fn include_variables(&mut self, part: Type) {
        self.has = self.has | (part.0.has & Has::VARIABLE);
        self.weight = self.weight.saturating_add(part.0.weight);
        self.reach = self.reach.max(part.0.reach);
        self.level = self.level.max(part.0.level);
    }
}

impl Shape {
    /// Whether there is no type inside, other than a kind.
    pub(crate) fn is_leaf(self) -> bool {
        !matches!(self, Shape::App(..) | Shape::Alias { .. } | Shape::Forall(_) | Shape::Family(_))
    }
}

impl Type {
    /// Any type but an application, which [`Type::app`] makes. A kind keeps no synonyms.
    pub(crate) fn new(shape: Shape, kind: Kind) -> Type {
        let kind = if kind.0.has(Has::ALIAS) { kind.0.expand() } else { kind.0 };
        let is = |node: &Node| node.shape == shape && node.kind.get() == Some(kind.0);
        // The kind is no part of the key, as `*` and `->` occur in their own kinds.
        Type(TYPES.intern_recent(&RECENT, shape, is, || Node::new(shape, Some(kind))))
    }

    /// One of the types that kinds are made of, before [`Type::set_kind`] completes it.
    pub(super) fn unkinded(shape: Shape) -> Type {
        let build = || Node::new(shape, None);
        match shape {
            Shape::App(function, argument) => function.intern_application(argument, build),
            _ => Type(TYPES.intern(shape, |_| false, build)),
        }
    }

    pub(super) fn set_kind(self, kind: Type) -> Type {
        Type(self.0.kind.get_or_fill(|| kind.0))
    }

    pub fn con(name: Global, kind: Kind) -> Type {
        Type::new(Shape::Con(name), kind)
    }

    /// Binder number `index` of the nearest scheme.
    pub fn bound(index: usize, kind: Kind) -> Type {
        Type::new(Shape::Bound { depth: 0, index: index as u32 }, kind)
    }

    /// `self argument`. Kinds are not checked: that is kind inference's job.
    pub fn app(self, argument: Type) -> Type {
        let kind = self.kind().0;
        self.intern_application(argument, || Node::application(self, kind, argument))
    }

    fn intern_application(self, argument: Type, build: impl Fn() -> Node + Copy) -> Type {
        let is = |node: &Node| matches!(node.shape, Shape::App(f, x) if (f, x) == (self, argument));
        let key = (self, argument);
        let near = intern_near([&argument.0.parent, &self.0.parent], key, is, build);
        Type(near.unwrap_or_else(|| TYPES.intern_recent(&RECENT, key, is, build)))
    }

    pub fn apps(self, arguments: impl IntoIterator<Item = Type>) -> Type {
        arguments.into_iter().fold(self, Type::app)
    }

    pub(crate) fn alias(written: Type, expansion: Type) -> Type {
        Type::new(Shape::Alias { written, expansion }, expansion.kind())
    }

    /// `call` is a type family applied to all its parameters, the invisible ones too.
    pub fn family(call: Type) -> Type {
        Type::new(Shape::Family(call), call.kind())
    }

    /// The family with its arguments, if this is an application of a type family.
    pub fn as_family(self) -> Option<Type> {
        if let Shape::Family(call) = self.unalias().shape() { Some(call) } else { None }
    }

    pub(crate) fn error() -> Type {
        Type::new(Shape::Error, Kind::star())
    }

    pub fn shape(self) -> Shape {
        self.0.shape
    }

    /// The kind. That of an application is the error type while its function's kind is unknown.
    #[inline]
    pub fn kind(self) -> Kind {
        Kind(self.0.kind.get().map_or_else(|| self.dependent_kind(), Type))
    }

    #[cold]
    fn dependent_kind(self) -> Type {
        let Shape::App(function, argument) = self.shape() else { return Type::error() };
        let scheme = grow(|| function.kind()).0.as_scheme();
        self.set_kind(scheme.map_or_else(Type::error, |it| it.apply_first(argument.expand())))
    }

    /// Whether this is an application to a kind argument that is not written.
    pub(crate) fn is_invisible_application(self) -> bool {
        self.0.is_invisible
    }

    /// The number of constructors and variables in the type as it is written, capped at `u32::MAX`.
    pub fn size(self) -> u32 {
        self.0.size
    }

    /// Whether a walk may do without a memo and a check of the stack.
    pub(super) fn is_light(self) -> bool {
        self.0.weight <= LIGHT
    }

    /// The deepest level at which a variable in here was made. Whatever those variables come to
    /// stand for is no deeper, so a walk that looks for deeper variables can skip this type.
    pub(crate) fn level(self) -> u32 {
        self.0.level
    }

    pub(crate) fn has(self, what: Has) -> bool {
        self.0.has.intersects(what)
    }

    /// Whether the type is a variable of any sort.
    pub fn is_variable(self) -> bool {
        use Shape::{Bound, Fresh, Meta, Rigid};
        matches!(self.unalias().shape(), Meta(_) | Rigid(_) | Bound { .. } | Fresh { .. })
    }

    /// Whether the type is a variable or a call that may come to be any type at some use.
    pub(crate) fn is_instantiable(self) -> bool {
        (self.is_variable() || self.as_family().is_some())
            && !matches!(self.shape(), Shape::Rigid(rigid) if rigid.is_opaque)
    }

    /// The type with its outermost synonyms expanded.
    pub fn unalias(self) -> Type {
        let mut ty = self;
        while let Shape::Alias { expansion, .. } = ty.shape() {
            ty = expansion;
        }
        ty
    }

    /// What is applied: `Either` for `Either a b`.
    pub fn head(self) -> Type {
        let mut head = self.unalias();
        while let Shape::App(function, _) = head.shape() {
            head = function.unalias();
        }
        head
    }

    /// What the head is applied to, as it is written: `a` and `b` for `Either a b`.
    pub fn arguments(self) -> Vec<Type> {
        self.arguments_where(|application| !application.0.is_invisible)
    }

    /// As [`Type::arguments`], with the kind arguments that are not written.
    pub fn all_arguments(self) -> Vec<Type> {
        self.arguments_where(|_| true)
    }

    fn arguments_where(self, counts: impl Fn(Type) -> bool) -> Vec<Type> {
        let (mut head, mut arguments) = (self.unalias(), Vec::new());
        while let Shape::App(function, argument) = head.shape() {
            arguments.extend(counts(head).then_some(argument));
            head = function.unalias();
        }
        arguments.reverse();
        arguments
    }

    /// The head, if it is a type constructor.
    pub fn constructor(self) -> Option<Global> {
        if let Shape::Con(name) = self.head().shape() { Some(name) } else { None }
    }
}
