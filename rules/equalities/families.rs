//! TypeFamilies: one step of reduction by an equation (Eisenberg et al. 2014).
//!
//! An equation of a closed family fires only if each earlier one is apart from the call, or agrees
//! with it. The solver applies the step, and asks again about the result.

ascent::ascent_source! {
    /// Joins: declarations, equalities.
    #[doc(hidden)]
    compatibility:

    /// `equations_meet(equation, earlier)`: some rule asks whether the two agree.
    relation equations_meet(Axiom, Axiom);
    /// `equations_conflict(equation, earlier)`: some call matches both, with different results.
    relation equations_conflict(Axiom, Axiom);

    // Conflict
    equations_conflict(equation, earlier) <--
        equations_meet(equation, earlier),
        if let Some(unifier) = equation.left().overlap(earlier.left()),
        if unifier.apply(equation.right()) != unifier.apply(earlier.right());
}

ascent::ascent_source! {
    /// Joins: equalities.
    #[doc(hidden)]
    reduction_by_equations:

    /// `to_reduce(call)`: the question is what `call`, an application of a family, reduces to.
    relation to_reduce(Type);
    /// `rewrites(call, result, warrant)`: `call` reduces to `result` in one step.
    relation rewrites(Type, Type, Warrant);
    /// `equation_matches(call, equation, result)`: the left side of `equation` matches `call`.
    relation equation_matches(Type, Axiom, Type);
    /// `comes_before(call, equation, earlier)`: `earlier` is tried before the `equation` that matches.
    relation comes_before(Type, Axiom, Axiom);
    /// `apart(call, equation)`: `equation` can never match `call`, whatever its parts come to be.
    relation apart(Type, Axiom);
    /// `not_apart(call, equation, earlier)`: `equation` matches, but must wait for `earlier`.
    relation not_apart(Type, Axiom, Axiom);
    /// `too_large(call, limit)`: the result of `call` would be over `limit`.
    relation too_large(Type, Limit);

    // Match
    equation_matches(call, equation, result) <--
        to_reduce(call),
        environment(env),
        for equation in env.equations_like(*call),
        if let Some(result) = equation.result_for(*call);

    // Earlier
    comes_before(call, equation, earlier), equations_meet(equation, earlier) <--
        equation_matches(call, equation, _),
        environment(env),
        for earlier in env.equations_before(*equation);

    // Apart. There is no occurs check, since a family may build an infinite type.
    apart(call, earlier) <-- comes_before(call, _, earlier), if earlier.left().overlap(*call).is_none();

    // Not-Apart
    not_apart(call, equation, earlier) <--
        comes_before(call, equation, earlier),
        equations_conflict(equation, earlier),
        !apart(call, earlier);

    // By-Equation
    rewrites(call, result, Warrant::Equation(*equation)) <--
        equation_matches(call, equation, result),
        !not_apart(call, equation, _);
}
