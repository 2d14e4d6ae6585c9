//! ClosedClasses: after `{-# CLOSED C #-}`, all the instances of `C` are in its own module.
//!
//! So a predicate that unifies with one head takes that head's types, and one that unifies with
//! none is an error at once.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    closed_declarations:

    // No-Outside-Instance
    violation(instance.span(), Fault::Closed(*instance, class)), left_out(instance) <--
        instance(instance),
        environment(env),
        if let Some(class) = env.class_of(instance.head()),
        if class.has_closed_pragma() && class.is_declared_under(Extension::ClosedClasses),
        if class.module() != instance.module();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    closed_goals:

    /// `closed(goal)`: the residue `goal` is of a closed class, and no given can answer it.
    relation closed(Pred);
    /// `fits(goal, instance)`: the head of `instance` unifies with such a `goal`.
    relation fits(Pred, Inst);

    // Closed
    closed(pred) <--
        environment(env),
        if env.is_used(Extension::ClosedClasses),
        residue(pred),
        if let Some(class) = env.class_of(*pred),
        if class.has_closed_pragma() && class.is_declared_under(Extension::ClosedClasses),
        !may_be_given(pred, _);
    fits(pred, instance) <-- closed(pred), environment(env), for instance in env.instances_unifying(*pred);

    // No-Head
    impossible(pred) <-- closed(pred), !fits(pred, _);

    // Only-Head
    improves(pred, left, right, instance.as_partner()) <--
        closed(pred),
        agg heads = count() in fits(pred, _),
        if heads == 1,
        fits(pred, instance),
        if instance.matching(*pred).is_none(),
        for (left, right) in pred.differences(instance.fresh_head(*pred));
}
