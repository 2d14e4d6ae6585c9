//! Data types, as far as roles, `Coercible` and `HasField` need them.

use crate::base::persistent::{Map, Vector};
use crate::base::{Global, Location, Span};
use crate::classes::{Matched, named_variables};
use crate::types::{Pred, Scheme, Shape, Type};
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// How a type depends on one of its parameters (Breitner et al. 2014), from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Role {
    /// Not at all.
    Phantom,
    /// On its representation.
    Representational,
    /// On its name.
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
    /// `data`
    Data,
    /// `newtype`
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

impl ascent::Lattice for Role {
    fn meet_mut(&mut self, other: Role) -> bool {
        std::mem::replace(self, other.min(*self)) != *self
    }

    fn join_mut(&mut self, other: Role) -> bool {
        std::mem::replace(self, other.max(*self)) != *self
    }
}

impl DataConstructor {
    /// The types of the fields, and then the result, as parts of the scheme.
    pub fn fields(&self) -> (Vec<Type>, Type) {
        let (mut fields, mut result) = (Vec::new(), self.scheme.body().expand());
        while let Some((field, rest)) = result.as_function() {
            fields.push(field);
            result = rest;
        }
        (fields, result)
    }
}

/// A declared data type, with what is worked out about it on demand.
pub struct DataEntry {
    declared: DataType,
    parameters: OnceLock<Vec<Type>>,
    roles: OnceLock<Vec<Role>>,
}

impl DataEntry {
    pub(super) fn new(declared: DataType) -> DataEntry {
        DataEntry { declared, parameters: OnceLock::new(), roles: OnceLock::new() }
    }
}

/// A data type, a newtype, a data family or an instance of one, as a column of a relation.
#[derive(Clone, Copy)]
pub struct Data<'a>(pub(crate) &'a DataEntry);

impl PartialEq for Data<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Data<'_> {}

impl Hash for Data<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.declared.scheme.hash(state);
    }
}

impl<'a> Data<'a> {
    /// Which keyword declares it.
    pub fn sort(self) -> DataSort {
        self.0.declared.sort
    }

    /// Where it is declared.
    pub fn span(self) -> Span {
        self.location().span
    }

    #[doc(hidden)]
    pub fn location(self) -> Location {
        self.0.declared.location
    }

    /// Whether it is an instance of a data family.
    pub(crate) fn is_instance(self) -> bool {
        self.0.declared.is_instance
    }

    /// Whether a library declares it.
    pub fn is_from_library(self) -> bool {
        self.location().module.is_library()
    }

    /// Its parameters, the invisible ones too.
    pub fn parameters(self) -> &'a [Type] {
        self.0.parameters.get_or_init(|| named_variables(self.0.declared.scheme, 0))
    }

    /// The position of `variable` among the parameters.
    pub fn position_of(self, variable: Type) -> Option<usize> {
        self.parameters().iter().position(|parameter| *parameter == variable)
    }

    /// The type applied to its parameters, or the head of an instance.
    pub fn head(self) -> Type {
        self.0.declared.scheme.body().expand().instantiate(self.parameters())
    }

    pub(crate) fn constructors(self) -> &'a [DataConstructor] {
        &self.0.declared.constructors
    }

    /// The name of each constructor, with the types of its fields where the type is `ty`.
    pub fn constructors_at(self, ty: Type) -> Vec<(Global, Vec<Type>)> {
        let at = |constructor: &DataConstructor| {
            let (fields, result) = constructor.fields();
            let matched = Matched::of_part(constructor.scheme, result, ty, Pred(ty))?;
            Some((
                constructor.name,
                fields.iter().map(|it| matched.apply_to(Pred(*it)).0).collect(),
            ))
        };
        self.constructors().iter().filter_map(at).collect()
    }

    /// The labels of its fields.
    pub fn labels(self) -> Vec<&'static str> {
        let labels = self.constructors().iter().flat_map(|it| it.labels.iter().flatten());
        labels.map(|label| label.name.label()).collect()
    }

    /// The contexts and the fields of all its constructors, over [`Data::parameters`].
    pub fn parts(self) -> Vec<Type> {
        let of = |constructor: &DataConstructor| {
            let hidden = named_variables(constructor.scheme, 0);
            let hidden = hidden.get(self.parameters().len()..).unwrap_or_default();
            let variables = [self.parameters(), hidden].concat();
            let context = constructor.scheme.context().iter().map(|pred| pred.0.expand());
            Vec::from_iter(
                context.chain(constructor.fields().0).map(|it| it.instantiate(&variables)),
            )
        };
        self.constructors().iter().flat_map(of).collect()
    }

    /// The role that is written for a parameter. An invisible one is nominal.
    pub fn annotation(self, position: usize) -> Option<Role> {
        let mut prefixes = Vec::from_iter(std::iter::successors(Some(self.head()), |ty| {
            if let Shape::App(function, _) = ty.shape() { Some(function) } else { None }
        }));
        prefixes.pop();
        prefixes.reverse();
        if prefixes.get(position)?.is_invisible_application() {
            return Some(Role::Nominal);
        }
        let earlier = prefixes[..position].iter().filter(|it| !it.is_invisible_application());
        *self.0.declared.roles.as_ref()?.1.get(earlier.count())?
    }

    /// Where its roles are written.
    pub fn annotation_span(self) -> Option<Span> {
        self.0.declared.roles.as_ref().map(|(span, _)| *span)
    }

    pub(crate) fn known_roles(self) -> &'a OnceLock<Vec<Role>> {
        &self.0.roles
    }
}

/// The data types in scope.
#[derive(Clone, Default)]
pub struct DataTypes {
    declared: Map<Global, Arc<DataEntry>>,
    instances: Map<Global, Vector<Arc<DataEntry>>>,
}

impl DataTypes {
    pub(super) fn add(&mut self, data: Arc<DataEntry>) {
        let Some(name) = data.declared.scheme.body().constructor() else { return };
        if data.declared.is_instance {
            self.instances.entry(name).or_default().push_back(data);
        } else {
            self.declared.insert(name, data);
        }
    }

    /// The declaration of the constructor of `ty`.
    pub fn of(&self, ty: Type) -> Option<Data<'_>> {
        self.declared.get(&ty.constructor()?).map(|entry| Data(entry))
    }

    /// The instances of the data family of `ty`, in order.
    pub fn instances(&self, ty: Type) -> impl Iterator<Item = Data<'_>> {
        let instances = ty.constructor().and_then(|name| self.instances.get(&name));
        instances.into_iter().flatten().map(|entry| Data(entry))
    }
}
