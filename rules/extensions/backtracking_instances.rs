//! BacktrackingInstances: instances may overlap, and one applies only if its context holds too.
//! Two that both apply are an ambiguity. A context with unknown types rules nothing out yet.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    backtracking_declarations:

    // Backtracking-Overlap
    may_compete(instance) <-- enabled(Extension::BacktrackingInstances), instance(instance);
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    backtracking_selection:

    /// `may_gain(goal)`: binding the unknown types in `goal` could give it another candidate.
    relation may_gain(Pred);
    /// `ways(goal, count)`: `goal` has `count` candidates, and can never have more.
    relation ways(Pred, usize);
    /// `tried_for(premise, goal, reason)`: the candidate `reason` for `goal` needs `premise`.
    relation tried_for(Pred, Pred, Reason);
    /// `dead_ends(goal, reasons)`: each of the candidates `reasons` needs something refuted.
    lattice dead_ends(Pred, Set<Reason>);
    /// `refuted(goal)`: every candidate for `goal` is a dead end.
    relation refuted(Pred);

    // Ways
    may_gain(pred) <--
        environment(env),
        if env.is_used(Extension::BacktrackingInstances),
        open(pred) if pred.0.has_unknowns(),
        if pred.as_equality().is_some() || env.instances_unifying(*pred).any(|it| it.matching(*pred).is_none());
    ways(pred, total) <--
        environment(env),
        if env.is_used(Extension::BacktrackingInstances),
        open(pred),
        !may_gain(pred),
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
