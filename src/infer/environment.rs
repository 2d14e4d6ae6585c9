//! What is known of the top-level entities of a module and of all the modules below it.

use crate::base::persistent::{Map, Vector};
use crate::base::{Global, ModuleId, Symbol};
use crate::classes::ClassEnv;
use crate::types::{Binder, KNOWN, Kind, PRIMITIVE, Scheme, Type};
use std::sync::Arc;

/// A type constructor, synonym or class.
pub struct TypeInfo {
    /// The name as a type, which carries its kind.
    pub constructor: Type,
    pub definition: Definition,
}

pub enum Definition {
    Data {
        is_newtype: bool,
        constructors: Vec<Arc<ConstructorInfo>>,
    },
    Synonym(Synonym),
    Class,
    Family(FamilyInfo),
    /// Only its kind is known: its group is being declared, or it is a `type data` constructor.
    Pending,
}

#[derive(Clone, Copy)]
pub struct Synonym {
    /// The binders are all the parameters, and the body is the right-hand side.
    pub scheme: Scheme,
    /// How many of the parameters are written.
    pub takes: usize,
    pub uses_all_parameters: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FamilySort {
    Open,
    Closed,
    Data,
}

#[derive(Clone)]
pub struct FamilyInfo {
    pub sort: FamilySort,
    /// How many parameters it has, and how many of those are written.
    pub arity: usize,
    pub takes: usize,
    /// The family applied to its parameters, once its kind is known.
    pub scheme: Option<Scheme>,
    pub association: Option<Association>,
}

/// How a family belongs to a class.
#[derive(Clone)]
pub struct Association {
    pub class: Global,
    /// For each parameter of the family, its position among those of the class.
    pub positions: Arc<[Option<usize>]>,
    /// The right side for instances that give none, as a part of the family's scheme.
    pub default: Option<Type>,
}

impl FamilyInfo {
    pub fn is_data(&self) -> bool {
        self.sort == FamilySort::Data
    }
}

pub struct DataInstanceInfo {
    /// Its body is the family applied to all its arguments.
    pub head: Scheme,
    pub is_newtype: bool,
    pub constructors: Vec<Arc<ConstructorInfo>>,
}

pub struct ConstructorInfo {
    pub name: Global,
    /// The constructor as a function. The binders are the data type's parameters and then the
    /// existentials; the context is the datatype context and then the constructor's own.
    pub scheme: Scheme,
    /// Its type as it was written, which differs from `scheme` in GADT syntax.
    pub signature: Type,
    /// How many binders belong to the data type, the invisible ones too.
    pub parameters: usize,
    pub datatype_predicates: usize,
    pub fields: Vec<FieldInfo>,
    /// The data type applied to its parameters, as a part of `scheme`.
    pub result: Type,
    /// Whether the type has no other constructor, so that matching cannot fail.
    pub is_only: bool,
}

pub struct FieldInfo {
    pub label: Option<Symbol>,
    pub strict: bool,
    /// A part of the constructor's scheme.
    pub ty: Type,
}

impl ConstructorInfo {
    /// Whether matching on it brings new types or givens into scope.
    pub fn is_existential(&self) -> bool {
        self.scheme.binders().len() > self.parameters
            || self.scheme.context().len() > self.datatype_predicates
    }

    /// `[]`, `:`, `()` or a tuple constructor.
    fn builtin(name: Global) -> ConstructorInfo {
        if let Some(constructor) = Type::unboxed_named(name) {
            return ConstructorInfo::unboxed_tuple(name, constructor);
        }
        let parameters = name.tuple_size().unwrap_or(1);
        let variables: Vec<Type> = (0..parameters).map(|i| Type::bound(i, Kind::star())).collect();
        let list = KNOWN.list.apps(variables.first().copied());
        let (arguments, result) = match name.name.as_str() {
            "[]" => (Vec::new(), list),
            ":" => ([variables, vec![list]].concat(), list),
            _ => (variables.clone(), Type::tuple(&variables)),
        };
        let binder = |position: usize| {
            let name = ('a'..='z').nth(position).map_or(format!("t{position}"), String::from);
            Binder::new(Some(Symbol::new(&name)), Kind::star())
        };
        let binders: Vec<Binder> = (0..parameters).map(binder).collect();
        let scheme = Scheme::new(&binders, &[], Type::functions(&arguments, result));
        ConstructorInfo::plain(name, scheme, &arguments, result, name.tuple_size().is_some())
    }

