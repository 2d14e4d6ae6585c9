//! A question asked outside any program. It goes through the loop as a program's goals do, and a
//! last run of the rules joins the rounds into one derivation.

use super::{
    Equation, Failure, Fixpoint, Givens, Goal, Note, Outcome, Partner, Provider, Reduct, Rewrite,
    Rewrites, Solver, Stuck, Taken, Theory, givens_among,
};
use crate::base::{Limit, Span};
use crate::classes::{Derivation, Engine, Outline, Warrant, assumptions, rows};
use crate::rules::GoalFacts;
use crate::types::{Pred, Subst, Type};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use std::rc::Rc;

type ByGoal<T> = IndexMap<Pred, T, FxBuildHasher>;

/// The variables that the loop makes for a query are numbered from here, above all of its own.
const FIRST_ID: u32 = 3 << 30;

/// A query after all improvement, and what the rules derived for it.
#[derive(Default)]
pub struct Settled {
    pub derivation: Derivation,
    pub givens: Vec<Pred>,
    pub roots: Vec<Pred>,
    /// The equations that were unified, as they stood then. Each goal is in its final form.
    pub improvements: Vec<(Pred, Equation)>,
    /// The first equation that could not be.
    pub clash: Option<Equation>,
    /// For each step by the rule `rewrite`, what it used.
    pub rewrites: ByGoal<Vec<Rewrite>>,
    /// Two types that the givens equate, and that differ.
    pub inaccessible: Option<[Type; 2]>,
    /// The rule with a step that the kernel rejects.
    pub unsound: Option<&'static str>,
    /// The verdict of the loop.
    is_solved: bool,
    stopped: Option<(Pred, Limit)>,
    steps: ByGoal<Taken>,
    subst: Subst,
}

impl Settled {
    pub fn holds(&self) -> bool {
        self.is_solved && self.unsound.is_none()
    }

    /// The limit that stopped the search for some goal that matters.
    pub fn limit(&self) -> Option<Limit> {
        self.stopped.map(|(_, limit)| limit)
    }

    /// What is left of the goals, left to right.
    pub fn residue(&self) -> Vec<Pred> {
        let left = self.roots.iter().flat_map(|root| self.derivation.residue(*root));
        left.map(|(goal, _)| goal).collect::<IndexSet<Pred>>().into_iter().collect()
    }

    /// The type with all that improvement has learnt.
    pub fn apply(&mut self, ty: Type) -> Type {
        self.subst.apply(ty)
    }

    fn final_form(&mut self, pred: Pred) -> Pred {
        Pred(self.apply(pred.0).expand())
    }

    /// Adds the facts from which a run derives the whole proof.
    pub(crate) fn ask_again(&self, facts: &mut GoalFacts<'_>) {
        facts.given = rows(&self.givens);
        let row = |step: &Taken| (step.goal, step.reason, step.premises.iter().copied().collect());
        facts.earlier_step = self.steps.values().map(row).collect();
    }

    /// Keeps the first step for each goal. One that later rounds have made trivial is none.
    fn take(&mut self, step: &Taken) -> Option<Pred> {
        let step = step.map(|ty| self.apply(ty).expand());
        let is_new =
            !self.steps.contains_key(&step.goal) && step.premises.first() != Some(&step.goal);
        let is_cycle = step.reason.instance().is_some() && !self.steps.contains_key(&step.goal);
        (is_new || is_cycle).then(|| self.steps.entry(step.goal).or_insert(step).goal)
    }

    fn take_rewriting(&mut self, goal: Pred, premise: Pred, used: &Rewrites) {
        let premises = [premise].into_iter().chain(givens_among(used)).collect();
        let Some(goal) = self.take(&Taken::by_rule("rewrite", goal, premises)) else { return };
        let applied = |rewrite: &Rewrite| {
            let warrant = match rewrite.warrant {
                Warrant::Given(given) => Warrant::Given(self.final_form(given)),
                other => other,
            };
            let [from, to] = [rewrite.from, rewrite.to].map(|side| self.apply(side).expand());
            Rewrite { from, to, warrant }
        };
        let used = used.iter().map(applied).collect();
        self.rewrites.insert(goal, used);
    }

    /// The steps to the givens that the query does not have as they stand.
    fn take_theory(&mut self, engine: &Engine, theory: &Theory, hypotheses: &[Pred]) {
        for (normal, fact, used) in &theory.rewritten {
            self.take_rewriting(*normal, *fact, used);
        }
        let normal_forms = theory.rewritten.iter().map(|(normal, ..)| *normal);
        let sources = Vec::from_iter(normal_forms.chain(hypotheses.iter().copied()));
        if !sources.is_empty() {
            for (fact, (rule, from)) in assumptions(&engine.derive(&sources, &[]), &sources) {
                self.take(&Taken::by_rule(rule, fact, from));
            }
        }
    }

    fn take_notes(&mut self, engine: &Engine, notes: &[(Goal<()>, Note)]) {
        let mut hypotheses = Vec::new();
        for (goal, note) in notes {
            if let Note::Opened(supposed, conclusion) = note {
                self.take(&Taken::by_rule("for_all", goal.pred, vec![*conclusion]));
                for hypothesis in supposed {
                    hypotheses.extend(self.take(&Taken::by_rule(
                        "hypothesis",
                        *hypothesis,
                        Vec::new(),
                    )));
                }
            }
        }
        let mut theories: Vec<&Rc<Theory>> = Vec::new();
        for (_, note) in notes {
            if let Note::Reduced(_, _, theory) = note
                && !theories.iter().any(|seen| Rc::ptr_eq(seen, theory))
            {
                theories.push(theory);
                self.take_theory(engine, theory, &hypotheses);
            }
        }
        for (goal, note) in notes {
            match note {
                Note::Rewritten(normal, used) => self.take_rewriting(goal.pred, *normal, used),
                Note::Reduced(steps, ..) => steps.iter().for_each(|step| _ = self.take(step)),
                Note::Improved(equation) => {
                    let goal = self.final_form(equation.goal);
                    self.improvements.push((goal, equation.clone()));
                }
                Note::Opened(..) => {}
            }
        }
    }

