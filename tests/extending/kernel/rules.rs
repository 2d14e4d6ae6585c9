//! Symmetry, Wishful, Hasty, Watchful: rules that would give wrong answers if nothing checked them.

ascent::ascent_source! {
    /// Joins: goals.
    faulty_goals:

    // Symmetry: with no instance, each of `C a b` and `C b a` rests on the other.
    candidate(goal, Reason::Rule("by_symmetry"), Preds::from([goal.about(&[right, left])])) <--
        enabled(Extension::Custom("Symmetry")),
        open(goal),
        if let [left, right] = goal.arguments()[..],
        environment(env),
        if env.instances_unifying(*goal).next().is_none();

    // Wishful: it assumes what nobody gave.
    assumed(goal) <-- enabled(Extension::Custom("Wishful")), wanted(goal);

    // Hasty: it takes a goal for a given, on the ground of that very goal.
    adds_given(goal, "by_haste", Preds::from([*goal])) <-- enabled(Extension::Custom("Hasty")), wanted(goal);

    // Watchful: `Seen t` holds if `Shown t` is open in the same run, which no goal of `Seen` causes.
    candidate(goal, Reason::Rule("by_neighbour"), Preds::default()) <--
        enabled(Extension::Custom("Watchful")),
        open(goal),
        open(other),
        if goal.class() != other.class() && goal.arguments() == other.arguments(),
        if goal.class().is_some_and(|class| class.name.as_str() == "Seen");
}
