//! Types (paper: "Types"). They are hash-consed: a `Type` is an id, and `==` takes one step.

use super::{Has, Kind, Scheme};
use crate::base::intern::{Interned, Interner, Recent, Slot, intern_near};
use crate::base::{Global, Symbol};

/// A variable that unification may bind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Meta {
    pub id: u32,
    /// How many binding groups and signatures enclosed the variable when it was made.
    pub level: u32,
    /// Whether it may stand for a type with a `forall` inside: true only for a result that is
    /// being inferred.
    pub higher_rank: bool,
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
    /// A type constructor or a class.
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
    /// The type of something whose fault has been reported. It unifies with any type.
    Error,
}

pub(super) struct Node {
    shape: Shape,
    kind: Kind,
    pub(super) has: Has,
    /// How many enclosing schemes the `Bound` variables in here reach out to.
    pub(super) reach: u32,
    size: u32,
    level: u32,
    /// An application that this type is a part of. Most types are a part of only one.
    parent: Slot<Node>,
}

static TYPES: Interner<Node> = Interner::new();

thread_local! {
    static RECENT: Recent<Node> = const { Recent::new() };
}

/// A type of any kind.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Type(pub(super) Interned<Node>);

impl Node {
    fn new(shape: Shape, kind: Kind) -> Node {
        let (has, parent) = (Has::NOTHING, Slot::new());
        let mut node = Node { shape, kind, has, reach: 0, size: 1, level: 0, parent };
        match shape {
            Shape::Con(_) => {}
            Shape::Meta(meta) => (node.has, node.level) = (Has::META, meta.level),
            Shape::Rigid(rigid) => (node.has, node.level) = (Has::RIGID, rigid.level),
            Shape::Fresh { .. } => node.has = Has::FRESH,
            Shape::Error => node.has = Has::ERROR,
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
                scheme.parts().for_each(|part| node.include(part));
                node.reach = node.reach.saturating_sub(1);
            }
        }
        node
    }

    fn include(&mut self, part: Type) {
        self.has = self.has | part.0.has;
        self.reach = self.reach.max(part.0.reach);
        self.level = self.level.max(part.0.level);
        self.size = self.size.saturating_add(part.0.size);
    }
}

impl Type {
    /// Any type but an application, which [`Type::app`] makes.
    pub(crate) fn new(shape: Shape, kind: Kind) -> Type {
        let is = |node: &Node| node.shape == shape && node.kind == kind;
        Type(TYPES.intern_recent(&RECENT, (shape, kind), is, || Node::new(shape, kind)))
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
        let is = |node: &Node| matches!(node.shape, Shape::App(f, x) if (f, x) == (self, argument));
        let build = || {
            let kind = self.kind().as_arrow().map_or(self.kind(), |(_, result)| result);
            Node::new(Shape::App(self, argument), kind)
        };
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

    pub(crate) fn error() -> Type {
        Type::new(Shape::Error, Kind::star())
    }

    pub fn shape(self) -> Shape {
        self.0.shape
    }

    pub fn kind(self) -> Kind {
        self.0.kind
    }

    /// The number of constructors and variables in the type written out, capped at `u32::MAX`.
    pub fn size(self) -> u32 {
        self.0.size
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

    /// Whether the type is a variable that may come to be any type at some use.
    pub(crate) fn is_instantiable(self) -> bool {
        self.is_variable() && !matches!(self.shape(), Shape::Rigid(rigid) if rigid.is_opaque)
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

    /// What the head is applied to: `a` and `b` for `Either a b`.
    pub fn arguments(self) -> Vec<Type> {
        let (mut head, mut arguments) = (self.unalias(), Vec::new());
        while let Shape::App(function, argument) = head.shape() {
            arguments.push(argument);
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
