//! CommutativePlus: `m + n` and `n + m` are one type.

ascent::ascent_source! {
    /// Joins: equalities.
    sum_equalities:

    // Commute. This stops because it only puts the operands in order.
    rewrites(call, call.call_with(&[*right, *left]), Warrant::Rule("commutes")) <--
        enabled(Extension::Custom("CommutativePlus")),
        operates(call, operator, left, right),
        if *operator == "+" && right.precedes(*left),
        !evaluates(call, _);
}

ascent::ascent_source! {
    /// Joins: goals.
    sum_goals:

    // Cancel-Across: `a + b ~ c + a` needs `b ~ c`. An unknown operand may be in the wrong place.
    improves(goal, right, other_left, Partner::Equality) <--
        enabled(Extension::Custom("CommutativePlus")),
        operation_gives(goal, operator, left, right, result),
        if let Some((other, other_left, other_right)) = result.as_operation(),
        if *operator == "+" && other == "+" && *left == other_right;
}
