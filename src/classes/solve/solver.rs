//! The questions that the driver asks of the rules, with the answers remembered.

use super::{Equation, NotDefaultable, Reduct, Reduction, Renaming, Residue, Stuck, Synonyms};
use crate::base::{Language, Limits, Span};
use crate::classes::{
    Axiom, ClassEnv, DataType, Declarations, Declared, Derivation, Deriving, Engine, Family, Mark,
    Place, RuleSet, Scope, Violation, rows, without,
};
use crate::rules::{DeclarationFacts, GoalFacts};
use crate::types::{Has, Pred, Type};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::hash::Hash;

/// The predicates that a default must satisfy, and the types to try.
type Defaults = Result<(Vec<Pred>, Vec<Type>), NotDefaultable>;

/// Answers by canonical question. They hold for as long as the environment stays the same.
#[derive(Clone, Default)]
pub(super) struct Memory {
    reductions: FxHashMap<Vec<Pred>, FxHashMap<Pred, Reduction>>,
    assumed: FxHashMap<Vec<Pred>, Vec<Pred>>,
    redundant: FxHashMap<Vec<Pred>, FxHashSet<usize>>,
    improvements: FxHashMap<Vec<Pred>, Vec<Equation>>,
    determined: FxHashMap<(Vec<Pred>, Vec<Type>), Vec<Type>>,
    defaults: FxHashMap<(Vec<Pred>, Vec<Type>), Defaults>,
    pub reducts: FxHashMap<Type, Reduct>,
}

#[derive(Clone)]
pub struct Solver {
    pub(super) engine: Engine,
    pub(super) memory: Memory,
    /// Whether answers list their steps, and the loop notes them.
    pub(super) keeps_steps: bool,
}

fn distinct<T: Hash + Eq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    items.into_iter().collect::<IndexSet<T, FxBuildHasher>>().into_iter().collect()
}

impl Solver {
    /// The solver of a module.
    pub fn new(rules: RuleSet, classes: ClassEnv, language: &Language, limits: &Limits) -> Solver {
        Solver::on(Engine { overruns: Some(0), ..Engine::new(rules, classes, language, limits) })
    }

    pub(super) fn on(engine: Engine) -> Solver {
        Solver { engine, memory: Memory::default(), keeps_steps: false }
    }

    pub fn keep_steps(&mut self, keeps: bool) {
        if std::mem::replace(&mut self.keeps_steps, keeps) != keeps {
            self.memory.reductions.clear();
        }
    }

    /// The memory, which is kept empty if no short cut is to be taken.
    fn recall(&mut self) -> (&Engine, &mut Memory) {
        if !self.engine.rules.takes_short_cuts {
            self.memory = Memory::default();
        }
        (&self.engine, &mut self.memory)
    }

    pub fn environment(&self) -> &ClassEnv {
        &self.engine.classes
    }

    /// Notes that a search with too many subgoals is about to be reported, and says whether it is
    /// the module's first.
    pub fn is_first_overrun(&mut self) -> bool {
        let earlier = self.engine.overruns.unwrap_or(0);
        self.engine.overruns = Some(earlier.saturating_add(1));
        earlier == 0
    }

    fn environment_mut(&mut self) -> &mut ClassEnv {
        self.memory = Memory::default();
        &mut self.engine.classes
    }

    pub fn declare_family(&mut self, family: Family) {
        self.environment_mut().add_family(family);
    }

    pub fn declare_equation(&mut self, equation: Axiom) {
        self.environment_mut().add_equation(equation);
    }

    pub fn declare_data(&mut self, data: DataType) {
        self.environment_mut().add_data(data);
    }

    /// See [`Engine::way_of`].
    pub fn way_of(&self, deriving: &Deriving) -> Option<(&'static str, Option<Type>)> {
        self.engine.way_of(deriving)
    }

    /// Marks the class or the instance that is about to be declared at `place`.
    pub fn declare_mark(&mut self, place: Span, mark: Mark) {
        self.engine.marks.entry(place).or_default().push(mark);
    }

