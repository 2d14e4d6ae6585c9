//! Class, instance and deriving declarations, as the rules read them (paper: "Basic Definitions").

use crate::base::{Global, Location, Span, Symbol};
use crate::types::{Pred, Scheme, Type};

/// A class declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// The binders are the parameters, the context the superclasses, and the body is `C a b`.
    pub scheme: Scheme,
    pub name: Global,
    /// Functional dependencies, as the positions of the determining and the determined parameters.
    pub dependencies: Vec<(Vec<usize>, Vec<usize>)>,
    pub methods: Vec<Method>,
    /// Whether a `CLOSED` pragma names the class.
    pub closed: bool,
    pub location: Location,
}

/// A method of a class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Method {
    pub name: Global,
    /// A part of the class's scheme: instantiating it with a head's arguments gives its type there.
    pub ty: Type,
    pub default_signature: Option<Type>,
    pub span: Span,
}

/// The pragma of an instance that may overlap others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overlap {
    Overlapping,
    Overlappable,
    Overlaps,
    Incoherent,
}

/// An instance declaration.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Instance {
    /// `context => head`, with synonyms as they were written.
    pub scheme: Scheme,
    pub overlap: Option<Overlap>,
    /// The methods that it binds.
    pub defines: Vec<Symbol>,
    pub derived: bool,
    /// The position of its head.
    pub location: Location,
}

/// `{-# NAME words #-}`: a pragma that the checker does not know, and leaves to rules.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mark {
    /// The first word.
    pub name: Symbol,
    /// The others.
    pub words: Vec<Symbol>,
}

/// One class of a `deriving` clause, or a `deriving instance` declaration.
#[derive(Clone, Debug)]
pub struct Deriving {
    /// The rigid variables of the head.
    pub variables: Vec<Type>,
    pub head: Pred,
    /// The context of a `deriving instance`. That of a clause is inferred.
    pub context: Option<Vec<Pred>>,
    pub overlap: Option<Overlap>,
    /// Rigid variables for the last parameters, which a class like `Functor` leaves off.
    pub dropped: Vec<Type>,
    /// `None` if the type is not a data type, or its constructors are unknown.
    pub data: Option<DataShape>,
    pub strategy: Option<Strategy>,
    /// A data family of the class, if it has one.
    pub associated_data: Option<Global>,
    pub location: Location,
}

/// How a `deriving` asks for its instance to be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// From the constructors.
    Stock,
    /// From the instance of the type that the newtype wraps.
    Newtype,
    /// From the class's defaults.
    AnyClass,
    /// From the instance of this type.
    Via(Type),
}

/// What deriving needs to know of a data type.
#[derive(Clone, Debug)]
pub struct DataShape {
    pub is_newtype: bool,
    pub context: Vec<Pred>,
    pub constructors: Vec<ConstructorShape>,
}

/// What deriving needs to know of a constructor.
#[derive(Clone, Debug)]
pub struct ConstructorShape {
    pub name: Global,
    /// Over the variables of the head and the dropped ones. Any other variable is existential.
    pub fields: Vec<Type>,
    /// Its own context, which holds of every value that it has built.
    pub context: Vec<Pred>,
    /// Whether it has existential variables or a context of its own.
    pub is_existential: bool,
}

/// All that one module adds to the class environment.
#[derive(Clone, Debug)]
pub struct Declarations {
    pub classes: Vec<Class>,
    pub instances: Vec<Instance>,
    pub derivings: Vec<Deriving>,
    /// A shipped module is known to be valid, and skipping its checks speeds up the start.
    pub trusted: bool,
}
