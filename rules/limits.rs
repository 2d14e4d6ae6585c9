//! What stops a search that an extension has made endless. Haskell 98 needs none of it.

ascent::ascent_source! {
    /// Joins: goals.
    #[doc(hidden)]
    limits:

    /// `within_limits(goal)`: `goal` is worked on: it is not too deep, nor one of too many.
    relation within_limits(Pred);
    /// `cut_off(goal, limit)`: the search stopped at `goal`, because of `limit`.
    relation cut_off(Pred, Limit);
    /// `earlier_step(goal, reason, premises)`: an earlier round chose this, so it is not sought again.
    relation earlier_step(Pred, Reason, Preds);
    /// `futile(goal, reason)`: the candidate cannot be chosen, whatever comes of its premises.
    relation futile(Pred, Reason);
    /// `pruned(goal, reason)`: the premises of this candidate are not searched.
    ///
    /// Selection negates, so it comes after the search and cannot steer it. A run that has too
    /// many subgoals is therefore made again, with its `futile` rows as `pruned`.
    relation pruned(Pred, Reason);

    // Within-Limits. `may_descend` is the one look-up that is not pure: it counts the goals.
    within_limits(pred) <--
        goal(pred, depth),
        !earlier_step(pred, _, _),
        environment(env),
        if !pred.has_error() && env.may_descend(depth.0);

    // Cut-Off
    cut_off(pred, env.limit_at(depth.0)), fails(pred) <--
        goal(pred, depth),
        !within_limits(pred),
        !assumed(pred),
        !earlier_step(pred, _, _),
        environment(env),
        if !pred.has_error();

    // Already-Reported: one mistake gives one error.
    entails(pred) <-- goal(pred, _), if pred.has_error();

    // Futile
    futile(pred, reason) <-- excluded(pred, reason, _);
    futile(pred, reason) <-- unifies(pred, rival), !harmless(pred, rival), applies(pred, reason, _);

    // Unsearched: a premise that never became a goal is not proved.
    cut_off(pred, Limit::Subgoals), fails(pred) <-- pruned(pred, reason), chosen(pred, reason, _);
}
