//! What is known of the top-level entities of a module and of all the modules below it.

use crate::base::persistent::Map;
use crate::base::{Global, ModuleId, Symbol};
use crate::classes::ClassEnv;
use crate::types::{Binder, KNOWN, Kind, Scheme, Type};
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
    /// The scheme's binders are the parameters, and its body is the right-hand side.
    Synonym {
        scheme: Scheme,
        uses_all_parameters: bool,
    },
    Class,
}

pub struct ConstructorInfo {
    pub name: Global,
    /// The constructor as a function. The binders are the data type's parameters and then the
    /// existentials; the context is the datatype context and then the constructor's own.
    pub scheme: Scheme,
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
        ConstructorInfo {
            name,
            scheme: Scheme::new(&binders, &[], Type::functions(&arguments, result)),
            parameters,
            datatype_predicates: 0,
            fields: arguments
                .iter()
                .map(|&ty| FieldInfo { label: None, strict: false, ty })
                .collect(),
            result,
            is_only: name.tuple_size().is_some(),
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
        for (id, tables) in imports.iter().flat_map(|import| &import.modules) {
            if !modules.contains_key(id) {
                modules.insert(*id, tables.clone());
            }
        }
        let classes: Vec<&ClassEnv> = imports.iter().map(|import| &import.classes).collect();
        Environment { modules, classes: ClassEnv::merged(&classes) }
    }

    pub fn classes(&self) -> &ClassEnv {
        &self.classes
    }

    /// The type of a variable, method, field or data constructor.
    pub fn value(&self, name: Global) -> Option<Type> {
        let variable = || self.modules.get(&name.module)?.values.get(&name.name).copied();
        variable().or_else(|| Some(self.constructor(name)?.scheme.to_type()))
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
            _ => name.tuple_size().map(Type::tuple_constructor),
        }
    }

    pub fn constructor(&self, name: Global) -> Option<Arc<ConstructorInfo>> {
        let known = self.modules.get(&name.module).and_then(|it| it.constructors.get(&name.name));
        let builtin =
            || (name.module == ModuleId::builtin()).then(|| ConstructorInfo::builtin(name));
        known.cloned().or_else(|| builtin().map(Arc::new))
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

    pub(super) fn add_constructor(&mut self, info: Arc<ConstructorInfo>) {
        self.tables(info.name.module).constructors.insert(info.name.name, info);
    }

    pub(super) fn add_field(&mut self, label: Global, owners: Vec<Arc<ConstructorInfo>>) {
        self.tables(label.module).fields.insert(label.name, owners.into());
    }
}
