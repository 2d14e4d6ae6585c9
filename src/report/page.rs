//! Proofs and explanations as self-contained HTML pages.

use super::explanation::{Identity, identity};
use super::{Explanation, Use, printable, template};
use crate::program::Place;
use crate::query::{Assignment, Citation, Failure, Proof, Step};
use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, json};
use std::collections::VecDeque;

/// Browsers flatten what nests too deeply, so a proof goes on in a new tree below this depth.
const DEEPEST: usize = 24;
/// Steps below this depth start folded.
const DEEPEST_OPEN: usize = 6;
const LINES_OF_A_DECLARATION: usize = 8;
const LINES_OF_A_BINDING: usize = 400;

impl Proof {
    /// A page that needs no other file and no network, with `query` as its heading.
    pub fn to_html(&self, query: &str) -> String {
        let mut page = Page::default();
        let answer = |values: &Vec<Assignment>| {
            Vec::from_iter(values.iter().map(Assignment::to_string)).join(", ")
        };
        let solutions = self.solutions.as_ref();
        let values = json!({
            "title": printable(query.trim()),
            "verdict": self.answer,
            "answers": solutions.map(|it| it.answers.iter().map(answer).collect::<Vec<_>>()),
            "has_more": solutions.is_some_and(|it| !it.complete),
            "proof": page.proof(self),
            "has_failures": page.has_failures,
            "declarations": page.declarations(),
        });
        template::render("prove.html", &values)
    }
}

impl Explanation {
    /// A page that needs no other file and no network.
    pub fn to_html(&self) -> String {
        let mut page = Page::default();
        let groups = self.groups.iter().map(|group| {
            json!({"headline": group.headline(), "line": group.place.region.line, "remarks": group.remarks})
        });
        let mut uses = Vec::new();
        let mut failing_first = Vec::from_iter(self.uses.iter().enumerate());
        failing_first.sort_by_key(|(_, raised)| !fails(raised));
        for (id, raised) in failing_first {
            let steps = raised.steps.iter().map(|step| {
                let proof = step.proof.as_ref().map(|proof| page.proof(proof));
                json!({"event": step.event, "message": step.message, "proof": proof})
            });
            let (steps, region) = (Vec::from_iter(steps), raised.place.region);
            uses.push(
                json!({"id": id, "headline": raised.headline(), "at": region, "steps": steps}),
            );
        }
        let defaults = self
            .defaults
            .iter()
            .map(|it| json!({"headline": it.headline(), "attempts": it.attempts()}));
        let source = self.bindings.iter().flat_map(|place| place.lines()).take(LINES_OF_A_BINDING);
        let values = json!({
            "title": self.headline(),
            "verdict": if self.ok { "checks" } else { "fails" },
            "file": self.bindings.first().map(|place| printable(&place.file)),
            "source": numbered(source, &self.uses),
            "errors": Vec::from_iter(self.diagnostics.iter().map(ToString::to_string)),
            "groups": Vec::from_iter(groups),
            "uses": uses,
            "defaults": Vec::from_iter(defaults),
            "has_failures": page.has_failures,
            "declarations": page.declarations(),
        });
        template::render("explain.html", &values)
    }
}

/// What the proofs of one page share.
#[derive(Default)]
struct Page<'a> {
    proofs: usize,
    has_failures: bool,
    /// The declarations that steps link to, by their position as text.
    cited: IndexMap<(String, &'a str), &'a Place>,
    /// The anchors of the steps that are shown in full.
    anchors: FxHashMap<Identity, Value>,
}

/// A tree is a flat list of these, so that neither the template nor a drop recurses.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Row {
    /// A step whose premises follow, up to its `Close`.
    Open {
        step: Value,
        unfolded: bool,
    },
    Close,
    Leaf {
        step: Value,
    },
    /// A step that is shown in full elsewhere.
    Link {
        step: Value,
    },
}

impl<'a> Page<'a> {
    fn proof(&mut self, proof: &'a Proof) -> Value {
        self.proofs += 1;
        self.has_failures |= !proof.failures.is_empty();
        let failures = Vec::from_iter(proof.failures.iter().map(|it| self.failure(proof, it)));
        let remedy = proof.remedy.iter().map(ToString::to_string);
        let notes = Vec::from_iter(remedy.chain(proof.notes.iter().cloned()));
        json!({"rows": self.rows(proof), "failures": failures, "notes": notes})
    }

    fn failure(&mut self, proof: &'a Proof, failure: &'a Failure) -> Value {
        let above = failure.chain.iter().skip(1).filter_map(|&id| proof.steps.get(id));
        json!({
            "lines": Vec::from_iter(failure.to_string().lines().map(str::trim)),
            "chain": Vec::from_iter(above.map(|step| self.step(step))),
            "near_misses": Vec::from_iter(failure.near_misses.iter().map(|it| self.citation(it))),
        })
    }

