//! Queries with unknowns, such as `Fractional ?t`: entailment run backwards.
//!
//! Where By-Inst matches a head, Narrow unifies it, and so learns part of the answer. The answers
//! may be infinite, so a run finds those up to some size, and the next run allows more.

ascent::ascent_source! {
    /// Joins: unknowns.
    #[doc(hidden)]
    unknowns:

    /// `search(search)`: the clauses to try, and the limits, which rules look up through `search`.
    relation search(&'a Narrowing<'a>);
    /// `partial(answer, goals)`: `answer` solves the query if `goals` hold.
    relation partial(Type, Preds);
    /// `narrows(answer, goal, others)`: such a partial answer is within the limits, and `goal` is
    /// the one to work on next.
    relation narrows(Type, Pred, Preds);
    /// `postponed(answer)`: a partial `answer` is too large for this run, and starts a later one.
    relation postponed(Type);
    /// `solution(answer)`: the query holds with `answer` for its unknowns.
    relation solution(Type);

    // Next-Goal. This stops because a run has a limit on sizes and on steps.
    narrows(answer, goal, others) <--
        partial(answer, goals),
        search(search),
        if search.allows(*answer),
        if let Some((goal, others)) = goals.best_known(),
        if search.may_step(*answer, goals);
    postponed(answer) <-- partial(answer, _), search(search), if !search.allows(*answer);

    // Check: a goal with no unknowns is for the entailment rules.
    partial(answer, others) <--
        narrows(answer, goal, others),
        if !goal.0.has_unknowns(),
        search(search),
        if search.entails(*answer, &[*goal]);

    // Narrow: by a given, an instance, or what the rules of an extension make of the goal.
    partial(better, goals) <--
        narrows(answer, goal, others),
        search(search),
        if goal.0.has_unknowns() || search.givens_are_open(*answer),
        for clause in search.clauses_for(*answer, *goal),
        if let Some((better, goals)) = resolve(clause, *goal, *answer, others);

    // Solution. Narrow ignores which instance wins an overlap, so entailment has the last word.
    solution(answer) <--
        partial(answer, goals),
        search(search),
        if goals.is_empty() && search.allows(*answer),
        if search.entails_query(*answer);
}
