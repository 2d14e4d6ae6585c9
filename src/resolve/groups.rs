//! Dependency analysis (Report 4.5.1).

use crate::syntax::ast::Group;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::DfsPostOrder;

/// The strongly connected components of `0..count`, each after those that it uses and otherwise
/// in source order. An edge leads from a user to what it uses. The edges are left sorted.
pub(super) fn dependency_groups(count: usize, edges: &mut Vec<(usize, usize)>) -> Vec<Group> {
    edges.sort_unstable();
    edges.dedup();
    if edges.iter().all(|(user, used)| used < user) {
        return (0..count).map(|only| Group { members: vec![only], recursive: false }).collect();
    }
    if count == 1 {
        return vec![Group { members: vec![0], recursive: true }];
    }
    let mut graph = DiGraph::<(), ()>::with_capacity(count, edges.len());
    let nodes: Vec<NodeIndex> = (0..count).map(|_| graph.add_node(())).collect();
    graph.extend_with_edges(edges.iter().map(|&(user, used)| (nodes[user], nodes[used])));

    let finished = finishing_order(&graph);
    let mut components = kosaraju_scc(&graph);
    components.sort_by_cached_key(|nodes| nodes.iter().map(|node| finished[node.index()]).max());
    let group = |nodes: Vec<NodeIndex>| {
        let mut members: Vec<usize> = nodes.into_iter().map(NodeIndex::index).collect();
        members.sort_unstable();
        let recursive = match members[..] {
            [only] => edges.binary_search(&(only, only)).is_ok(),
            _ => true,
        };
        Group { members, recursive }
    };
    components.into_iter().map(group).collect()
}

/// For each node, when a depth-first search from each node in turn is done with it.
fn finishing_order(graph: &DiGraph<(), ()>) -> Vec<usize> {
    let (mut finished, mut clock) = (vec![0; graph.node_count()], 0);
    let mut search = DfsPostOrder::empty(graph);
    for start in graph.node_indices() {
        search.move_to(start);
        while let Some(node) = search.next(graph) {
            clock += 1;
            finished[node.index()] = clock;
        }
    }
    finished
}

#[cfg(test)]
mod tests {
    use super::*;

    fn groups(count: usize, edges: &[(usize, usize)]) -> Vec<(Vec<usize>, bool)> {
        let groups = dependency_groups(count, &mut edges.to_vec());
        groups.into_iter().map(|group| (group.members, group.recursive)).collect()
    }

    #[test]
    fn a_group_follows_what_it_uses_and_keeps_source_order_otherwise() {
        let found = groups(5, &[(0, 4), (0, 3), (3, 1), (1, 3), (2, 2)]);
        let expected = [(vec![1, 3], true), (vec![4], false), (vec![0], false), (vec![2], true)];
        assert_eq!(found, expected);
    }

    #[test]
    fn a_long_cycle_needs_no_stack() {
        let count = 100_000;
        let ring: Vec<_> = (0..count).map(|node| (node, (node + 1) % count)).collect();
        assert_eq!(groups(count, &ring), [((0..count).collect(), true)]);
    }
}
