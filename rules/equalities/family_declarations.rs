//! What the equations of a family must keep to, so that reduction is a function and stops.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    family_declarations:

    /// `family_equation(equation)`: the module declares `equation`.
    relation family_equation(Axiom);
    /// `data_declared(type)`: the module declares this data type, or instance of a data family.
    relation data_declared(Data<'a>);

    // No-Conflict: the equations of an open family have no order.
    equations_meet(equation, other) <--
        family_equation(equation),
        environment(env),
        if env.family_of(equation.left()).is_some_and(|family| !family.is_closed),
        for other in env.equations_near(equation.left()),
        if other.is_declared_before(*equation);
    violation(first.span(), Fault::Conflict(*first, *other)) <--
        family_equation(equation),
        equations_conflict(equation, earlier),
        let (first, other) = if earlier.location.module == equation.location.module { (earlier, equation) } else { (equation, earlier) };

    // One-Representation
    violation(first.span(), Fault::DataOverlap(first.head(), other.head(), other.location())) <--
        data_declared(data),
        environment(env),
        for earlier in env.data_instances_before(*data),
        if data.head().overlap(earlier.head()).is_some(),
        let (first, other) = if earlier.location().module == data.location().module { (earlier, *data) } else { (*data, earlier) };

    // Smaller-Call: Paterson's conditions, for each call on the right side.
    breaks(span, Restriction::SmallerCall, call) <--
        family_equation(equation),
        if let Some(span) = equation.written_at,
        for call in equation.right().calls(),
        let left = equation.left(),
        if call.as_row().is_none(),
        if call.call_arguments().iter().any(|argument| argument.has_families())
            || call.size() >= left.size() && call.size_with_kinds() >= left.size_with_kinds()
            || Pred(call).variables().iter().any(|it| call.repeats_more(*it, left));

    // No-Call-In-Context: a family may reduce to a predicate of any size.
    breaks(span, Restriction::SmallerCall, pred.0) <--
        descends(span, _, pred),
        !ends_at_once(pred),
        if pred.quantified().is_none() && pred.0.calls().iter().any(|call| call.as_row().is_none());

    // Known-Superclass: a family or a variable may come to be the class itself.
    breaks(class.span(), Restriction::KnownSuperclass, pred.0) <--
        class(class),
        for pred in class.context(),
        if pred.quantified().is_none() && pred.class().is_none();
}
