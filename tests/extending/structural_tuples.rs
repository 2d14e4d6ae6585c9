//! StructuralTuples: a tuple is in every class that all its components are in.

ascent::ascent_source! {
    tuple_goals:

    /// `components(goal, premises)`: `goal` is on a tuple, and `premises` are on its parts.
    relation components(Pred, Preds);

    // Components
    components(pred, premises) <--
        enabled(Extension::Custom("StructuralTuples")),
        open(pred),
        if let [argument] = pred.arguments()[..],
        if let Form::Tuple(parts) = argument.form(),
        let premises = parts.iter().map(|part| Pred(pred.0.head().app(*part))).collect::<Preds>();

    // By-Components
    candidate(pred, Reason::Rule("by_components"), premises) <-- components(pred, premises);

    // Instances-First
    excluded(pred, Reason::Rule("by_components"), Cause::Prefers(Reason::Instance(*instance))) <--
        components(pred, _),
        by_inst(pred, instance, _);
}

ascent::ascent_source! {
    tuple_declarations:

    // No-Tuple-Instance
    violation(instance.span(), Fault::Custom { code: "tuple-instance", message }) <--
        enabled(Extension::Custom("StructuralTuples")),
        instance(instance),
        if let [argument] = instance.head().arguments()[..],
        if let Form::Tuple(_) = argument.form(),
        let message = format!("`{}` follows from the components", instance.head());
}