    fn rows(&mut self, proof: &'a Proof) -> Vec<Row> {
        let (mut rows, mut shown) = (Vec::new(), vec![false; proof.steps.len()]);
        let mut trees = VecDeque::from_iter(proof.roots.iter().copied());
        // `None` closes the step that was opened last.
        let mut pending: Vec<Option<(usize, usize)>> = Vec::new();
        while let Some(next) = pending.pop().or_else(|| Some(Some((trees.pop_front()?, 0)))) {
            let Some((id, depth)) = next else {
                rows.push(Row::Close);
                continue;
            };
            let Some((found, shown)) = proof.steps.get(id).zip(shown.get_mut(id)) else { continue };
            let mut step = self.step(found);
            if let Some(identity) = identity(proof, found) {
                let first = self.anchors.entry(identity).or_insert_with(|| step["anchor"].clone());
                *shown |= *first != step["anchor"];
                step["anchor"] = first.clone();
            }
            if depth == DEEPEST && !*shown {
                trees.push_back(id);
            }
            if depth == DEEPEST || std::mem::replace(shown, true) {
                rows.push(Row::Link { step });
            } else if found.premises.is_empty() {
                rows.push(Row::Leaf { step });
            } else {
                rows.push(Row::Open { step, unfolded: depth < DEEPEST_OPEN || !found.holds });
                pending.push(None);
                pending.extend(found.premises.iter().rev().map(|&id| Some((id, depth + 1))));
            }
        }
        rows
    }

    fn step(&mut self, step: &'a Step) -> Value {
        let mut remarks = Vec::new();
        for learnt in &step.improvements {
            let text = format!("improved: `{}` is `{}`, by", learnt.left, learnt.right);
            remarks.push(json!({"text": text, "by": self.citation(&learnt.by)}));
        }
        for rewrite in &step.rewrites {
            let text = format!("rewrites `{}` to `{}`, by", rewrite.from, rewrite.to);
            remarks.push(json!({"text": text, "by": self.citation(&rewrite.by)}));
        }
        if step.more_rewrites > 0 {
            remarks.push(json!({"text": format!("… and {} more rewrites", step.more_rewrites)}));
        }
        for passed in &step.passed_over {
            let needs = passed.needs.as_ref().map(|premise| format!("for want of `{premise}`, "));
            let text = format!("{}passes over", needs.unwrap_or_default());
            remarks.push(json!({"text": text, "by": self.citation(&passed.candidate)}));
        }
        json!({
            "anchor": format!("step-{}-{}", self.proofs, step.id),
            "goal": step.goal,
            "rule": step.rule,
            "holds": step.holds,
            "by": step.by.as_ref().map(|by| self.citation(by)),
            "remarks": remarks,
        })
    }

    fn citation(&mut self, citation: &'a Citation) -> Value {
        let number = citation
            .place
            .as_ref()
            .map(|place| self.cited.insert_full((place.to_string(), &citation.text), place).0 + 1);
        json!({"text": citation.text, "number": number})
    }

    fn declarations(&self) -> Vec<Value> {
        let declaration = |((position, text), place): (&(String, &str), &&Place)| {
            let source = numbered(place.lines().take(LINES_OF_A_DECLARATION), &[]);
            json!({"text": text, "place": printable(position), "source": source})
        };
        self.cited.iter().map(declaration).collect()
    }
}

fn fails(raised: &Use) -> bool {
    raised.steps.iter().any(|step| step.event == "failed")
}

fn numbered<'a>(lines: impl Iterator<Item = (usize, &'a str)>, uses: &[Use]) -> Vec<Value> {
    const LONGEST_LINE: usize = 400;
    let shown = |(number, text): (usize, &str)| {
        let (kept, rest) = text.split_at(text.floor_char_boundary(LONGEST_LINE));
        let text = kept.to_owned() + if rest.is_empty() { "" } else { "…" };
        json!({"number": number, "pieces": pieces(number, &text, uses)})
    };
    lines.map(shown).collect()
}

/// A line, cut where uses begin and end. Of nested uses, the innermost has the text.
fn pieces(line: usize, text: &str, uses: &[Use]) -> Vec<Value> {
    let mut characters: Vec<(char, Option<usize>)> = text.chars().map(|it| (it, None)).collect();
    let mut here = Vec::from_iter(uses.iter().map(|raised| raised.place.region).enumerate());
    here.retain(|(_, region)| region.line == line);
    here.sort_by_key(|(_, it)| (it.column, std::cmp::Reverse((it.end_line, it.end_column))));
    for (id, region) in here {
        let end = if region.end_line == line { region.end_column - 1 } else { usize::MAX };
        characters.iter_mut().take(end).skip(region.column - 1).for_each(|it| it.1 = Some(id));
    }
    let piece = |run: &[(char, Option<usize>)]| {
        let text = String::from_iter(run.iter().map(|it| it.0));
        let text = Vec::from_iter(text.split('\t').map(printable)).join("\t");
        let raised =
            |id: usize| json!({"id": id, "title": uses[id].headline(), "fails": fails(&uses[id])});
        json!({"text": text, "use": run[0].1.map(raised)})
    };
    characters.chunk_by(|one, other| one.1 == other.1).map(piece).collect()
}
