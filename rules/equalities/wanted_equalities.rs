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

    // Same-Call: a family is a function.
    improves(pred, result, other_result, Partner::Wanted(*other)) <--
        equates(pred, call, result),
        equates(other, call, other_result),
        if call.as_family().is_some() && pred != other,
        member(position, pred),
        member(earlier, other),
        if earlier < position;

    // Inferred-Equality: a family may be left for the caller to reduce.
    inferable(pred) <--
        (enabled(Extension::TypeFamilies) | enabled(Extension::GADTs)),
        equates(pred, side, _),
        if side.head().as_family().is_some() && side.as_row().is_none() && pred.has_variables();
}
