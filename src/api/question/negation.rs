//! `not GOAL` in a query. The rules answer the rest, and then that goal for each answer.

use super::phrasing::Phrased;
use crate::api::Session;
use crate::base::{Span, Symbol};
use crate::infer::Query;
use crate::query::{Proof, Verdict};
use crate::report::{Message, Report};
use crate::types::{Has, Pred, Printer, Rigid, Shape, Type};

/// The most answers that are tried for each one that is asked for.
const TRIED_FOR_EACH: usize = 100;
/// Variables in answers are numbered from here, above those that a query can have.
const FIRST_VARIABLE: u32 = 1 << 30;

/// A query, apart from the conjunctions that must not hold.
pub struct Negating {
    query: Query,
    negated: Vec<Vec<Pred>>,
}

impl Negating {
    /// `whole` has every goal of `phrased`, negated or not.
    pub fn new(session: &Session, phrased: &Phrased, whole: Query) -> Result<Negating, Report> {
        let mut rest = whole.goals.iter().copied();
        let (mut goals, mut negated) = (Vec::new(), Vec::new());
        for (goal, is_negated) in &phrased.goals {
            // A synonym may stand for several predicates.
            let count = session.query(&Phrased::new(goal).text)?.value.1.goals.len();
            let preds: Vec<Pred> = rest.by_ref().take(count).collect();
            if *is_negated { negated.push(preds) } else { goals.extend(preds) }
        }
        goals.extend(rest);
        let is_bound = |unknown| goals.iter().chain(&whole.givens).any(|it| it.0.mentions(unknown));
        let free = whole.unknowns.iter().find(|(_, unknown)| !is_bound(*unknown));
        if let Some((name, _)) = free.filter(|_| !negated.is_empty()) {
            let start = phrased.text.find(name.as_str()).unwrap_or(0);
            let message = only_negated(name.as_str(), start);
            return Err(session.malformed(&phrased.text, message));
        }
        Ok(Negating { query: Query { goals, ..whole }, negated })
    }

    pub fn prove(&self, session: &Session, limit: usize) -> Proof {
        let proof = |limit| session.question(&self.query, |question| question.prove(limit));
        if self.negated.is_empty() {
            return proof(limit);
        }
        if self.query.unknowns.is_empty() {
            return self.without_unknowns(session, proof(limit));
        }
        let most = limit.max(Session::ANSWERS).saturating_mul(TRIED_FOR_EACH);
        let mut tried = limit.saturating_add(1).saturating_mul(2);
        let mut verdicts = Vec::new();
        loop {
            let found = proof(tried);
            let Some(solutions) = &found.solutions else { return found };
            verdicts.clear();
            let mut kept = 0;
            for values in &solutions.values {
                verdicts.push(self.verdict(session, values));
                kept += usize::from(verdicts.last() == Some(&Verdict::Yes));
                if kept > limit {
                    break;
                }
            }
            if kept > limit || solutions.answers.len() < tried || tried >= most {
                return self.filtered(session, found, &verdicts, limit);
            }
            tried = tried.saturating_mul(4).min(most);
        }
    }

    /// Whether each negated conjunction is `no`, with these values for the unknowns.
    fn verdict(&self, session: &Session, values: &[Type]) -> Verdict {
        let opposed = |goals: &Vec<Pred>| self.prove_with(session, goals, values).answer;
        let verdicts: Vec<Verdict> = self.negated.iter().map(opposed).collect();
        match [Verdict::Yes, Verdict::Unknown].map(|it| verdicts.contains(&it)) {
            [true, _] => Verdict::No,
            [_, true] => Verdict::Unknown,
            _ => Verdict::Yes,
        }
    }