    /// How many facts all runs have held: a measure of work that no machine affects.
    pub fn facts_derived(&self) -> u64 {
        self.engine.facts_derived.get()
    }

    /// The paper's `addClass` and `addInst`, for a whole module. A faulty declaration still
    /// enters the environment as far as makes sense, so that its users get no second error.
    pub fn declare(&mut self, declarations: Declarations) -> Declared {
        self.memory = Memory::default();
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
        let facts = self.engine.run_declarations(&lookup, facts);
        Violation::first_of_each(facts.violation, &facts.cured_by)
    }

    /// What is left of each wanted predicate, given `givens`.
    pub fn reduce(&mut self, givens: &[Pred], wanteds: &[Pred]) -> Vec<Reduction> {
        let mut renaming = Renaming::default();
        let givens = renaming.all(givens);
        let canonical = |pred: &Pred| Pred(renaming.aside(|renaming| renaming.canonical(pred.0)));
        let goals: Vec<Pred> = wanteds.iter().map(canonical).collect();
        let keeps_steps = self.keeps_steps;
        let (engine, memory) = self.recall();
        let known = memory.reductions.entry(givens.clone()).or_default();
        let new = distinct(goals.iter().copied().filter(|goal| !known.contains_key(goal)));
        known.reserve(new.len());
        engine.derive_each(&givens, &new, &mut |roots, derivation| {
            let unsound = |roots: &[Pred]| engine.unsound_rule(derivation, &givens, roots);
            let is_suspect = engine.rules.is_verified && unsound(roots).is_some();
            for &root in roots {
                let reduction = match is_suspect.then(|| unsound(&[root])).flatten() {
                    Some(rule) => refused(root, Stuck::Unsound(rule)),
                    None => derivation.reduction(root, keeps_steps),
                };
                known.insert(root, reduction);
            }
        });
        let answer = |(position, (wanted, goal)): (usize, (&Pred, &Pred))| match known.get(goal) {
            Some(reduction) if keeps_steps || !reduction.residue.is_empty() => {
                renaming.aside(|renaming| restore(reduction, renaming, position, *wanted, *goal))
            }
            _ => Reduction::default(),
        };
        wanteds.iter().zip(&goals).enumerate().map(answer).collect()
    }

    /// The givens, and all else that may be assumed with them.
    pub(super) fn assumed(&mut self, givens: &[Pred]) -> Vec<Pred> {
        let mut renaming = Renaming::default();
        let (engine, memory) = self.recall();
        let assumed = memory.assumed.entry(renaming.all(givens)).or_insert_with_key(|givens| {
            let read = |facts: GoalFacts<'_>| facts.assumed.iter().map(|(pred,)| *pred).collect();
            engine.run_goals(&[], |facts| facts.given = rows(givens), read)
        });
        assumed.iter().map(|pred| Pred(renaming.original(pred.0))).collect()
    }

