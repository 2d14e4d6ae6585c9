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
    pub location: Location,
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

/// A type family.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub name: Global,
    /// The binders are all the parameters, invisible ones too, and the body is the family's call.
    pub scheme: Scheme,
    pub is_closed: bool,
    /// The positions, among all the parameters, of those that the result determines.
    pub injective: Vec<usize>,
    pub location: Location,
}

/// An equation of a type family. Those of a closed one are declared in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Axiom {
    /// Its body is `left ~ right`, where the left side is a call of the family.
    pub scheme: Scheme,
    pub location: Location,
}

/// How a type depends on one of its parameters (Breitner et al. 2014), from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Role {
    Phantom,
    Representational,
    Nominal,
}

/// A data type, a newtype, an instance of a data family, or a data family itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataType {
    /// The binders are all the parameters, and the body is the type applied to them. For an
    /// instance they are the variables of its head, which is the body.
    pub scheme: Scheme,
    pub sort: DataSort,
    pub is_instance: bool,
    pub constructors: Vec<DataConstructor>,
    /// The annotation, with a place for each visible parameter.
    pub roles: Option<(Span, Vec<Option<Role>>)>,
    pub location: Location,
}

/// What a declaration of data says of the values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataSort {
    Data,
    Newtype,
    /// Its instances have the constructors.
    Family,
}

/// A constructor of a [`DataType`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataConstructor {
    pub name: Global,
    /// The binders of the data type and then its own, its context, and `fields -> result`.
    pub scheme: Scheme,
    /// For each field, its selector.
    pub labels: Vec<Option<Global>>,
}
