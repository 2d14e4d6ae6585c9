//! OrderedInstances: instances may overlap, and are tried in source order.
//!
//! One is passed over only if its head cannot unify with the goal. With a functional dependency
//! only the determining arguments select, and Improve-By-Instance gives the rest.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    ordered_declarations:

    // Ordered-Overlap
    may_compete(instance) <-- enabled(Extension::OrderedInstances), instance(instance);
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    ordered_selection:

    /// `in_line(goal, instance)`: the ordered `instance` cannot be passed over for `goal`.
    relation in_line(Pred, Inst);
    /// `first_in_line(goal, instance)`: `instance` is the earliest of those.
    relation first_in_line(Pred, Inst);

    // In-Line
    in_line(pred, instance) <--
        environment(env),
        if env.is_used(Extension::OrderedInstances),
        open(pred),
        let is_determined = |at| env.dependencies(*pred).any(|it| it.determined().contains(&at)),
        let determines = |at| env.dependencies(*pred).any(|it| it.determining().contains(&at)),
        for instance in env.instances_unifying_at(*pred, |at| determines(at) || !is_determined(at)),
        if instance.is_declared_under(Extension::OrderedInstances);

    // First-In-Line
    first_in_line(pred, first) <-- open(pred), agg first = min(instance) in in_line(pred, instance);

    // Later-Gives-Way
    excluded(pred, Reason::Instance(*later), Cause::Prefers(Reason::Instance(*first))),
    harmless(pred, later) <--
        first_in_line(pred, first),
        in_line(pred, later),
        if later != first;

    // Wait-For-First
    blocked(pred, Reason::Instance(*first)) <--
        first_in_line(pred, first),
        by_inst(pred, _, _),
        !by_inst(pred, first, _);
}