    /// The equations that the rules derive between wanted predicates.
    pub fn improve(&mut self, wanteds: &[Pred]) -> Vec<Equation> {
        if self.engine.are_ordinary(wanteds.iter().copied()) {
            return Vec::new();
        }
        let mut renaming = Renaming::default();
        let members = renaming.all(wanteds);
        let (engine, memory) = self.recall();
        let equations = memory.improvements.entry(members).or_insert_with_key(|members| {
            let mut seen = FxHashSet::default();
            let firsts = members.iter().copied().enumerate().filter(|(_, pred)| seen.insert(*pred));
            let firsts: Vec<_> = firsts.collect();
            let ask = |facts: &mut GoalFacts<'_>| facts.member = firsts.clone();
            let derivation = engine.run_goals(&[], ask, Derivation::new);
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
        let (engine, memory) = self.recall();
        without(
            &preds,
            memory.redundant.entry(members).or_insert_with_key(|members| engine.redundant(members)),
        )
    }

    /// The further variables that the dependencies of `preds` fix, given the `known` ones.
    pub fn determined(&mut self, preds: &[Pred], known: &[Type]) -> Vec<Type> {
        let mut renaming = Renaming::default();
        let preds = renaming.all(preds);
        let known = known.iter().map(|variable| renaming.canonical(*variable)).collect();
        let (engine, memory) = self.recall();
        let further = memory.determined.entry((preds, known)).or_insert_with_key(|question| {
            let ask = |facts: &mut GoalFacts<'_>| {
                facts.supposes = question.0.iter().map(|pred| (Scope::Signature, *pred)).collect();
                facts.fixes = question.1.iter().map(|known| (Scope::Signature, *known)).collect();
            };
            engine.run_goals(&[], ask, |facts| {
                facts.fixes.into_iter().skip(question.1.len()).map(|row| row.1).collect()
            })
        });
        further.iter().map(|variable| renaming.original(*variable)).collect()
    }

    /// The predicates that a default for `variable` must satisfy, and the types to try, if it may
    /// take one. `preds` are all that mention it, and `types` the module's defaults.
    pub fn defaults(&mut self, variable: Type, preds: &[Pred], types: &[Type]) -> Defaults {
        let mut renaming = Renaming::default();
        let variable = renaming.canonical(variable);
        let question = (distinct(renaming.all(preds)), types.to_vec());
        let (engine, memory) = self.recall();
        let answer = memory.defaults.entry(question).or_insert_with_key(|(preds, types)| {
            let ask = |facts: &mut GoalFacts<'_>| {
                facts.constrains = preds.iter().map(|pred| (variable, *pred)).collect();
                facts.default_type = types.iter().copied().enumerate().collect();
            };
            engine.run_goals(&[], ask, |mut facts| {
                let reasons = facts.not_defaultable.iter().map(|(_, why)| *why);
                let first = reasons.min_by_key(|why| match why {
                    NotDefaultable::NotSimple(_) => 0,
                    NotDefaultable::NoNumericClass => 1,
                    NotDefaultable::NotStandard(_) => 2,
                });
                facts.default_candidate.sort_by_key(|row| row.1);
                let candidates = facts.default_candidate.iter().map(|row| row.2).collect();
                first.map_or_else(
                    || Ok((facts.simple.iter().map(|row| row.0).collect(), candidates)),
                    Err,
                )
            })
        });
        let original = |pred: &Pred| Pred(renaming.original(pred.0));
        match answer {
            Ok((simple, candidates)) => {
                Ok((simple.iter().map(original).collect(), candidates.clone()))
            }
            Err(NotDefaultable::NotSimple(pred)) => Err(NotDefaultable::NotSimple(original(pred))),
            Err(why) => Err(*why),
        }
    }

    /// The classes of the Prelude of which a type in a `default` declaration must be in one.
    pub fn default_classes(&self, ty: Type) -> Vec<&'static str> {
        let read = |facts: GoalFacts<'_>| facts.default_class.iter().map(|(name,)| *name).collect();
        self.engine.run_goals(&[], |facts| facts.default_type.push((0, ty)), read)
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

fn refused(goal: Pred, stuck: Stuck) -> Reduction {
    let residue = Residue { pred: goal, stuck, inferable: false, is_always_inferred: false };
    Reduction { residue: vec![residue], ..Reduction::default() }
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
        return Reduction { residue, ..Reduction::default() };
    }
    renaming.canonical(wanted.0);
    let synonyms = Synonyms::of([wanted.0]);
    let original = |ty| synonyms.restore(renaming.original(ty));
    let residue = |left: &Residue| match left.pred == goal {
        true => Residue { pred: wanted, ..left.clone() },
        false => Residue { pred: Pred(original(left.pred.0)), ..left.clone() },
    };
    let equation = |equation: &Equation| Equation { wanted: position, ..equation.map(original) };
    Reduction {
        residue: reduction.residue.iter().map(residue).collect(),
        equations: reduction.equations.iter().map(equation).collect(),
        is_by_instance: reduction.is_by_instance,
        steps: reduction.steps.iter().map(|step| step.map(original)).collect(),
    }
}