    fn unboxed_tuple(name: Global, constructor: Type) -> ConstructorInfo {
        let mut binders =
            constructor.kind().0.as_scheme().map_or(Vec::new(), |it| it.binders().to_vec());
        let bound = |(index, binder): (usize, &Binder)| Type::bound(index, binder.kind);
        let representations: Vec<Type> = binders.iter().enumerate().map(bound).collect();
        let of_kind =
            |it: &Type| Binder::new(Some(Symbol::new("a")), Kind(PRIMITIVE.represented.app(*it)));
        binders.extend(representations.iter().map(of_kind));
        let variables: Vec<Type> = binders.iter().enumerate().map(bound).collect();
        let (fields, result) =
            (&variables[representations.len()..], constructor.apps(variables.clone()));
        let scheme = Scheme::new(&binders, &[], Type::functions(fields, result));
        ConstructorInfo::plain(name, scheme, fields, result, true)
    }

    fn plain(
        name: Global,
        scheme: Scheme,
        fields: &[Type],
        result: Type,
        is_only: bool,
    ) -> ConstructorInfo {
        ConstructorInfo {
            name,
            scheme,
            signature: scheme.to_type(),
            parameters: scheme.binders().len(),
            datatype_predicates: 0,
            fields: fields.iter().map(|&ty| FieldInfo { label: None, strict: false, ty }).collect(),
            result,
            is_only,
        }
    }
}

#[derive(Clone, Default)]
struct Tables {
    values: Map<Symbol, Type>,
    types: Map<Symbol, Arc<TypeInfo>>,
    constructors: Map<Symbol, Arc<ConstructorInfo>>,
    /// For a field label, the constructors that have it.
    fields: Map<Symbol, Arc<[Arc<ConstructorInfo>]>>,
    /// For a class, its families.
    associated: Map<Symbol, Vec<Global>>,
    data_instances: Vector<Arc<DataInstanceInfo>>,
}

impl Tables {
    /// A library's module is read in slices, and a later one has all that an earlier one has.
    fn len(&self) -> usize {
        self.values.len() + self.types.len() + self.constructors.len() + self.data_instances.len()
    }
}

/// The paper's assumptions and class environment, for everything at the top level. It is
/// persistent: a clone is a snapshot.
#[derive(Clone, Default)]
pub struct Environment {
    modules: Map<ModuleId, Tables>,
    pub(super) classes: ClassEnv,
}

impl Environment {
    pub fn merged(imports: &[&Environment]) -> Environment {
        let largest = imports.iter().max_by_key(|import| import.modules.len());
        let mut modules = largest.map(|import| import.modules.clone()).unwrap_or_default();
        let others =
            imports.iter().filter(|it| largest.is_none_or(|big| !it.modules.ptr_eq(&big.modules)));
        for (id, tables) in others.flat_map(|import| &import.modules) {
            if modules.get(id).is_none_or(|known| known.len() < tables.len()) {
                modules.insert(*id, tables.clone());
            }
        }
        let classes: Vec<&ClassEnv> = imports.iter().map(|import| &import.classes).collect();
        Environment { modules, classes: ClassEnv::merged(&classes) }
    }

    /// Without one module's declarations, as those of a boot file give way to the real ones.
    pub fn without(&self, module: ModuleId) -> Environment {
        Environment {
            modules: self.modules.without(&module),
            classes: self.classes.without(module),
        }
    }

    pub fn classes(&self) -> &ClassEnv {
        &self.classes
    }

    /// The type of a variable, method, field or data constructor.
    pub fn value(&self, name: Global) -> Option<Type> {
        let declared = |tables: &Tables| {
            let constructor = || Some(tables.constructors.get(&name.name)?.signature);
            tables.values.get(&name.name).copied().or_else(constructor)
        };
        let declared = self.modules.get(&name.module).and_then(declared);
        declared.or_else(|| Some(self.constructor(name)?.signature))
    }

