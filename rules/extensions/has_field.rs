//! OverloadedRecordDot: `HasField "x" r a` holds of a record whose field `x` is in scope.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    has_field_instances:

    // Virtual-Field: an instance is for a data type, and for a name that is none of its fields.
    violation(instance.span(), Fault::FieldInstance(*instance)), left_out(instance) <--
        written_instance(instance),
        if instance.head().is_of("GHC.Records", "HasField"),
        if let [label, record, _] = instance.head().arguments()[..],
        environment(env),
        let labels = env.data_of(record).map(|data| data.labels()).unwrap_or_default(),
        if record.constructor().is_none()
            || env.data_of(record).is_some_and(|data| data.sort() == DataSort::Family)
            || match label.as_text() {
                Some(name) => labels.contains(&name),
                None => label.is_variable() && !labels.is_empty() && (label.kind() == Kind::symbol() || label.kind().0.is_variable()),
            };
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    has_field:

    // By-Field. A field with a `forall` or a hidden type has no selector to use.
    candidate(pred, Reason::Rule("has_field"), premises) <--
        open(pred),
        if pred.is_of("GHC.Records", "HasField"),
        if let [label, record, ty] = pred.arguments()[..],
        environment(env),
        if let Some((field, context)) = label.as_text().and_then(|name| env.field_of(record, name, *pred)),
        if !field.has_forall(),
        let premises = [Pred::equality(ty, field)].into_iter().chain(context).collect::<Preds>();
}
