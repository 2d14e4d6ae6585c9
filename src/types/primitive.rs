//! The types that kinds are made of. Their own kinds mention them, so they are built together.

use super::{Shape, Type};
use crate::base::Global;
use std::sync::LazyLock;

pub struct Primitive {
    /// `->`. It takes no kind arguments: written in full, it joins types of any representation.
    pub arrow: Type,
    /// `*`, which is `TYPE 'LiftedRep`.
    pub star: Type,
    pub constraint: Type,
    /// `TYPE`, from a representation to the kind of the types that have it.
    pub represented: Type,
    pub runtime_rep: Type,
    /// `'LiftedRep`
    pub lifted: Type,
}

pub static PRIMITIVE: LazyLock<Primitive> = LazyLock::new(|| {
    let con = |name: Global| Type::unkinded(Shape::Con(name));
    let app = |function: Type, argument: Type| Type::unkinded(Shape::App(function, argument));
    let arrow = con(Global::builtin("->"));
    let represented = con(Global::library("GHC.Prim", "TYPE"));
    let runtime_rep = con(Global::library("GHC.Types", "RuntimeRep"));
    let constraint = con(Global::library("GHC.Types", "Constraint"));
    let lifted = con(Global::library("GHC.Types", "LiftedRep").promoted());
    let star = app(represented, lifted);
    let unary = app(app(arrow, star), star);
    let function = |argument: Type, result: Type| {
        let partial = app(arrow, argument);
        partial.set_kind(unary);
        app(partial, result).set_kind(star);
        app(partial, result)
    };
    for (ty, kind) in [
        (star, star),
        (unary, star),
        (constraint, star),
        (runtime_rep, star),
        (lifted, runtime_rep),
        (arrow, function(star, unary)),
        (represented, function(runtime_rep, star)),
    ] {
        ty.set_kind(kind);
    }
    Primitive { arrow, star, constraint, represented, runtime_rep, lifted }
});

impl Type {
    /// `argument -> result`
    pub fn function(argument: Type, result: Type) -> Type {
        PRIMITIVE.arrow.app(argument).app(result)
    }

    /// The argument and the result, if this is a function type.
    pub fn as_function(self) -> Option<(Type, Type)> {
        let Shape::App(partial, result) = self.unalias().shape() else { return None };
        let Shape::App(arrow, argument) = partial.unalias().shape() else { return None };
        (arrow.unalias() == PRIMITIVE.arrow).then_some((argument, result))
    }

    /// The `r` of the kind `TYPE r`.
    pub(crate) fn as_representation(self) -> Option<Type> {
        let Shape::App(head, representation) = self.unalias().shape() else { return None };
        (head.unalias() == PRIMITIVE.represented).then_some(representation)
    }
}
