//! The questions that the driver asks of the rules, with the answers remembered.

use super::canonical::{Renaming, Synonyms};
use super::derivation::Derivation;
use super::engine::{Engine, without};
use super::vocabulary::{DeclarationFacts, GoalFacts, Place, Scope};
use super::{
    ClassEnv, Declarations, Declared, Equation, NotDefaultable, Reduction, Residue, RuleSet,
    Violation,
};
use crate::base::{Language, Limits, Span};
use crate::types::{Has, Pred, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// Answers by canonical question. They hold for as long as the environment stays the same.
#[derive(Clone, Default)]
struct Answers {
    reductions: FxHashMap<Vec<Pred>, FxHashMap<Pred, Reduction>>,
    redundant: FxHashMap<Vec<Pred>, FxHashSet<usize>>,
    improvements: FxHashMap<Vec<Pred>, Vec<Equation>>,
    determined: FxHashMap<(Vec<Pred>, Vec<Type>), Vec<Type>>,
    defaultable: FxHashMap<Vec<Pred>, Result<Vec<Pred>, NotDefaultable>>,
}

#[derive(Clone)]
pub struct Solver {
    engine: Engine,
    answers: Answers,
}

fn distinct<T: std::hash::Hash + Eq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().collect::<IndexSet<T, FxBuildHasher>>().into_iter().collect()
}

impl Solver {
    pub fn new(rules: RuleSet, classes: ClassEnv, language: &Language, limits: &Limits) -> Solver {
        let engine = Engine::new(rules, classes, language, limits);
        Solver { engine, answers: Answers::default() }
    }

    pub fn environment(&self) -> &ClassEnv {
        &self.engine.classes
    }

    /// How many facts all runs have held: a measure of work that no machine affects.
    pub fn facts_derived(&self) -> u64 {
        self.engine.facts_derived.get()
    }

    /// The paper's `addClass` and `addInst`, for a whole module. A faulty declaration still
    /// enters the environment as far as makes sense, so that its users get no second error.
    pub fn declare(&mut self, declarations: Declarations) -> Declared {
        self.answers = Answers::default();
        self.engine.declare(declarations)
    }

    /// Checks the form of predicates written in signatures and data declarations.
    pub fn check_contexts(&mut self, preds: &[(Span, Pred)]) -> Vec<Violation> {
        let sound = preds.iter().filter(|(_, pred)| !pred.0.has(Has::ERROR));
        let written: Vec<_> = sound.map(|(span, pred)| (*span, Place::Signature, *pred)).collect();
        if written.is_empty() {
            return Vec::new();
        }
        let lookup = self.engine.lookup(&[]);
        let facts = DeclarationFacts { written, ..DeclarationFacts::default() };
        Violation::first_of_each(self.engine.run_declarations(&lookup, facts).violation)
    }

    /// What is left of each wanted predicate, given `givens`.
    pub fn reduce(&mut self, givens: &[Pred], wanteds: &[Pred]) -> Vec<Reduction> {
        let mut renaming = Renaming::default();
        let givens = renaming.all(givens);
        let canonical = |pred: &Pred| Pred(renaming.aside(|renaming| renaming.canonical(pred.0)));
        let goals: Vec<Pred> = wanteds.iter().map(canonical).collect();
        let known = self.answers.reductions.entry(givens.clone()).or_default();
        let is_new =
            |goal: &Pred| !known.contains_key(goal) && !self.engine.findings.proved.contains(goal);
        let new = distinct(goals.iter().copied().filter(is_new));
        let mut proved = Vec::new();
        self.engine.derive_each(&givens, &new, &mut |roots, derivation| {
            known.extend(roots.iter().map(|root| (*root, derivation.reduction(*root))));
            if givens.is_empty() {
                proved.extend(derivation.proved().filter(|goal| goal.0.is_ground()));
            }
        });
        self.engine.findings.proved.extend(proved);
        let answer = |(position, (wanted, goal)): (usize, (&Pred, &Pred))| match known.get(goal) {
            Some(reduction)
                if !(reduction.residue.is_empty() && reduction.equations.is_empty()) =>
            {
                renaming.aside(|renaming| restore(reduction, renaming, position, *wanted, *goal))
            }
            _ => Reduction::default(),
        };
        wanteds.iter().zip(&goals).enumerate().map(answer).collect()
    }

    /// The equations that functional dependencies give between wanted predicates.
    pub fn improve(&mut self, wanteds: &[Pred]) -> Vec<Equation> {
        let mut renaming = Renaming::default();
        let members = renaming.all(wanteds);
        let equations = self.answers.improvements.entry(members).or_insert_with_key(|members| {
            let mut seen = FxHashSet::default();
            let firsts = members.iter().copied().enumerate().filter(|(_, pred)| seen.insert(*pred));
            let firsts: Vec<_> = firsts.collect();
            let ask = |facts: &mut GoalFacts<'_>| facts.member = firsts.clone();
            let derivation = self.engine.run_goals(&[], ask, Derivation::new);
            let of_member = |(position, pred): &(usize, Pred)| {
                Some(derivation.node(*pred)?.equations(*pred, *position))
            };
            firsts.iter().filter_map(of_member).flatten().collect()
        });
        equations.iter().map(|equation| equation.map(|ty| renaming.original(ty))).collect()
    }

