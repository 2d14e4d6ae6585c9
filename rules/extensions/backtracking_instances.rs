//! BacktrackingInstances: instances may overlap, and one applies only if its context holds too.
//!
//! Two that both apply are an ambiguity, by Two-Apply. A context with unknown types in it may
//! still come to hold, so it rules nothing out yet.

ascent::ascent_source! {
    #[doc(hidden)]
    backtracking_declarations:

    // Backtracking-Overlap
    may_compete(instance) <-- enabled(Extension::BacktrackingInstances), instance(instance);
}

ascent::ascent_source! {
    #[doc(hidden)]
    backtracking_selection:

    /// `ways(goal, count)`: `goal` has `count` candidates, and can never have more.
    relation ways(Pred, usize);
    /// `tried_for(premise, goal, reason)`: the candidate `reason` for `goal` needs `premise`.
    relation tried_for(Pred, Pred, Reason);
    /// `dead_ends(goal, reasons)`: each of the candidates `reasons` needs something refuted.
    lattice dead_ends(Pred, Set<Reason>);
    /// `refuted(goal)`: every candidate for `goal` is a dead end.
    relation refuted(Pred);

    // Ways
    ways(pred, total) <--
        environment(env),
        if env.is_used(Extension::BacktrackingInstances),
        open(pred),
        if !env.may_gain_candidates(*pred),
        !may_be_given(pred, _),
        agg total = count() in candidate(pred, _, _);
    tried_for(*premise, pred, reason) <--
        environment(env),
        if env.is_used(Extension::BacktrackingInstances),
        candidate(pred, reason, premises),
        for premise in premises.iter();

    // Refuted
    refuted(pred) <-- ways(pred, 0);
    dead_ends(pred, Set::singleton(*reason)) <-- refuted(premise), tried_for(premise, pred, reason);
    refuted(pred) <-- dead_ends(pred, reasons), ways(pred, total), if reasons.len() == *total;

    // Backtrack
    excluded(pred, reason, Cause::Needs(*premise)) <--
        refuted(premise),
        tried_for(premise, pred, reason),
        if let Reason::Instance(instance) = reason,
        if instance.is_declared_under(Extension::BacktrackingInstances);
}
