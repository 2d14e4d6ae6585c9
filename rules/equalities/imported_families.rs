//! Instances of a family must agree in a module that imports them, though each is right where it is.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    imported_families:

    /// `imports_equation(place, equation, other)`: the import at `place` brings `equation` to `other`,
    /// and no one import has both.
    relation imports_equation(Span, Axiom, Axiom);
    /// `imports_data(place, instance, other)`: the same for two instances of a data family.
    relation imports_data(Span, Data<'a>, Data<'a>);

    // No-Imported-Conflict
    equations_meet(equation, other) <-- imports_equation(_, equation, other);
    violation(place, Fault::Conflict(*equation, *other).imported_from(equation.location)) <--
        imports_equation(place, equation, other),
        equations_conflict(equation, other);

    // One-Imported-Representation
    violation(place, fault) <--
        imports_data(place, data, other),
        if data.head().overlap(other.head()).is_some(),
        let fault = Fault::DataOverlap(data.head(), other.head(), other.location()).imported_from(data.location());

    // Imported-Pairwise: as Pairwise in injectivity.rs. An open family has no earlier equations.
    violation(place, Fault::NotInjective(*equation, Some(*other)).imported_from(equation.location)) <--
        imports_equation(place, equation, other),
        environment(env),
        if let Some(family) = env.family_of(equation.left()),
        for position in &family.injective,
        let (other_left, other_right) = other.renamed(),
        if let Some(unifier) = env.unifier_of_results(equation.right(), other_right),
        let [own, theirs] = [equation.left(), other_left].map(|left| unifier.apply(left)),
        if own.call_arguments().get(*position) != theirs.call_arguments().get(*position);
}
