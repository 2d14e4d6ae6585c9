//! DataKinds: the arithmetic, comparison and append of `GHC.TypeLits`.

ascent::ascent_source! {
    /// Joins: equalities.
    #[doc(hidden)]
    arithmetic:

    /// `operates(call, operator, left, right)`: `call` is a built-in family with two arguments.
    relation operates(Type, &'static str, Type, Type);
    /// `evaluates(call, result)`: such a `call` reduces to `result`.
    relation evaluates(Type, Type);

    // Operates
    operates(call, operator, left, right) <--
        to_reduce(call),
        if let Some((operator, left, right)) = call.as_operation();
    rewrites(call, result, Warrant::Rule("evaluation")) <-- evaluates(call, result);

    // Too-Many-Digits
    too_large(call, Limit::Digits) <--
        operates(call, operator, left, right),
        environment(env),
        if digits_of_result(operator, *left, *right) > env.limits().digits as f64;

    // Evaluate
    evaluates(call, result) <--
        operates(call, operator, left, right),
        !too_large(call, _),
        if let Some(result) = evaluate(operator, *left, *right);
    evaluates(call, Type::number(number.bits() - 1)) <--
        to_reduce(call),
        if call.is_call_of("GHC.TypeNats", "Log2"),
        if let Some(number) = call.call_arguments().first().and_then(|it| it.as_number()),
        if number.bits() > 0;

    // Units-And-Zeros
    evaluates(call, result) <--
        operates(call, operator, left, right),
        let [zero, one, empty] = [Type::number(0u8), Type::number(1u8), Type::text("")],
        if let Some(result) = match *operator {
            "+" if *left == zero => Some(*right),
            "+" | "-" if *right == zero => Some(*left),
            "*" if *left == zero || *right == zero => Some(zero),
            "*" if *left == one => Some(*right),
            "*" | "^" | "Div" if *right == one => Some(*left),
            "^" if *right == zero || *left == one => Some(one),
            "Mod" if *right == one => Some(zero),
            "<=?" if *left == zero || left == right => Some(Type::truth(true)),
            "CmpNat" | "CmpSymbol" if left == right => Some(Type::ordering(std::cmp::Ordering::Equal)),
            "AppendSymbol" if *left == empty => Some(*right),
            "AppendSymbol" if *right == empty => Some(*left),
            _ => None,
        };
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    arithmetic_backwards:

    /// `operation_gives(goal, operator, left, right, result)`: `goal` says what an operation gives.
    relation operation_gives(Pred, &'static str, Type, Type, Type);

    // Operation-Gives
    operation_gives(pred, operator, left, right, result) <--
        equates(pred, call, result),
        if let Some((operator, left, right)) = call.as_operation();

    // Solve-For-Right, Solve-For-Left
    improves(pred, right, value, Partner::Equality) <--
        operation_gives(pred, operator, left, right, result),
        if let Some(value) = right_operand(operator, *left, *result);
    improves(pred, left, value, Partner::Equality) <--
        operation_gives(pred, operator, left, right, result),
        if !left.is_literal(),
        if let Some(value) = left_operand(operator, *right, *result);

    // Only-One-Way: `a + b ~ 0`, `a * b ~ 1`, and two empty strings.
    improves(pred, left, result, Partner::Equality), improves(pred, right, result, Partner::Equality) <--
        operation_gives(pred, operator, left, right, result),
        if [("+", Type::number(0u8)), ("*", Type::number(1u8)), ("AppendSymbol", Type::text(""))]
            .contains(&(*operator, *result));

    // Compare-Equal
    improves(pred, left, right, Partner::Equality) <--
        operation_gives(pred, operator, left, right, result),
        if (operator.starts_with("Cmp") && *result == Type::ordering(std::cmp::Ordering::Equal))
            || (*operator == "<=?" && *right == Type::number(0u8) && *result == Type::truth(true));

    /// `same_result(goal, operator, left, right, other)`: the call `other` has that result too.
    relation same_result(Pred, &'static str, Type, Type, Type);

    // Cancel: `a + b ~ a + c`, directly or through a given.
    same_result(pred, operator, left, right, result) <-- operation_gives(pred, operator, left, right, result);
    same_result(pred, operator, left, right, call) <--
        operation_gives(pred, operator, left, right, result),
        assumed(known),
        if let Some((call, given)) = known.as_equality(),
        if given == *result;
    improves(pred, own, theirs, Partner::Equality) <--
        same_result(pred, operator, left, right, other),
        if let Some((its, other_left, other_right)) = other.as_operation(),
        for (on_left, shared, twin, own, theirs) in [(true, *left, other_left, *right, other_right), (false, *right, other_right, *left, other_left)],
        let at_least = |bound: u8| shared.as_number().is_some_and(|number| number >= bound.into()),
        if shared == twin && its == *operator && match its {
            "+" | "-" | "AppendSymbol" => true,
            "*" => at_least(1),
            "^" => at_least(if on_left { 2 } else { 1 }),
            _ => false,
        };
}
