//! QuantifiedConstraints: a context may hold a rule, such as `forall x. Eq x => Eq (f x)`.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    quantified_contexts:

    // Quantified-Context
    lifts(Extension::QuantifiedConstraints, Restriction::UnquantifiedContext);

    // Quantified-Descends: it acts as an instance, so it must stop as an instance does.
    descends(span, conclusion, *premise) <--
        enabled(Extension::QuantifiedConstraints),
        written(span, _, pred),
        if let Some((premises, conclusion)) = pred.opened(),
        if conclusion.as_equality().is_none(),
        for premise in premises.iter();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    quantified_goals:

    /// `supposed(pred)`: `pred` is a hypothesis of a quantified goal. It mentions a variable made
    /// for that goal, so no goal outside can use it.
    relation supposed(Pred);
    /// `answered_locally(goal, reason)`: a quantified given or a hypothesis fits `goal`.
    relation answered_locally(Pred, Reason);

    // By-Quantified-Given
    candidate(pred, Reason::Given(*known), premises), answered_locally(pred, Reason::Given(*known)) <--
        assumed(known),
        if known.quantified().is_some(),
        open(pred),
        if let Some(premises) = known.premises_for(*pred);

    // Either-Way-Round: of an equality, the way round is taken whose condition is given.
    candidate(pred, Reason::Rule("symmetry"), Preds::from([turned])),
    excluded(pred, Reason::Given(*known), Cause::Prefers(Reason::Rule("symmetry"))) <--
        answered_locally(pred, reason),
        if let (Reason::Given(known), Some((left, right))) = (reason, pred.as_equality()),
        let turned = Pred::equality(right, left),
        let condition = |goal: Pred| known.premises_for(goal).and_then(|premises| premises.first().copied()),
        if let (Some(own), Some(other)) = (condition(*pred), condition(turned)),
        assumed(other),
        !assumed(own);

    // For-All: prove the conclusion for new variables. If that fails, the goal is left whole, as
    // those variables must not escape.
    candidate(pred, Reason::Rule("for_all"), Preds::from([conclusion])), kept_whole(pred) <--
        open(pred),
        if let Some((_, conclusion)) = pred.opened();
    supposed(*hypothesis) <--
        open(pred),
        if let Some((hypotheses, _)) = pred.opened(),
        for hypothesis in hypotheses.iter(),
        if hypothesis.is_hypothetical();
    supposed(superclass) <--
        supposed(pred),
        environment(env),
        for superclass in env.superclasses(*pred),
        if superclass.is_hypothetical() && env.may_climb(*pred, superclass);

    // By-Hypothesis
    candidate(pred, Reason::Rule("hypothesis"), Preds::default()),
    answered_locally(pred, Reason::Rule("hypothesis")) <--
        supposed(pred),
        open(pred);

    // Local-First: a hypothesis comes before a quantified given, and both before an instance.
    excluded(pred, reason, Cause::Prefers(*local)) <--
        answered_locally(pred, local),
        candidate(pred, reason, _),
        if matches!((reason, local), (Reason::Instance(_), _) | (Reason::Given(_), Reason::Rule(_)));
}
