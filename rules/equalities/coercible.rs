//! `Coercible a b`: the two types have the same representation (Breitner et al. 2014).

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    coercible_contexts:

    // Built-In
    built_in_class(instance) <-- instance(instance), if instance.head().is_of("GHC.Types", "Coercible");
    ends_at_once(pred), any_arguments(pred) <-- written(_, _, pred), if pred.as_coercion().is_some();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    coercible:

    /// `coercion_given(pred, from, to)`: the assumed `pred` is `Coercible from to`.
    relation coercion_given(Pred, Type, Type);
    /// `coerces(goal, from, to)`: the open `goal` is `Coercible from to`, and the types differ.
    relation coerces(Pred, Type, Type);
    /// `coercion_step(goal, rank, reason, premises)`: a way to prove `goal`. The lowest rank is taken.
    relation coercion_step(Pred, usize, Reason, Preds);
    /// `coercion_needs(goal, premise)`: `premise` lies below a `goal` that recurs, through coercions alone.
    relation coercion_needs(Pred, Pred);
    /// `coercion_recurs(goal)`: `goal` may be on a circle, as a step at or above it leads no deeper.
    relation coercion_recurs(Pred);

    // Given-Symmetry, Given-Transitivity, Given-Unwrap, Given-Parts
    coercion_given(known, from, to) <-- assumed(known), if let Some((from, to)) = known.as_coercion();
    adds_given(known.about(&[*to, *from]), "coercion_symmetry", Preds::from([*known])) <-- coercion_given(known, from, to);
    adds_given(first.about(&[*from, *to]), "coercion_transitivity", Preds::from([*first, *second])) <--
        coercion_given(first, from, middle),
        coercion_given(second, middle, to);
    adds_given(unwrapped, "coercion_unwrap", Preds::from([*known])) <--
        coercion_given(known, from, to),
        environment(env),
        if let Some(inner) = env.unwrapped(*from),
        let unwrapped = known.about(&[inner, *to]),
        if from != to && env.may_climb(*known, unwrapped) && inner.constructors().all(|name| Some(name) != from.constructor());
    adds_given(part, "coercion_parts", Preds::from([*known])) <--
        coercion_given(known, from, to),
        environment(env),
        if env.data_of(*from).is_none_or(|data| data.sort() == DataSort::Data),
        for (role, one, other) in env.argument_roles(*from, *to).into_iter().flatten(),
        if let Some(part) = known.at_role(role, one, other);

    // Reflexivity
    coercion_step(pred, 0, Reason::Rule("reflexivity"), Preds::default()) <--
        open(pred),
        if pred.as_coercion().is_some_and(|(from, to)| from == to);
    coerces(pred, from, to) <--
        open(pred),
        if pred.is_of("GHC.Types", "Coercible"),
        if let Some((from, to)) = pred.as_coercion(),
        if from != to;

    // Unwrap: a newtype whose constructor is in scope.
    coercion_step(pred, 1, Reason::Rule("coercion_unwrap"), Preds::from([premise])) <--
        coerces(pred, from, to),
        environment(env),
        if let Some(premise) = (env.unwrapped(*from).map(|inner| pred.about(&[inner, *to])))
            .or_else(|| env.unwrapped(*to).map(|inner| pred.about(&[*from, inner]))),
        if premise != *pred;

    // By-Roles: one constructor, with each argument as its role asks.
    coercion_step(pred, 2, Reason::Rule("coercion_roles"), premises) <--
        coerces(pred, from, to),
        environment(env),
        if let Some(arguments) = env.argument_roles(*from, *to),
        let premises = arguments.into_iter().filter_map(|(role, one, other)| pred.at_role(role, one, other)).collect::<Preds>();

    // Under-Forall
    coercion_step(pred, 2, Reason::Rule("coercion_forall"), premises) <--
        coerces(pred, from, to),
        if let Some(premises) = pred.under_foralls(*from, *to);

    // Through-Given: a variable, perhaps applied, gives way to a type that it is coercible to.
    coercion_step(pred, 3, Reason::Given(*known), Preds::from([premise])) <--
        coerces(pred, from, to),
        coercion_given(known, variable, other),
        if variable.constructor().is_none() && !other.contains(*variable),
        if other.constructor().is_some() || other.precedes(*variable),
        if let Some(premise) = (from.with_prefix(*variable, *other).map(|from| pred.about(&[from, *to])))
            .or_else(|| to.with_prefix(*variable, *other).map(|to| pred.about(&[*from, to])));

    // Turned-Given: a quantified given may fit the other way round.
    coercion_step(pred, 4, Reason::Rule("coercion_symmetry"), Preds::from([turned])) <--
        coerces(pred, from, to),
        assumed(known),
        let turned = pred.about(&[*to, *from]),
        if known.premises_for(turned).is_some() && known.premises_for(*pred).is_none();

    // Lowest-Rank. A hypothesis comes before all of these, and a quantified given after.
    candidate(pred, reason, premises) <-- coercion_step(pred, _, reason, premises);
    excluded(pred, reason, Cause::Prefers(*better)) <--
        coercion_step(pred, rank, reason, _),
        coercion_step(pred, lower, better, _),
        if (lower, better) < (rank, reason);
    excluded(pred, later, Cause::Prefers(*first)) <--
        coercion_step(pred, _, reason, _),
        answered_locally(pred, local),
        let (first, later) = if matches!(local, Reason::Given(_)) { (reason, local) } else { (local, reason) };

    // Recurs: only these goals are searched for circles, so that a large tree costs nothing.
    coercion_recurs(*premise) <--
        coercion_step(pred, _, reason, premises),
        !excluded(pred, reason, _),
        goal(pred, depth),
        for premise in premises.iter(),
        goal(premise, its_depth),
        if its_depth.0 <= depth.0;

    // No-Circle: a recursive newtype may lead back to the goal, which proves nothing.
    coercion_needs(pred, *premise), coercion_recurs(*premise) <--
        coercion_recurs(pred),
        coercion_step(pred, _, reason, premises),
        !excluded(pred, reason, _),
        for premise in premises.iter();
    coercion_needs(pred, *further) <--
        coercion_needs(pred, premise),
        coercion_step(premise, _, reason, premises),
        !excluded(premise, reason, _),
        for further in premises.iter();
    blocked(pred, reason) <-- coercion_needs(pred, pred), coercion_step(pred, _, reason, _);

    // Not-Derived: a borrowed instance holds for every type, or it is refused.
    never_derived(pred) <-- coerces(pred, _, _);

    // Inferred-Coercion
    inferable(pred) <-- residue(pred), coerces(pred, from, to), if from.has_unknowns() || to.has_unknowns();
}