    /// The paper's `simplify`. The order is kept.
    pub fn simplify(&mut self, preds: &[Pred]) -> Vec<Pred> {
        if preds.len() < 2 {
            return preds.to_vec();
        }
        let mut seen = FxHashSet::default();
        let preds: Vec<Pred> =
            preds.iter().copied().filter(|pred| seen.insert(pred.expand())).collect();
        let members = Renaming::default().all(&preds);
        let redundant = self.answers.redundant.entry(members);
        without(&preds, redundant.or_insert_with_key(|members| self.engine.redundant(members)))
    }

    /// The further variables that the dependencies of `preds` fix, given the `known` ones.
    pub fn determined(&mut self, preds: &[Pred], known: &[Type]) -> Vec<Type> {
        let mut renaming = Renaming::default();
        let preds = renaming.all(preds);
        let known = known.iter().map(|variable| renaming.canonical(*variable)).collect();
        let further =
            self.answers.determined.entry((preds, known)).or_insert_with_key(|question| {
                let ask = |facts: &mut GoalFacts<'_>| {
                    facts.supposes =
                        question.0.iter().map(|pred| (Scope::Signature, *pred)).collect();
                    facts.fixes =
                        question.1.iter().map(|known| (Scope::Signature, *known)).collect();
                };
                self.engine.run_goals(&[], ask, |facts| {
                    facts.fixes.into_iter().skip(question.1.len()).map(|row| row.1).collect()
                })
            });
        further.iter().map(|variable| renaming.original(*variable)).collect()
    }

    /// The predicates that a default for `variable` must satisfy, if it may take one. `preds` are
    /// all that mention it.
    pub fn defaultable(
        &mut self,
        variable: Type,
        preds: &[Pred],
    ) -> Result<Vec<Pred>, NotDefaultable> {
        let mut renaming = Renaming::default();
        let variable = renaming.canonical(variable);
        let preds = distinct(renaming.all(preds));
        let answer = self.answers.defaultable.entry(preds).or_insert_with_key(|preds| {
            let ask = |facts: &mut GoalFacts<'_>| {
                facts.constrains = preds.iter().map(|pred| (variable, *pred)).collect();
            };
            self.engine.run_goals(&[], ask, |facts| {
                let reasons = facts.not_defaultable.iter().map(|(_, why)| *why);
                let first = reasons.min_by_key(|why| match why {
                    NotDefaultable::NotSimple(_) => 0,
                    NotDefaultable::NoNumericClass => 1,
                    NotDefaultable::NotStandard(_) => 2,
                });
                first.map_or_else(|| Ok(facts.simple.iter().map(|row| row.0).collect()), Err)
            })
        });
        let original = |pred: &Pred| Pred(renaming.original(pred.0));
        match answer {
            Ok(simple) => Ok(simple.iter().map(original).collect()),
            Err(NotDefaultable::NotSimple(pred)) => Err(NotDefaultable::NotSimple(original(pred))),
            Err(why) => Err(*why),
        }
    }

    /// For messages: the goals from `wanted` down to `residue`, both included.
    pub fn chain(&mut self, givens: &[Pred], wanted: Pred, residue: Pred) -> Vec<Pred> {
        let givens: Vec<Pred> = givens.iter().map(|pred| pred.expand()).collect();
        let (root, end) = (wanted.expand(), residue.expand());
        if root == end {
            return vec![wanted];
        }
        let derivation = self.engine.derive(&givens, &[root]);
        let is_left = |goal| derivation.node(goal).is_some_and(|node| node.is_residue);
        // The driver has named, and perhaps bound, the unknowns that the rules made up.
        let chain = (derivation.chain(root, |goal| goal == end))
            .or_else(|| derivation.chain(root, |goal| is_left(goal) && goal.may_become(end)))
            .unwrap_or_default();
        let synonyms = Synonyms::of([wanted.0]);
        let between = chain.get(1..chain.len().saturating_sub(1)).unwrap_or_default();
        let between = between.iter().map(|goal| Pred(synonyms.restore(goal.0)));
        [wanted].into_iter().chain(between).chain([residue]).collect()
    }
}

/// A remembered reduction of `goal`, in the variables and synonyms of `wanted`.
fn restore(
    reduction: &Reduction,
    renaming: &mut Renaming,
    position: usize,
    wanted: Pred,
    goal: Pred,
) -> Reduction {
    if let ([only], []) = (&reduction.residue[..], &reduction.equations[..])
        && only.pred == goal
    {
        let residue = vec![Residue { pred: wanted, ..only.clone() }];
        return Reduction { residue, equations: Vec::new() };
    }
    renaming.canonical(wanted.0);
    let synonyms = Synonyms::of([wanted.0]);
    let original = |ty| synonyms.restore(renaming.original(ty));
    let residue = |left: &Residue| Residue { pred: Pred(original(left.pred.0)), ..left.clone() };
    let equation = |equation: &Equation| Equation { wanted: position, ..equation.map(original) };
    Reduction {
        residue: reduction.residue.iter().map(residue).collect(),
        equations: reduction.equations.iter().map(equation).collect(),
    }
}
