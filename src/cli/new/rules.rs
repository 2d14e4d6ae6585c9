//! Trial: a tuple is in every class that all its components are in.

ascent::ascent_source! {
    /// Joins: goals.
    tuples:

    /// `components(goal, premises)`: `goal` is on a tuple, and `premises` are on its parts.
    relation components(Pred, Preds);

    // Components
    components(goal, premises) <--
        enabled(Extension::Custom("Trial")),
        open(goal),
        if let [argument] = goal.arguments()[..],
        if let Form::Tuple(parts) = argument.form(),
        let premises = parts.iter().map(|part| Pred(goal.0.head().app(*part))).collect::<Preds>();

    // By-Components
    candidate(goal, Reason::Rule("by_components"), premises) <-- components(goal, premises);

    // Instances-First
    excluded(goal, Reason::Rule("by_components"), Cause::Prefers(Reason::Instance(*instance))) <--
        components(goal, _),
        by_inst(goal, instance, _);
}
