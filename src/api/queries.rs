//! A session's questions about classes.

use super::{Answer, Checker, Session};
use crate::base::Global;
use crate::classes::{Engine, RuleSet};
use crate::infer::Query;
use crate::query::{Facts, Proof, Question, Reduced, Relation, Verdict};
use crate::report::Report;
use rustc_hash::FxHashSet;
use std::cell::LazyCell;

impl Checker {
    /// The rules that it checks by.
    pub fn rules(&self) -> RuleSet {
        self.options.rules
    }
}

impl Session {
    /// How many answers [`Session::prove`] lists for a query with unknowns.
    pub const ANSWERS: usize = 20;

    /// Whether `GIVENS => GOALS` holds, with the proof or the reasons. The givens are optional,
    /// and `?t` or `?c` asks for the types or classes that would make it hold.
    ///
    /// ```
    /// let prelude = entail::Checker::new().session();
    /// let proof = prelude.prove("Ord a => Eq [a]")?.value;
    /// assert_eq!(proof.answer, entail::Verdict::Yes);
    /// let rules: Vec<&str> = proof.steps.iter().map(|step| step.rule).collect();
    /// assert_eq!(rules, ["by_inst", "by_super", "given"]);
    /// # Ok::<(), entail::Report>(())
    /// ```
    pub fn prove(&self, query: &str) -> Result<Answer<Proof>, Report> {
        self.prove_up_to(query, Session::ANSWERS)
    }

    /// As [`Session::prove`], with up to `limit` answers for a query with unknowns.
    pub fn prove_up_to(&self, query: &str, limit: usize) -> Result<Answer<Proof>, Report> {
        Ok(self.query(query)?.map(|(session, asked)| {
            let mut proof = session.question(&asked, |question| question.prove(limit));
            if proof.answer == Verdict::No {
                proof.notes.extend(session.second_opinion(query));
            }
            proof
        }))
    }

    /// A note, if the other dialect says yes to the query.
    fn second_opinion(&self, query: &str) -> Option<String> {
        let dialect = self.dialect().other();
        let other = self.with_checker(self.checker().clone().dialect(dialect)).ok()?;
        let (_, asked) = other.query(query).ok()?.value;
        let answer = other.question(&asked, |question| question.prove(1).answer);
        (answer == Verdict::Yes).then(|| format!("it is yes in {dialect} (--dialect {dialect})"))
    }

    /// The simplest context that is equivalent to this one, such as `Ord a` for `(Eq [a], Ord a)`.
    pub fn reduce(&self, context: &str) -> Result<Answer<Reduced>, Report> {
        let reduce =
            |(session, asked): (&Session, Query)| session.question(&asked, |it| it.reduce());
        Ok(self.query(context)?.map(reduce))
    }

    /// The rows of one of the [relations](crate::RuleSet::relations), with those that the query `goal` derives.
    pub fn facts(&self, relation: &Relation, goal: Option<&str>) -> Result<Answer<Facts>, Report> {
        let nothing = Query { givens: Vec::new(), goals: Vec::new(), unknowns: Vec::new() };
        let asked = match goal {
            Some(goal) => self.query(goal)?,
            None => Answer { value: (self, nothing), dialect: self.dialect(), notes: Vec::new() },
        };
        Ok(asked.map(|(session, asked)| session.question(&asked, |it| it.facts(relation))))
    }

    /// Puts any givens and goals to the class system of this session.
    pub(crate) fn question<R>(&self, asked: &Query, ask: impl FnOnce(&Question<'_>) -> R) -> R {
        let setting = self.setting();
        let classes = setting.environment.classes().clone();
        let visible = LazyCell::new(|| -> FxHashSet<Global> {
            self.scope().types().into_iter().map(|(_, name)| name).collect()
        });
        ask(&Question {
            engine: Engine::new(setting.rules, classes, setting.language, setting.limits),
            givens: &asked.givens,
            goals: &asked.goals,
            unknowns: &asked.unknowns,
            place: &|location| self.place(location),
            is_visible: &|class| visible.contains(&class),
        })
    }
}
