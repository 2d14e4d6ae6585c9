//! Wanted equalities: `a ~ b`, once the driver has unified what it can and rewritten the rest.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    equality_contexts:

    // Equality-Ends: no instance is ever tried for it.
    ends_at_once(pred) <-- descends(_, _, pred), if pred.as_equality().is_some();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    wanted_equalities:

    // Reflexivity
    candidate(pred, Reason::Rule("reflexivity"), Preds::default()) <--
        open(pred),
        if pred.as_equality().is_some_and(|(left, right)| left == right);

    // Improve-By-Equality: a superclass `F a ~ b` of a goal says what `b` is, too.
    improves(pred, left, right, Partner::Equality) <--
        implied_by(pred, implied),
        if let Some((left, right)) = implied.as_equality();

    /// `equates(goal, side, other)`: `goal` is an equality of `side` and `other`, either way round.
    relation equates(Pred, Type, Type);

    // Equates
    equates(pred, left, right), equates(pred, right, left) <--
        (residue(pred) | member(_, pred)),
        if let Some((left, right)) = pred.as_equality();

    /// `member_equates(pred, left, right)`: the member `pred` is `left ~ right`, or has that superclass.
    relation member_equates(Pred, Type, Type);

    // Member-Equates
    member_equates(pred, left, right) <--
        member(_, pred),
        by_super(pred, implied),
        if let Some((left, right)) = implied.as_equality();

    // Same-Call: a family is a function.
    improves(pred, result, other_result, Partner::Wanted(*other)) <--
        equates(pred, call, result),
        equates(other, call, other_result),
        if call.as_family().is_some() && pred != other,
        member(position, pred),
        member(earlier, other),
        if earlier < position;

    // Known-Result: if `F a ~ Int` is wanted, another equality on `F a` speaks of `Int`.
    improves(pred, left.replacing(*call, *result), right.replacing(*call, *result), Partner::Wanted(*other)) <--
        member(_, other),
        equates(other, call, result),
        if call.as_family().is_some() && call.has_unknowns() && call.as_row().is_none() && !result.contains(*call),
        member_equates(pred, left, right),
        if pred != other && left != call && right != call && (left.contains(*call) || right.contains(*call));

    // Break-Wanted-Cycle: `a ~ [F a]` makes `a` a list, which helps if `F` of a list needs no further call.
    improves(pred, variable, outline, Partner::Equality) <--
        equates(pred, variable, other),
        if variable.is_unknown() && other.head().as_family().is_none() && other.mentions(*variable),
        let outline = other.calls().into_iter().fold(*other, |ty, call| ty.replacing(call, Pred(call).new_unknown(call.kind()))),
        environment(env),
        if !outline.mentions(*variable),
        if other.calls().into_iter().map(|call| call.replacing(*variable, outline)).all(|call| {
            env.equations_like(call).any(|it| it.result_for(call).is_some_and(|result| !result.has_families()))
        });

    // Inferred-Equality: a family may be left for the caller to reduce.
    inferable(pred) <--
        (enabled(Extension::TypeFamilies) | enabled(Extension::GADTs)),
        equates(pred, side, other),
        if side.head().as_family().is_some() || (other.is_unknown() && side.has_families() && !side.injective_variables(&[]).contains(other)),
        if side.as_row().is_none() && pred.has_variables();
}