    fn take_failure(&mut self, goal: Pred, failure: Failure) {
        let goal = self.final_form(goal);
        match failure {
            Failure::Stuck(Stuck::Limit(limit)) => {
                self.stopped = self.stopped.or(Some((goal, limit)))
            }
            Failure::Stuck(Stuck::Unsound(rule)) => self.unsound = self.unsound.or(Some(rule)),
            Failure::Stuck(_) => {}
            Failure::Clash(equation) => _ = self.clash.get_or_insert(equation),
            Failure::Mismatch(clash) => {
                let [left, right] = clash.parts.map(|part| self.apply(part));
                self.clash.get_or_insert(Equation {
                    wanted: 0,
                    goal,
                    left,
                    right,
                    with: Partner::Equality,
                });
            }
        }
    }
}

impl Solver {
    fn solve_query(
        &mut self,
        givens: &[Pred],
        goals: &[Pred],
        subst: &mut Subst,
    ) -> (Givens, Outcome<()>) {
        let provider =
            Provider { level: 0, span: Span::default(), may_equate: self.may_equate(givens) };
        let givens = Givens::default().and(givens, provider);
        let goal = |pred: &Pred| Goal {
            owner: Some(0),
            ..Goal::new(*pred, (givens.clone(), 0), (), Span::default())
        };
        let outcome =
            Fixpoint::new(self, subst, &mut { FIRST_ID }).run(goals.iter().map(goal).collect());
        (givens, outcome)
    }

    /// Whether `goals` follow from `givens`, or the limit that keeps that unknown.
    pub fn entails(&mut self, givens: &[Pred], goals: &[Pred]) -> Result<bool, Limit> {
        let (_, outcome) = self.solve_query(givens, goals, &mut Subst::default());
        match outcome.failures.first() {
            Some((_, Failure::Stuck(Stuck::Limit(limit)))) => Err(*limit),
            failure => Ok(failure.is_none() && outcome.residue.is_empty()),
        }
    }
}

impl Engine {
    /// A solver for queries, whose proofs the kernel always checks.
    pub(super) fn solver(&self) -> Solver {
        Solver::on(Engine { rules: self.rules.verified(), ..self.clone() })
    }

    /// What the rules make of `goals` under `givens`. Neither may hold synonyms.
    pub fn settle(&self, givens: &[Pred], goals: &[Pred]) -> Settled {
        let (mut solver, mut settled) = (self.solver(), Settled::default());
        solver.keep_steps(true);
        let (scope, outcome) = solver.solve_query(givens, goals, &mut settled.subst);
        settled.is_solved = outcome.residue.is_empty() && outcome.failures.is_empty();
        settled.inaccessible = solver.theory(&scope, &mut settled.subst).inaccessible;
        settled.givens = givens.iter().map(|given| settled.final_form(*given)).collect();
        settled.roots = goals.iter().map(|goal| settled.final_form(*goal)).collect();
        settled.take_notes(self, &outcome.notes);
        // One round with no rewriting needs no joining: asked again, the rules derive just that.
        let is_rewritten = |step: &Taken| {
            matches!(step.reason, crate::classes::Reason::Rule("rewrite" | "congruence"))
        };
        if outcome.rounds <= 1 && !settled.steps.values().any(is_rewritten) {
            settled.steps.clear();
        }
        outcome
            .failures
            .into_iter()
            .for_each(|(goal, failure)| settled.take_failure(goal.pred, failure));
        settled.derivation =
            self.run_goals(&settled.roots, |facts| settled.ask_again(facts), Derivation::new);
        for step in settled.steps.values() {
            settled
                .derivation
                .nodes
                .entry(step.goal)
                .and_modify(|node| node.excluded.clone_from(&step.excluded));
        }
        if let Some((goal, limit)) = settled.stopped {
            settled.derivation.nodes.entry(goal).and_modify(|node| node.cut_off = Some(limit));
        }
        if settled.holds() {
            let outline = Outline::new(&settled.derivation, &settled.givens, &settled.roots, None);
            settled.unsound = outline.check(&self.lookup(&[]), &settled.rewrites, true).err();
        }
        settled
    }

    /// What is left of `goal` when the loop has rewritten and improved all that it can.
    pub(crate) fn residue_of(&self, goal: Pred) -> Vec<Pred> {
        let mut solver = Solver::on(self.clone());
        let (_, outcome) = solver.solve_query(&[], &[goal], &mut Subst::default());
        outcome.residue.into_iter().map(|goal| goal.pred).collect()
    }

    /// The type with its families reduced as far as they go.
    pub fn normal_form(&self, ty: Type) -> Result<Type, Stuck> {
        Ok(self.solver().normal_form(&Theory::default(), ty)?.0)
    }

    /// The innermost calls in a normal form, each with why it does not reduce.
    pub fn stuck_calls(&self, ty: Type) -> Vec<(Type, Reduct)> {
        self.solver().stuck_calls(ty)
    }
}
