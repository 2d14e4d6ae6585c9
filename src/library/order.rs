//! The order in which to check the types of many modules, which may mention each other.

use crate::base::Global;
use crate::resolve::Namespace;
use crate::syntax::ast::{TypeBody, TypeDecl};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

/// A name in the text, with where it starts.
pub type Mention = (u32, Namespace, Global);

/// The indices of `types` in groups, as [`crate::syntax::ast::Module::type_groups`] has them.
/// `lines` are the starts of the lines: a class shares one with its families.
pub fn type_groups(types: &[TypeDecl], lines: &[u32], mentions: &[Mention]) -> Vec<Vec<usize>> {
    let line_at = |offset: u32| lines.partition_point(|&start| start <= offset);
    let (mut places, mut first_on_line) = (FxHashMap::default(), FxHashMap::default());
    let mut edges = Vec::new();
    for (place, decl) in types.iter().enumerate() {
        let first = *first_on_line.entry(line_at(decl.name.span.start)).or_insert(place);
        edges.extend([(first, place), (place, first)]);
        places.extend(decl.name.global().map(|name| ((Namespace::Type, name), place)));
        if let TypeBody::Data(data) = &decl.body {
            let constructors = data.constructors.iter().filter_map(|it| it.name.global());
            places.extend(constructors.map(|name| ((Namespace::Value, name), place)));
        }
    }
    edges.extend(mentions.iter().filter_map(|&(offset, namespace, name)| {
        Some((*first_on_line.get(&line_at(offset))?, *places.get(&(namespace, name))?))
    }));

    let is_synonym = |place: usize| matches!(types[place].body, TypeBody::Synonym(_));
    let between_synonyms =
        edges.iter().filter(|&&(user, used)| is_synonym(user) && is_synonym(used));
    let mut rank = vec![0; types.len()];
    for (position, place) in
        components(types.len(), between_synonyms).concat().into_iter().enumerate()
    {
        rank[place] = if is_synonym(place) { types.len() + position } else { place };
    }
    let mut groups = components(types.len(), edges.iter());
    groups.iter_mut().for_each(|group| group.sort_by_key(|&place| rank[place]));
    groups
}

/// Each component comes after those that it has edges to.
fn components<'a>(
    count: usize,
    edges: impl Iterator<Item = &'a (usize, usize)>,
) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, count);
    let nodes: Vec<NodeIndex> = (0..count).map(|_| graph.add_node(())).collect();
    graph.extend_with_edges(edges.map(|&(user, used)| (nodes[user], nodes[used])));
    let indices = |component: Vec<NodeIndex>| component.into_iter().map(NodeIndex::index).collect();
    kosaraju_scc(&graph).into_iter().map(indices).collect()
}
