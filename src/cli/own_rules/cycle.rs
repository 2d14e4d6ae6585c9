//! Finds the premise that closes a cycle through a negation. `ascent` refuses such a cycle, but
//! points at whichever of its negations it meets first, which is mostly a shipped one.

use super::program::{RuleText, joined};
use crate::RuleSet;
use crate::query::facts::rule_text::{RuleSource, sources};
use crate::report::Message;
use indexmap::IndexMap;

/// A rule with this premise adds to this head.
#[derive(Clone, Copy)]
struct Edge<'a> {
    premise: &'a str,
    head: &'a str,
    is_negative: bool,
}

fn edges<'a>(source: &RuleSource<'a>) -> Vec<Edge<'a>> {
    let mut edges = Vec::new();
    for statement in &source.statements {
        for (premise, is_negative) in statement.premises() {
            edges.extend(statement.heads().into_iter().map(|head| Edge {
                premise,
                head,
                is_negative,
            }));
        }
    }
    edges
}

/// The relations on the shortest way from the head of `edge` back to its premise, if a negation
/// lies on that way or on `edge`.
fn way_back<'a>(edge: Edge<'a>, all: &[Edge<'a>]) -> Option<Vec<&'a str>> {
    let mut ways = IndexMap::from([((edge.head, edge.is_negative), vec![edge.head])]);
    for next in 0.. {
        let (&(relation, is_negated), way) = ways.get_index(next)?;
        let way = way.clone();
        if relation == edge.premise && is_negated {
            return Some(way);
        }
        for step in all.iter().filter(|step| step.premise == relation) {
            let longer = || [&way[..], &[step.head]].concat();
            ways.entry((step.head, is_negated || step.is_negative)).or_insert_with(longer);
        }
    }
    None
}

pub fn blame(rules: &RuleText) -> Option<Message> {
    let mut all = sources(rules.text());
    let own = all.len();
    all.extend(RuleSet::default().files().iter().flat_map(|file| sources(file.text)));
    let mut cycles = Vec::new();
    for source in &all[..own] {
        for program in joined(source) {
            let members = all.iter().filter(|other| joined(other).contains(&program));
            let graph: Vec<Edge<'_>> = members.flat_map(edges).collect();
            cycles.extend(
                edges(source).into_iter().filter_map(|it| Some((it, way_back(it, &graph)?))),
            );
        }
    }
    let (Edge { premise, head, .. }, way) =
        cycles.into_iter().min_by_key(|(edge, way)| (way.len(), !edge.is_negative))?;
    let title = format!(
        "a rule for `{head}` cannot read `{premise}` here: that closes a cycle through a negation"
    );
    let way = format!("each of these depends on the one before: {}, {head}", way.join(", "));
    Some(rules.error(premise, title).note(way).note("such rules cannot be stratified"))
}
