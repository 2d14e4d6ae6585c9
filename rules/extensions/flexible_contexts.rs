//! FlexibleContexts: a context may constrain any types, whether it is written or inferred.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    flexible_contexts:

    // Flexible-Context
    lifts(Extension::FlexibleContexts, Restriction::HeadNormalContext(place)) <--
        for place in [Place::Signature, Place::Class, Place::Instance];
}

ascent::ascent_source! {
    /// Joins: goals.
    #[doc(hidden)]
    flexible_inference:

    // Flexible-Inference
    inferable(pred) <--
        enabled(Extension::FlexibleContexts),
        residue(pred),
        if pred.is_class_constraint() && pred.has_variables();
}