    pub fn type_info(&self, name: Global) -> Option<&TypeInfo> {
        self.modules.get(&name.module)?.types.get(&name.name).map(Arc::as_ref)
    }

    /// The type that the name of a type constructor, synonym or class stands for.
    pub fn type_constructor(&self, name: Global) -> Option<Type> {
        if name.module != ModuleId::builtin() {
            return self.type_info(name).map(|info| info.constructor);
        }
        match name.name.as_str() {
            "[]" => Some(KNOWN.list),
            "->" => Some(KNOWN.arrow),
            "~" => Some(KNOWN.equality),
            "Row" => Some(Kind::row().0),
            "EmptyRow" => Some(Type::empty_row()),
            _ => {
                Type::unboxed_named(name).or_else(|| name.tuple_size().map(Type::tuple_constructor))
            }
        }
    }

    pub fn constructor(&self, name: Global) -> Option<Arc<ConstructorInfo>> {
        let known = self.modules.get(&name.module).and_then(|it| it.constructors.get(&name.name));
        let builtin =
            || (name.module == ModuleId::builtin()).then(|| ConstructorInfo::builtin(name));
        known.cloned().or_else(|| builtin().map(Arc::new))
    }

    pub fn family(&self, name: Global) -> Option<&FamilyInfo> {
        if let Definition::Family(info) = &self.type_info(name)?.definition {
            Some(info)
        } else {
            None
        }
    }

    /// The families of a class.
    pub fn associated(&self, class: Global) -> Vec<Global> {
        let known = self.modules.get(&class.module).and_then(|it| it.associated.get(&class.name));
        known.cloned().unwrap_or_default()
    }

    /// The instances of a data family, in no order.
    pub fn data_instances(&self, family: Global) -> impl Iterator<Item = &DataInstanceInfo> {
        let all = self.modules.values().flat_map(|tables| &tables.data_instances);
        all.map(Arc::as_ref).filter(move |it| it.head.body().constructor() == Some(family))
    }

    /// The constructors that have this field.
    pub(super) fn field(&self, label: Global) -> Option<Arc<[Arc<ConstructorInfo>]>> {
        self.modules.get(&label.module)?.fields.get(&label.name).cloned()
    }

    /// Stores the built-in constructors that programs use most, so they are not built at each use.
    pub(super) fn remember_builtins(&mut self) {
        if !self.modules.contains_key(&ModuleId::builtin()) {
            for name in ["[]", ":", "()", "(,)"] {
                self.add_constructor(Arc::new(ConstructorInfo::builtin(Global::builtin(name))));
            }
        }
    }

    fn tables(&mut self, module: ModuleId) -> &mut Tables {
        self.modules.entry(module).or_default()
    }

    pub(super) fn add_value(&mut self, name: Global, ty: Type) {
        self.tables(name.module).values.insert(name.name, ty);
    }

    pub(super) fn add_type(&mut self, name: Global, constructor: Type, definition: Definition) {
        let info = Arc::new(TypeInfo { constructor, definition });
        self.tables(name.module).types.insert(name.name, info);
    }

    pub(super) fn add_associated(&mut self, class: Global, family: Global) {
        let families = self.tables(class.module).associated.entry(class.name).or_default();
        if !families.contains(&family) {
            families.push(family);
        }
    }

    /// Gives an associated family its default, unless it has one.
    pub(super) fn set_default(&mut self, family: Global, default: Type) -> bool {
        let (Some(mut info), Some(constructor)) =
            (self.family(family).cloned(), self.type_constructor(family))
        else {
            return true;
        };
        let is_first =
            info.association.as_mut().is_none_or(|it| it.default.replace(default).is_none());
        if is_first {
            self.add_type(family, constructor, Definition::Family(info));
        }
        is_first
    }

    pub(super) fn add_data_instance(&mut self, module: ModuleId, info: DataInstanceInfo) {
        self.tables(module).data_instances.push_back(Arc::new(info));
    }

    pub(super) fn add_constructor(&mut self, info: Arc<ConstructorInfo>) {
        self.tables(info.name.module).constructors.insert(info.name.name, info);
    }

    pub(super) fn add_field(&mut self, label: Global, owners: Vec<Arc<ConstructorInfo>>) {
        self.tables(label.module).fields.insert(label.name, owners.into());
    }
}
