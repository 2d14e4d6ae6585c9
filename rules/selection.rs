//! Which candidate proves a goal.
//!
//! In the paper at most one instance can match. Once instances may overlap there can be several,
//! and extensions say which give way. A choice is made only if nothing learnt later can change it.

ascent::ascent_source! {
    /// Joins: goals.
    #[doc(hidden)]
    selection:

    /// `excluded(goal, reason, cause)`: the candidate `reason` gives way, because of `cause`.
    relation excluded(Pred, Reason, Cause);
    /// `harmless(goal, instance)`: `instance` may come to match `goal`, but need not be waited for.
    relation harmless(Pred, Inst);
    /// `applies(goal, reason, premises)`: a candidate that is not excluded.
    relation applies(Pred, Reason, Preds);
    /// `unifies(goal, instance)`: a candidate applies, but `instance` would match too for some
    /// choice of the variables in `goal`.
    relation unifies(Pred, Inst);
    /// `may_be_given(goal, given)`: `goal` would be `given` for some choice of the unknown types.
    relation may_be_given(Pred, Pred);
    /// `blocked(goal, rival)`: no candidate can be chosen while `rival` stands.
    relation blocked(Pred, Reason);
    /// `chosen(goal, reason, premises)`: `goal` holds exactly if `premises` do.
    relation chosen(Pred, Reason, Preds);

    // Applies
    applies(pred, reason, premises) <--
        candidate(pred, reason, premises),
        !excluded(pred, reason, _);

    // Two-Apply
    blocked(pred, rival) <-- applies(pred, reason, _), applies(pred, rival, _), if reason != rival;

    // Unifies
    unifies(pred, rival) <--
        applies(pred, reason, _),
        if matches!(reason, Reason::Instance(_)) && (pred.has_variables() || pred.0.has_families()),
        environment(env),
        for rival in env.instances_unifying(*pred),
        if rival.matching(*pred).is_none();

    // Variable-Blocks
    blocked(pred, Reason::Instance(*rival)) <-- unifies(pred, rival), !harmless(pred, rival);

    // May-Be-Given
    may_be_given(pred, known) <-- open(pred), assumed(known), if pred.may_become(*known);

    // Given-Blocks
    blocked(pred, Reason::Given(*known)) <--
        may_be_given(pred, known),
        by_inst(pred, _, _),
        !enabled(Extension::IncoherentInstances);

    // Chosen
    chosen(pred, reason, premises) <-- applies(pred, reason, premises), !blocked(pred, _);
}
