//! The paper's `ClassEnv`, as a persistent value: a clone is a snapshot.

use super::index::{Parts, Search, Tree};
use crate::base::persistent::{Map, Set, Vector};
use crate::base::{Extension, Few, Global, Language, ModuleId};
use crate::classes::{
    Axiom, Class, ClassId, Data, DataEntry, DataType, DataTypes, Dependency, Derive, Deriving,
    Families, Family, Inst,
};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::sync::{Arc, OnceLock};

/// The instances that one module gives one class. They are indexed when first searched.
struct Shelf {
    instances: Vec<Inst>,
    by_head: OnceLock<Tree>,
    by_dependency: OnceLock<Vec<Tree>>,
}

impl Shelf {
    fn tree(&self, dependency: Option<Dependency>) -> Option<&Tree> {
        let build = |dependency: Option<Dependency>| {
            let mut tree = Tree::default();
            for &instance in &self.instances {
                match dependency {
                    Some(dependency) => tree.insert(instance, &dependency.from(instance.pattern())),
                    None => tree.insert(instance, &instance.pattern().0.all_arguments()),
                }
            }
            tree
        };
        let Some(Dependency { class, index }) = dependency else {
            return Some(self.by_head.get_or_init(|| build(None)));
        };
        self.by_dependency
            .get_or_init(|| class.dependencies().map(Some).map(build).collect())
            .get(index)
    }
}

/// A module's instances and derivings, faulty ones included, for listing its facts.
#[derive(Default)]
pub(crate) struct Source {
    pub instances: Vec<Inst>,
    pub derivings: Vec<(Inst, Deriving)>,
}

impl Source {
    pub fn derives(&self) -> Vec<Derive<'_>> {
        self.derivings
            .iter()
            .map(|(instance, declared)| Derive { instance: *instance, declared })
            .collect()
    }
}

/// A module's families, equations and data types.
#[derive(Clone, Default)]
pub(crate) struct OwnTypes {
    families: Vec<Arc<Family>>,
    pub equations: Vec<Axiom>,
    data: Vec<Arc<DataEntry>>,
}

impl OwnTypes {
    pub fn is_empty(&self) -> bool {
        self.families.is_empty() && self.equations.is_empty() && self.data.is_empty()
    }

    pub fn data(&self) -> impl Iterator<Item = Data<'_>> {
        self.data.iter().map(|entry| Data(entry))
    }

    pub fn data_instances(&self) -> impl Iterator<Item = Data<'_>> {
        self.data().filter(|data| data.is_instance())
    }

    fn has_own_family_instances(&self) -> bool {
        self.equations.first().is_some_and(|it| !it.location.module.is_library())
            || self.data_instances().any(|data| !data.is_from_library())
    }
}

/// What one module adds.
pub(crate) struct Layer {
    pub classes: Vec<ClassId>,
    shelves: Vec<(Global, Arc<Shelf>)>,
    pub language: Arc<Language>,
    pub types: Arc<OwnTypes>,
    pub source: OnceLock<Source>,
}

impl Layer {
    pub fn module(&self) -> Option<ModuleId> {
        let of_instance = || Some(self.source.get()?.instances.first()?.module());
        let of_types = || {
            let data = self.types.data().map(Data::location);
            let families = self.types.families.iter().map(|family| family.location);
            let equations = self.types.equations.iter().map(|equation| equation.location);
            data.chain(families).chain(equations).next().map(|location| location.module)
        };
        self.classes.first().map(|class| class.module()).or_else(of_instance).or_else(of_types)
    }
}

/// The classes and instances of a module and of all that it imports.
#[derive(Clone, Default)]
pub struct ClassEnv {
    layers: Vector<Arc<Layer>>,
    /// The addresses of the layers, by which a module that is imported twice is known.
    included: Set<usize>,
    classes: Map<Global, ClassId>,
    shelves: Map<Global, Arc<[Arc<Shelf>]>>,
    /// The extensions that are on in any module with instances.
    extensions: Arc<Vec<Extension>>,
    pub(crate) has_dependencies: bool,
    /// Whether a module outside the libraries has an equation or a data instance.
    pub(crate) has_own_family_instances: bool,
    pub(crate) families: Families,
    pub(crate) data: DataTypes,
    /// The types of the module being declared, which no layer holds yet.
    pub(crate) own_types: Arc<OwnTypes>,
    /// Whether a constructor or a field is in scope. With no scope, all are.
    pub(crate) scope: Option<Arc<dyn Fn(Global) -> bool + Send + Sync>>,
}

impl ClassEnv {
    pub(crate) fn merged(parts: &[&ClassEnv]) -> ClassEnv {
        let Some(largest) = parts.iter().max_by_key(|part| part.layers.len()) else {
            return ClassEnv::default();
        };
        let mut merged = ClassEnv { scope: None, ..ClassEnv::clone(largest) };
        for part in parts.iter().filter(|part| !std::ptr::eq(**part, *largest)) {
            part.layers.iter().for_each(|layer| merged.include(layer));
        }
        merged
    }

