//! BidirectionalInstances: a given yields the context of its instance, after Pauwels et al. (2019).

ascent::ascent_source! {
    /// Joins: declarations.
    bidirectional_declarations:

    // No-Overlap: with two instances for a predicate, neither context would follow from it.
    violation(instance.span(), Fault::Custom { code: "overlap-not-invertible", message }) <--
        enabled(Extension::Custom("BidirectionalInstances")),
        instance(instance),
        if instance.pragma().is_some(),
        let message = format!("`{}` may overlap, so it cannot be read backwards", instance.head());
}

ascent::ascent_source! {
    /// Joins: goals.
    bidirectional_goals:

    // By-Inverse. This stops because each new given is smaller.
    adds_given(*premise, "by_inverse", Preds::from([*known])) <--
        enabled(Extension::Custom("BidirectionalInstances")),
        assumed(known),
        environment(env),
        if let [instance] = Vec::from_iter(env.instances_unifying(*known))[..],
        if let Some(matched) = instance.matching(*known),
        let premises = matched.apply(env.context_of(instance)),
        for premise in premises.iter(),
        if premise.0.size() < known.0.size() && !premise.0.has_unknowns();
}
