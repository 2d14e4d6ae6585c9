//! ConstraintKinds: a predicate may be a tuple, a variable or the call of a family.

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    constraint_kinds:

    // Conjunction
    candidate(pred, Reason::Rule("conjunction"), parts) <-- open(pred), if let Some(parts) = pred.as_conjunction();

    // Conjunct
    adds_given(*part, "conjunct", Preds::from([*known])) <--
        assumed(known),
        if let Some(parts) = known.as_conjunction(),
        for part in parts.iter();

    // Inferred-Unknown-Class
    inferable(pred) <--
        enabled(Extension::ConstraintKinds),
        residue(pred),
        if pred.class().is_none() && pred.quantified().is_none() && pred.has_variables();
}
