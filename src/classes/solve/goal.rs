//! What goes into the loop, and what comes out of it.

use super::{Equation, Givens, Rewrites, Stuck, Taken, Theory};
use crate::base::Span;
use crate::types::{Clash, Pred};
use std::rc::Rc;

/// Something to show, with whatever its owner wants to remember of where it came from.
#[derive(Clone)]
pub struct Goal<Origin> {
    /// What is left to show.
    pub pred: Pred,
    pub givens: Givens,
    pub level: u32,
    pub origin: Origin,
    /// The source that is named as the cause of what the goal teaches.
    pub span: Span,
    /// Of equal goals with one owner, only the first is kept.
    pub owner: Option<u32>,
    /// What the rules last said of it, unless they have yet to see it.
    pub standing: Option<Standing>,
    /// Which of the goals that the loop started from led to it, and in how many rounds.
    pub root: usize,
    pub rounds: usize,
}

/// What is known of a goal that is left.
#[derive(Clone, Default)]
pub struct Standing {
    pub stuck: Stuck,
    /// Whether it may stand in an inferred context, and whether it must.
    pub is_inferable: bool,
    pub is_always_inferred: bool,
    /// The variables from outside this level are untouchable for it.
    pub touchable_from: Option<u32>,
}

impl<Origin> Goal<Origin> {
    pub fn new(pred: Pred, (givens, level): (Givens, u32), origin: Origin, span: Span) -> Self {
        Goal { pred, givens, level, origin, span, owner: None, standing: None, root: 0, rounds: 0 }
    }
}

/// Why a goal can never hold.
#[derive(Clone)]
pub enum Failure {
    Stuck(Stuck),
    /// It is an equality, and these parts of its sides differ.
    Mismatch(Clash),
    /// The rules derived this equation for it, whose sides differ.
    Clash(Equation),
}

/// Something that happened to a goal.
pub enum Note {
    Rewritten(Pred, Rewrites),
    /// The steps that left this residue under these givens.
    Reduced(Vec<Taken>, Vec<Pred>, Rc<Theory>),
    Improved(Equation),
    /// It is quantified, and these hypotheses serve to prove this conclusion.
    Opened(Vec<Pred>, Pred),
}

pub struct Outcome<Origin> {
    /// Fully substituted, and in normal form.
    pub residue: Vec<Goal<Origin>>,
    pub failures: Vec<(Goal<Origin>, Failure)>,
    /// In order, if they were asked for.
    pub notes: Vec<(Goal<Origin>, Note)>,
    /// For each quantified goal that was opened, the id of its first variable.
    pub opened: Vec<(u32, Span)>,
    pub rounds: usize,
}
