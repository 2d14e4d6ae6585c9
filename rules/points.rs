//! Relations that exist for an extension to add to or to read. With no extension they are idle.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    marks:

    /// `class_marked(class, pragma, words)`: `{-# pragma words #-}` stands in or before `class`.
    relation class_marked(ClassId, &'static str, Vec<Symbol>);
    /// `instance_marked(instance, pragma, words)`: the same, for `instance`.
    relation instance_marked(Inst, &'static str, Vec<Symbol>);

    // Marked
    class_marked(class, mark.name.as_str(), mark.words.clone()) <-- class(class), for mark in class.marks();
    instance_marked(instance, mark.name.as_str(), mark.words.clone()) <--
        instance(instance),
        for mark in instance.marks();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    points:

    /// `adds_given(pred, rule, from)`: `pred` may be assumed by `rule`, since all of `from` are.
    relation adds_given(Pred, &'static str, Preds);

    // Added-Given
    expands(pred) <-- adds_given(pred, _, _);
    assumed(implied) <-- adds_given(pred, _, _), by_super(pred, implied);

    /// `finitely_provable(goal)`: some candidate gives `goal` a proof with no cycle. It looks at no
    /// exclusion, so selection may read it.
    relation finitely_provable(Pred);
    /// `premises_provable(goal, reason)`: all the premises of this candidate are finitely provable.
    relation premises_provable(Pred, Reason);
    /// `next_premise(premise, goal, reason, rest)`: the premises before `premise` are; `rest` follow it.
    relation next_premise(Pred, Pred, Reason, Preds);
    /// `premises_left(goal, reason, rest)`: all but `rest` are.
    relation premises_left(Pred, Reason, Preds);
    /// `gated_goal(goal)`: a candidate makes `goal` provable only if it passes the gate.
    relation gated_goal(Pred);
    /// `passes_gate(goal, reason)`: this candidate does. A rule for it may read the above.
    relation passes_gate(Pred, Reason);

    // Premises-Provable. They are struck off one at a time.
    premises_left(pred, reason, premises) <-- environment(env), if env.is_extended(), candidate(pred, reason, premises);
    next_premise(first, pred, reason, rest) <--
        premises_left(pred, reason, premises),
        if let Some((first, rest)) = premises.split();
    premises_left(pred, reason, rest) <-- finitely_provable(premise), next_premise(premise, pred, reason, rest);
    premises_provable(pred, reason) <-- premises_left(pred, reason, rest), if rest.is_empty();

    // Finitely-Provable
    finitely_provable(pred) <-- goal(pred, _), assumed(pred);
    finitely_provable(pred) <-- premises_provable(pred, reason), (!gated_goal(pred) | passes_gate(pred, reason));

    /// `impossible_because(goal, code, message)`: the residue `goal` is an error with these words.
    relation impossible_because(Pred, &'static str, String);

    // Own-Words
    impossible(pred) <-- impossible_because(pred, _, _), residue(pred);
}