    /// A variable in a value stands for any type, as one in a query does.
    fn prove_with(&self, session: &Session, goals: &[Pred], values: &[Type]) -> Proof {
        let variables: Vec<Type> = values.iter().flat_map(|it| it.variables(Has::META)).collect();
        let rigid = |meta: Type| {
            let number = variables.iter().position(|it| *it == meta).unwrap_or(0) as u32;
            Shape::Rigid(Rigid::new(FIRST_VARIABLE + number, 0, Symbol::new("t")))
        };
        let value = |meta: Type| {
            let position = self.query.unknowns.iter().position(|(_, unknown)| *unknown == meta);
            position.and_then(|at| values.get(at)).map_or(meta, |it| it.rename(Has::META, rigid))
        };
        let put =
            |preds: &[Pred]| preds.iter().map(|it| Pred(it.0.replace(Has::META, value))).collect();
        let query =
            Query { givens: put(&self.query.givens), goals: put(goals), unknowns: Vec::new() };
        session.question(&query, |question| question.prove(1))
    }

    fn without_unknowns(&self, session: &Session, mut proof: Proof) -> Proof {
        for goals in &self.negated {
            let opposite = self.prove_with(session, goals, &[]).answer;
            let shown = Printer::default().show_context(goals);
            let shown = if goals.len() == 1 { format!("({shown})") } else { shown };
            let outcome = match opposite {
                Verdict::No => "holds, since the answer for its goal is no",
                Verdict::Yes => "fails, since its goal holds",
                Verdict::Unknown => "is unknown, since the search for its goal passed a limit",
            };
            proof.notes.push(format!("`not {shown}` {outcome}"));
            match (opposite, proof.answer) {
                (Verdict::Yes, _) => (proof.answer, proof.remedy) = (Verdict::No, None),
                (Verdict::Unknown, Verdict::Yes) => proof.answer = Verdict::Unknown,
                _ => {}
            }
        }
        proof
    }

    /// `found`, with only the answers whose verdict is yes, and with the proof of the first.
    fn filtered(
        &self,
        session: &Session,
        found: Proof,
        verdicts: &[Verdict],
        limit: usize,
    ) -> Proof {
        let Some(mut solutions) = found.solutions.clone().filter(|_| !verdicts.is_empty()) else {
            return found;
        };
        let tried = solutions.answers.len();
        let kept: Vec<usize> =
            (0..verdicts.len()).filter(|at| verdicts[*at] == Verdict::Yes).collect();
        let first = kept.first().map(|at| &solutions.values[*at]);
        let mut proof = first.map_or(found, |it| self.prove_with(session, &self.query.goals, it));
        let is_cut_short = kept.len() <= limit && !solutions.complete;
        if is_cut_short && solutions.stopped_by.is_none() {
            proof
                .notes
                .push(format!("`not` was tried on the first {tried} answers; --limit raises that"));
        }
        let undecided = verdicts.iter().filter(|it| **it == Verdict::Unknown).count();
        if undecided > 0 {
            proof.notes.push(format!(
                "`not` is unknown for {undecided} of the answers, which are left out"
            ));
        }
        proof.answer = match kept.len() {
            0 if is_cut_short || undecided > 0 => Verdict::Unknown,
            0 => Verdict::No,
            _ => Verdict::Yes,
        };
        solutions.complete &= kept.len() <= limit && undecided == 0;
        solutions.stopped_by = solutions.stopped_by.filter(|_| kept.len() <= limit);
        let shown = || kept.iter().take(limit);
        solutions.answers = shown().map(|at| solutions.answers[*at].clone()).collect();
        solutions.values = shown().map(|at| solutions.values[*at].clone()).collect();
        Proof { solutions: Some(solutions), ..proof }
    }
}

/// For the unknown `name`, at `start`.
pub fn only_negated(name: &str, start: usize) -> Message {
    let span = Span::new(start as u32, (start + name.len()) as u32);
    Message::error("unbound-type-variable", span, format!("nothing gives `{name}` a value"))
        .label("this only filters")
        .note("each unknown must stand in some part of the query that has no `not`")
}
