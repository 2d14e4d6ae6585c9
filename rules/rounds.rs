//! Joins the rounds of a query into one derivation.
//!
//! Where the rules derive equations, the solver unifies them and asks again. The steps of those
//! rounds, with all that was learnt put in, are then the facts `earlier_step` of one last run.

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    rounds:

    // Earlier-Step
    chosen(pred, reason, premises) <-- earlier_step(pred, reason, premises), goal(pred, _), !assumed(pred);
    by_inst(pred, instance, premises) <-- earlier_step(pred, ?Reason::Instance(instance), premises), goal(pred, _);

    // Earlier-Subgoal. It adds no depth, as its round has kept to the limits.
    goal(*premise, *depth) <-- goal(pred, depth), earlier_step(pred, _, premises), for premise in premises.iter();
}