    /// The types of each module that the largest of `parts` lacks.
    pub(crate) fn beyond_largest<'a>(parts: &[&'a ClassEnv]) -> impl Iterator<Item = &'a OwnTypes> {
        let largest = parts.iter().copied().max_by_key(|part| part.layers.len());
        let others =
            parts.iter().filter(move |part| largest.is_some_and(|it| !std::ptr::eq(it, **part)));
        let mut seen = FxHashSet::default();
        let is_new = move |layer: &&Arc<Layer>| {
            let address = Arc::as_ptr(layer).addr();
            largest.is_some_and(|it| !it.included.contains(&address)) && seen.insert(address)
        };
        others.flat_map(|part| &part.layers).filter(is_new).map(|layer| &*layer.types)
    }

    /// The environment without what `module` declares.
    pub(crate) fn without(&self, module: ModuleId) -> ClassEnv {
        let mut rest = ClassEnv::default();
        let others = self.layers.iter().filter(|layer| layer.module() != Some(module));
        others.for_each(|layer| rest.include(layer));
        rest
    }

    pub(crate) fn class(&self, name: Global) -> Option<&Arc<Class>> {
        self.class_id(name).map(ClassId::declared)
    }

    pub(crate) fn class_id(&self, name: Global) -> Option<ClassId> {
        self.classes.get(&name).copied()
    }

    /// Every class, imported ones first and then in source order.
    pub(crate) fn classes(&self) -> impl Iterator<Item = ClassId> {
        self.layers.iter().flat_map(|layer| layer.classes.iter().copied())
    }

    /// The paper's `insts`.
    pub(crate) fn instances(&self, class: Global) -> impl Iterator<Item = Inst> {
        self.shelves_of(class).iter().flat_map(|shelf| shelf.instances.iter().copied())
    }

    pub(crate) fn layers(&self) -> impl DoubleEndedIterator<Item = &Layer> {
        self.layers.iter().map(|layer| &**layer)
    }

    /// More than that of any environment that this one extends.
    pub(crate) fn height(&self) -> usize {
        self.layers.len()
    }

    pub(crate) fn add_family(&mut self, family: Family) {
        let family = Arc::new(family);
        Arc::make_mut(&mut self.own_types).families.push(family.clone());
        self.families.add(family);
    }

    pub(crate) fn add_equation(&mut self, equation: Axiom) {
        let equation = equation.expanded();
        Arc::make_mut(&mut self.own_types).equations.push(equation);
        self.families.add_equation(equation);
    }

    pub(crate) fn add_data(&mut self, data: DataType) {
        let data = Arc::new(DataEntry::new(data));
        Arc::make_mut(&mut self.own_types).data.push(data.clone());
        self.data.add(data);
    }

    pub(crate) fn uses(&self, extension: Extension) -> bool {
        self.extensions.contains(&extension)
    }

    /// The environment with one more module's declarations, which are not checked here.
    pub(crate) fn with(
        &self,
        classes: &[ClassId],
        instances: &[Inst],
        language: &Arc<Language>,
    ) -> ClassEnv {
        let mut by_class = IndexMap::<Global, Vec<Inst>, FxBuildHasher>::default();
        for &instance in instances {
            if let Some(class) = instance.pattern().class() {
                by_class.entry(class).or_default().push(instance);
            }
        }
        let shelf = |(class, instances)| {
            let (by_head, by_dependency) = Default::default();
            (class, Arc::new(Shelf { instances, by_head, by_dependency }))
        };
        let shelves = by_class.into_iter().map(shelf).collect();
        let mut extended = self.clone();
        let (classes, language) = (classes.to_vec(), language.clone());
        let (types, source) = (std::mem::take(&mut extended.own_types), OnceLock::new());
        extended.include_classes(&Arc::new(Layer { classes, shelves, language, types, source }));
        extended
    }

    /// The instances of `class` that may fit `arguments`, where `None` fits anything. With a
    /// dependency, the arguments are its determining ones.
    pub(crate) fn search(
        &self,
        class: Option<Global>,
        dependency: Option<Dependency>,
        search: Search,
        mut arguments: Parts,
    ) -> impl Iterator<Item = Inst> + use<'_> {
        arguments.reverse();
        let mut found = Few::new();
        let shelves = class.map_or(&[][..], |class| self.shelves_of(class));
        for tree in shelves.iter().filter_map(|shelf| shelf.tree(dependency)) {
            tree.find(search, &mut arguments, &mut found);
        }
        found.into_iter().flatten().copied()
    }

    fn shelves_of(&self, class: Global) -> &[Arc<Shelf>] {
        self.shelves.get(&class).map_or(&[], |shelves| shelves)
    }

    fn include(&mut self, layer: &Arc<Layer>) {
        if self.included.contains(&Arc::as_ptr(layer).addr()) {
            return;
        }
        self.include_classes(layer);
        layer.types.families.iter().for_each(|family| self.families.add(family.clone()));
        layer.types.equations.iter().for_each(|equation| self.families.add_equation(*equation));
        layer.types.data.iter().for_each(|data| self.data.add(data.clone()));
    }

    fn include_classes(&mut self, layer: &Arc<Layer>) {
        self.included.insert(Arc::as_ptr(layer).addr());
        self.layers.push_back(layer.clone());
        self.classes.extend(layer.classes.iter().map(|class| (class.name(), *class)));
        self.has_dependencies |= layer.classes.iter().any(|it| it.dependencies().next().is_some());
        self.has_own_family_instances |= layer.types.has_own_family_instances();
        for (class, shelf) in &layer.shelves {
            let shelves = self.shelves_of(*class).iter().chain([shelf]).cloned().collect();
            self.shelves.insert(*class, shelves);
        }
        for &extension in layer.language.extensions() {
            if !self.uses(extension) {
                Arc::make_mut(&mut self.extensions).push(extension);
            }
        }
    }
}
