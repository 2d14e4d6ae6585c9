//! The shape of the import graph: its separate programs, their order, and its cycles.

use super::ProgramError;
use super::unit::{Target, Unit};
use indexmap::IndexMap;
use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxHashMap, FxHashSet};

/// Splits a run into programs: units that imports or a package connect, each after those that it
/// imports. Each import cycle is reported once and then cut.
pub fn programs(units: &mut [Unit]) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = units.iter().map(|_| graph.add_node(())).collect();
    let (mut connected, mut packages) = (UnionFind::new(units.len()), FxHashMap::default());
    for (importer, unit) in units.iter().enumerate() {
        for imported in unit.imported_units() {
            graph.add_edge(nodes[importer], nodes[imported], ());
        }
        let first = unit.component().map(|it| *packages.entry(&it.description).or_insert(importer));
        for other in unit.imported_units().chain(unit.boots).chain(first) {
            connected.union(importer, other);
        }
    }
    let mut depths = vec![0; units.len()];
    for group in kosaraju_scc(&graph) {
        cut(&group, &graph, units);
        for index in group.iter().map(|node| node.index()) {
            let below = units[index].imported_units().map(|imported| depths[imported] + 1);
            depths[index] = below.max().unwrap_or(0);
        }
    }
    let mut programs: IndexMap<usize, Vec<usize>> = IndexMap::new();
    for index in (0..units.len()).filter(|&index| units[index].is_needed()) {
        programs.entry(connected.find_mut(index)).or_default().push(index);
    }
    programs.values_mut().for_each(|members| members.sort_by_key(|&index| depths[index]));
    programs.into_values().collect()
}

/// Breaks the imports inside a strongly connected group. The first of them gets the error.
fn cut(group: &[NodeIndex], graph: &DiGraph<(), ()>, units: &mut [Unit]) {
    let members: FxHashSet<usize> = group.iter().map(|node| node.index()).collect();
    let Some(&first) = group.iter().min() else { return };
    let Some(next) = units[first.index()].imported_units().find(|it| members.contains(it)) else {
        return;
    };
    let way_back = astar(graph, NodeIndex::new(next), |node| node == first, |_| 1, |_| 0);
    let way_back = way_back.map(|(_, path)| path).unwrap_or_default();
    let mut chain: Vec<_> = way_back.iter().map(|node| units[node.index()].name).collect();
    chain.rotate_right(way_back.len().min(1));
    for member in group {
        for (import, target) in &mut units[member.index()].imports {
            if let Target::Unit(imported) = *target
                && members.contains(&imported)
            {
                let is_reported = *member == first && imported == next;
                let error =
                    || ProgramError::ImportCycle { span: import.module.span, chain: chain.clone() };
                *target = Target::Broken(is_reported.then(error));
            }
        }
    }
}
