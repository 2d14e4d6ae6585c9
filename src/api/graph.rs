//! The class hierarchy of a session.

use super::{Answer, Session};
use crate::base::Global;
use crate::classes::{Class, ClassEnv};
use crate::report::{ClassNode, Hierarchy, Report};
use crate::types::Pred;
use indexmap::IndexSet;
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Reversed, Walker};
use rustc_hash::{FxBuildHasher, FxHashMap};

/// An edge leads from a class to a direct superclass.
type Graph = DiGraphMap<Global, (), FxBuildHasher>;

impl Session {
    /// The classes in scope with their superclasses; or, given a class, those above and below it.
    pub fn graph(&self, class: Option<&str>) -> Result<Answer<Hierarchy>, Report> {
        let Some(class) = class else { return Ok(self.answer(self.hierarchy(None), Vec::new())) };
        Ok(self.class_named(class)?.map(|(session, class)| session.hierarchy(Some(class))))
    }

    fn hierarchy(&self, focus: Option<Global>) -> Hierarchy {
        let classes = self.setting().environment.classes();
        let in_scope = self.scope().types().into_iter().map(|(_, name)| name);
        let graph =
            graph(classes, in_scope.filter(|&name| classes.class(name).is_some()).collect());
        let mut shown: IndexSet<Global> = match focus {
            None => graph.nodes().collect(),
            Some(class) => {
                let below = Dfs::new(Reversed(&graph), class).iter(Reversed(&graph));
                Dfs::new(&graph, class).iter(&graph).chain(below).collect()
            }
        };
        shown.sort();
        let mut namesakes = FxHashMap::<_, usize>::default();
        shown.iter().for_each(|class| *namesakes.entry(class.name).or_default() += 1);
        let spelling = |class: Global| match namesakes.get(&class.name) {
            Some(1) => class.to_string(),
            _ => format!("{}.{class}", class.module.name().trim_end_matches(".Core")),
        };
        let node = |&class: &Global| ClassNode {
            name: spelling(class),
            superclasses: graph
                .neighbors(class)
                .filter(|it| shown.contains(it))
                .map(spelling)
                .collect(),
            shipped: class.module.is_library(),
        };
        Hierarchy { classes: shown.iter().map(node).collect(), focus: focus.map(spelling) }
    }
}

fn graph(classes: &ClassEnv, mut pending: Vec<Global>) -> Graph {
    let mut graph = Graph::default();
    for &class in &pending {
        graph.add_node(class);
    }
    while let Some(class) = pending.pop() {
        for superclass in classes.class(class).into_iter().flat_map(|class| superclasses(class)) {
            if !graph.contains_node(superclass) {
                pending.push(superclass);
            }
            graph.add_edge(class, superclass, ());
        }
    }
    graph
}

fn superclasses(class: &Class) -> impl Iterator<Item = Global> {
    let conclusion = |pred: &Pred| pred.quantified().map_or(*pred, |scheme| Pred(scheme.body()));
    class.scheme.context().iter().filter_map(move |pred| conclusion(pred).class())
}
