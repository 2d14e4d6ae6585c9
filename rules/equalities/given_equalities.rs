//! GADTs: a given equality becomes rewrites, or shows that its branch is inaccessible.
//!
//! The solver brings both sides to normal form first. It takes one rewrite from each run, and
//! asks again about the other parts, so no two rewrites have the same left side.

ascent::ascent_source! {
    /// Joins: equalities.
    #[doc(hidden)]
    given_equalities:

    /// `given_equal(left, right)`: the two types are equal by a given, or are such parts of one.
    relation given_equal(Type, Type);
    /// `unlike(side, other)`: such types differ, and cannot be taken apart. It holds both ways round.
    relation unlike(Type, Type);
    /// `orients(from, to)`: where the given is in scope, `from` is rewritten to `to`.
    relation orients(Type, Type);
    /// `inaccessible(left, right)`: the types can never be equal, so the branch is never taken.
    relation inaccessible(Type, Type);

    // Decompose
    given_equal(f, g), given_equal(x, y) <--
        given_equal(left, right),
        if let (Some((f, x)), Some((g, y))) = (left.as_application(), right.as_application());

    // Unlike
    unlike(left, right), unlike(right, left) <--
        given_equal(left, right),
        if !left.is_same_as(*right) && (left.as_application().is_none() || right.as_application().is_none());

    // Equal-Kinds
    given_equal(left.kind().0, right.kind().0) <-- unlike(left, right), if left.kind() != right.kind();

    // Rewrite-Call: to anything but a call that is larger or holds it.
    orients(call, other) <--
        unlike(call, other),
        if call.as_family().is_some() && !other.contains(*call),
        if other.as_family().is_none() || call.contains(*other) || other.precedes(*call);

    // Rewrite-Variable: of two variables the inner one goes, so that it does not escape.
    orients(variable, other) <--
        unlike(variable, other),
        if variable.is_variable() && other.as_family().is_none() && !other.mentions(*variable),
        if !other.is_variable() || other.precedes(*variable) || variable.kind().0.mentions(*other);

    // Break-Cycle: `a ~ [F a]` is `a ~ [b]` and `F a ~ b`, for a new `b`.
    orients(call, call.stand_in()) <--
        unlike(variable, other),
        if variable.is_variable() && other.as_family().is_none(),
        if !other.injective_variables(&[]).contains(variable),
        for call in other.calls(),
        if call.mentions(*variable);

    // Different-Constructors
    inaccessible(left, right) <--
        unlike(left, right),
        if [left, right].iter().all(|side| !side.is_variable() && side.as_family().is_none() && !side.has_forall());

    // Infinite-Type
    inaccessible(variable, other) <--
        unlike(variable, other),
        if variable.is_variable() && !other.is_variable() && other.injective_variables(&[]).contains(variable);
}
