//! A session's questions about classes.

use super::question::negation::Negating;
use super::question::phrasing::Phrased;
use super::{Answer, Checker, Session};
use crate::base::{Dialect, Global, Span};
use crate::classes::{Engine, RuleSet};
use crate::infer::Query;
use crate::query::{Proof, Question, Reduced, Verdict};
use crate::report::{Message, Report};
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
    /// and `?t` or `?c` asks for the types or classes that would make it hold. `not GOAL` keeps
    /// the answers for which the goal is `no`. A name that is not in scope is taken from the
    /// shipped library.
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
        let phrased = Phrased::new(query);
        let Answer { value: (session, asked), dialect, notes } = self.query(&phrased.text)?;
        let mut proof = Negating::new(&session, &phrased, asked)?.prove(&session, limit);
        if proof.answer == Verdict::No && phrased.goals.is_empty() {
            proof.notes.extend(self.second_opinion(&phrased.text, dialect.other()));
        }
        Ok(Answer { value: proof, dialect, notes })
    }

    /// A note, if the other dialect says yes to the query.
    fn second_opinion(&self, query: &str, dialect: Dialect) -> Option<String> {
        let other = self.with_checker(self.checker().clone().assuming(dialect)).ok()?;
        let (other, asked) = other.query(query).ok()?.value;
        let answer = other.question(&asked, |question| question.prove(1).answer);
        (answer == Verdict::Yes).then(|| format!("it is yes in {dialect} (--dialect {dialect})"))
    }

    /// The simplest context that is equivalent to this one, such as `Ord a` for `(Eq [a], Ord a)`.
    pub fn reduce(&self, context: &str) -> Result<Answer<Reduced>, Report> {
        let phrased = Phrased::new(context);
        if !phrased.goals.is_empty() {
            let start = context.find("not").unwrap_or(0) as u32;
            let title = "`not` has no place in a context; only `prove` and `facts` take it";
            let message = Message::error("parse-error", Span::new(start, start + 3), title);
            return Err(self.malformed(context, message));
        }
        let reduce =
            |(session, asked): (Session, Query)| session.question(&asked, |it| it.reduce());
        Ok(self.query(&phrased.text)?.map(reduce))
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
