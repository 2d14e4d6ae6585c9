//! What became of each predicate.

use super::Narrator;
use crate::base::Span;
use crate::infer::Cause;
use crate::query::{Proof, Verdict};
use crate::report::explanation::listed;
use crate::report::{Defaulting, Fate, Rejection, Use};
use crate::types::{Has, Pred, Type};
use rustc_hash::FxHashMap;

/// A larger binding gets its further steps without proofs.
const MOST_PROOFS: usize = 300;

const AMBIGUOUS: &str = "cannot be solved: nothing fixes its types";

impl Narrator<'_> {
    pub(super) fn raised(&mut self, span: Span, pred: Pred, cause: Cause) {
        let (shown, cause) = (self.naming.pred(pred), self.cause(span, cause));
        let place = self.story.source.place(span);
        let new = || Use { cause, place, predicates: Vec::new(), steps: Vec::new() };
        self.uses.entry(span).or_insert_with(new).predicates.push(shown);
        self.wanted_at.entry(pred).or_default().insert(span);
    }

    fn cause(&mut self, span: Span, cause: Cause) -> String {
        const LONGEST_QUOTED: usize = 30;
        let text = self.story.source.slice(span);
        let is_short = text.len() <= LONGEST_QUOTED && !text.contains('\n');
        match cause {
            Cause::Use(name) => format!("the use of `{name}`"),
            Cause::Literal if is_short => format!("the literal `{text}`"),
            Cause::Literal => "a literal".to_owned(),
            Cause::Negation => "a negation".to_owned(),
            Cause::NPlusK => "an n+k pattern".to_owned(),
            Cause::Syntax("type") if is_short => format!("the type of `{text}`"),
            Cause::Syntax(noun) => format!("the {noun}"),
            Cause::Range => "a range".to_owned(),
            Cause::Do => "a `do` block".to_owned(),
            Cause::FailingPattern => "a pattern that can fail".to_owned(),
            Cause::Annotation => "a type annotation".to_owned(),
            Cause::RecordUpdate => "a record update".to_owned(),
            Cause::Superclass(head) | Cause::Derived(head) => {
                format!("the instance `{}`", self.naming.pred(head))
            }
            Cause::DefaultMethod(name) => format!("the default for `{name}`"),
        }
    }

    pub(super) fn fate(&mut self, span: Span, event: &'static str, pred: Pred, what: &str) {
        self.fate_with(span, event, pred, what, None);
    }

    fn fate_with(
        &mut self,
        span: Span,
        event: &'static str,
        pred: Pred,
        what: &str,
        proof: Option<Proof>,
    ) {
        let predicate = self.naming.pred(pred);
        let message = format!("`{predicate}` {what}");
        self.wanted_at.entry(pred).or_default().insert(span);
        if let Some(raised) = self.uses.get_mut(&span)
            && raised.steps.iter().all(|earlier| earlier.message != message)
        {
            raised.steps.push(Fate { event, predicate, message, proof });
        }
    }

    pub(super) fn reduced(&mut self, span: Span, pred: Pred, givens: &[Pred], residue: &[Pred]) {
        let proof = self.proof(givens, residue, pred).filter(|it| it.answer == Verdict::Yes);
        let used = proof.iter().flat_map(|it| &it.steps).filter(|step| step.rule == "given");
        let used = Vec::from_iter(used.map(|step| &step.goal));
        let is_unified = pred.as_equality().is_some() && pred.0.has(Has::META) && proof.is_none();
        let (event, what) = match (residue, &used[..]) {
            ([], _) if is_unified => ("solved", "is solved by making its sides equal".to_owned()),
            ([], []) => ("solved", "holds".to_owned()),
            ([], [only]) if **only == self.naming.pred(pred) => ("solved", "is given".to_owned()),
            ([], _) => ("solved", format!("follows from {}", listed(&used))),
            _ => ("reduced", format!("is reduced to {}", listed(&self.naming.preds(residue)))),
        };
        self.fate_with(span, event, pred, &what, proof);
        for &left in residue {
            self.wanted_at.entry(left).or_default().insert(span);
            self.reduced_from.insert((span, left), (givens.to_vec(), pred));
        }
    }

    pub(super) fn failed(&mut self, span: Span, pred: Pred) {
        let open = open_heads(pred);
        if open.is_empty() {
            let (givens, goal) =
                self.reduced_from.remove(&(span, pred)).unwrap_or((Vec::new(), pred));
            let reasons = self.proof(&givens, &[], goal).filter(|it| it.answer != Verdict::Yes);
            return self.fate_with(span, "failed", pred, "cannot be solved", reasons);
        }
        self.fate(span, "failed", pred, AMBIGUOUS);
        // One error speaks for all the predicates on an ambiguous variable.
        let shares = |other: &Pred| open_heads(*other).iter().any(|head| open.contains(head));
        for other in Vec::from_iter(self.wanted_at.keys().copied().filter(shares)) {
            for span in self.wanted_at.swap_remove(&other).unwrap_or_default() {
                self.fate(span, "failed", other, AMBIGUOUS);
            }
        }
    }

    pub(super) fn implied(&mut self, span: Span, pred: Pred, context: &[Pred]) {
        let what =
            format!("is dropped, since `{}` implies it", self.naming.printer.show_context(context));
        let proof = self.proof(context, &[], pred).filter(|it| it.answer == Verdict::Yes);
        self.fate_with(span, "implied", pred, &what, proof);
    }

    /// The rules' derivation of the goal, with the `residue` taken for granted.
    fn proof(&mut self, givens: &[Pred], residue: &[Pred], goal: Pred) -> Option<Proof> {
        if self.proofs == MOST_PROOFS {
            return None;
        }
        self.proofs += 1;
        let residue: Vec<Pred> =
            residue.iter().map(|&left| self.naming.frozen(left).expand()).collect();
        let givens =
            givens.iter().map(|&given| self.naming.frozen(given)).chain(residue.clone()).collect();
        let mut proof = (self.prover)(givens, self.naming.frozen(goal));
        for step in proof.steps.iter_mut().filter(|step| residue.contains(&step.pred)) {
            step.rule = "remains";
        }
        Some(proof)
    }

    pub(super) fn defaulted(
        &mut self,
        variable: Type,
        predicates: &[Pred],
        rejected: &[(Type, Pred)],
        chosen: Type,
    ) {
        if self.defaults.contains_key(&variable) {
            return;
        }
        let rejection = |&(ty, pred): &(Type, Pred)| Rejection {
            ty: self.naming.printer.show(ty),
            fails: self.naming.pred(pred),
        };
        let defaulting = Defaulting {
            rejected: rejected.iter().map(rejection).collect(),
            variable: self.naming.printer.show(variable),
            predicates: self.naming.preds(predicates),
            chosen: self.naming.printer.show(chosen),
        };
        let what =
            format!("is defaulted: `{}` becomes `{}`", defaulting.variable, defaulting.chosen);
        for &pred in predicates {
            for span in self.wanted_at.swap_remove(&pred).unwrap_or_default() {
                self.fate(span, "defaulted", pred, &what);
            }
        }
        self.defaults.insert(variable, defaulting);
    }

    /// The driver follows only the first of two equal predicates, and none whose types an error
    /// has spoilt.
    pub(super) fn tie_loose_ends(&mut self, ok: bool) {
        let is_open = |raised: &Use| raised.steps.last().is_none_or(|it| it.event == "deferred");
        let mut followed = FxHashMap::default();
        for raised in self.uses.values().filter(|raised| !is_open(raised)) {
            for step in &raised.steps {
                followed.entry(step.predicate.clone()).or_insert(raised.place.region);
            }
        }
        let end = |predicate: &String| {
            let (event, what) = match followed.get(predicate) {
                Some(at) => (
                    "repeated",
                    format!("is wanted at {}:{} too, and is dealt with there", at.line, at.column),
                ),
                None if ok => return None,
                None => ("abandoned", "is left undecided, because of an error".to_owned()),
            };
            let message = format!("`{predicate}` {what}");
            Some(Fate { event, predicate: predicate.clone(), message, proof: None })
        };
        for raised in self.uses.values_mut().filter(|raised| is_open(raised)) {
            let last = raised.steps.last().map(|step| std::slice::from_ref(&step.predicate));
            let ends = Vec::from_iter(last.unwrap_or(&raised.predicates).iter().filter_map(end));
            raised.steps.extend(ends);
        }
    }
}

/// The unknown types that leave the choice of an instance open.
fn open_heads(pred: Pred) -> Vec<Type> {
    pred.arguments().iter().map(|it| it.head()).filter(|head| head.has(Has::META)).collect()
}
