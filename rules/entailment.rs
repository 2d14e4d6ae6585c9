//! The paper's "Entailment": bySuper, byInst and entail.

ascent::ascent_source! {
    #[doc(hidden)]
    superclasses:

    /// `expands(pred)`: some rule needs the superclasses of `pred`.
    relation expands(Pred);
    /// `by_super(pred, implied)`: `implied` follows from `pred` by superclasses alone.
    ///
    /// ```text
    ///                   p gives C t    S is a direct superclass of C
    ///  ----------- Self ---------------------------------------------- By-Super
    ///   p gives p                       p gives S t
    /// ```
    ///
    /// This stops because classes form no cycle. Where an extension lets them, the limits stop it.
    relation by_super(Pred, Pred);
    /// `has_super(pred, super)`: By-Super took one step from `pred` to `super`.
    relation has_super(Pred, Pred);

    // Self
    by_super(pred, pred) <-- expands(pred);

    // By-Super
    by_super(pred, superclass), has_super(implied, superclass) <--
        by_super(pred, implied),
        environment(env),
        for superclass in env.superclasses(*implied),
        if env.may_climb(*pred, superclass);
}

ascent::ascent_source! {
    #[doc(hidden)]
    entailment:

    /// `given(pred)`: `pred` may be assumed.
    relation given(Pred);
    /// `wanted(pred)`: the question is whether `pred` follows from the givens.
    relation wanted(Pred);

    /// `assumed(pred)`: `pred` is a given, or a superclass of one.
    relation assumed(Pred);

    // Given
    expands(pred) <-- given(pred);
    assumed(implied) <-- given(pred), by_super(pred, implied);

    /// `goal(goal, depth)`: `goal` is wanted, or is needed `depth` steps below something wanted.
    /// There are infinitely many true predicates, so only goals are ever proved.
    lattice goal(Pred, Dual<usize>);
    /// `open(goal)`: nothing answers `goal` at once, so the rules look for candidates.
    relation open(Pred);
    /// `by_inst(goal, instance, subgoals)`: the head of `instance` matches `goal`, and `subgoals`
    /// is its context under that match.
    ///
    /// ```text
    ///   instance ps => h    match h p = u
    ///  ----------------------------------- By-Inst
    ///        p follows from apply u ps
    /// ```
    relation by_inst(Pred, Inst, Preds);
    /// `candidate(goal, reason, premises)`: `goal` would follow from `premises` for `reason`.
    relation candidate(Pred, Reason, Preds);

    // Wanted
    goal(pred, Dual(0)) <-- wanted(pred);

    // Open
    open(pred) <--
        goal(pred, depth),
        !assumed(pred),
        environment(env),
        if !env.is_settled(*pred) && env.may_descend(depth.0);

    // By-Inst
    by_inst(pred, instance, subgoals.clone()), candidate(pred, Reason::Instance(instance), subgoals) <--
        open(pred),
        environment(env),
        for instance in env.instances_like(*pred),
        if let Some(matched) = instance.matching(*pred),
        let subgoals = matched.apply(env.context_of(instance));

    // Subgoal. This stops because an instance's context is smaller than its head (Smaller-Context
    // in validity.rs). Where an extension lifts that, the limits in Open stop it.
    goal(*premise, Dual(depth.0 + 1)) <--
        goal(pred, depth),
        candidate(pred, reason, premises),
        environment(env),
        if !premises.is_empty() && !env.is_futile(*pred, *reason),
        for premise in premises.iter();

    /// `waits_for(premise, goal)`: the candidate chosen for `goal` needs `premise`.
    relation waits_for(Pred, Pred);
    /// `stuck(goal)`: no candidate is chosen for `goal`.
    relation stuck(Pred);
    /// `cut_off(goal, limit)`: the search stopped at `goal`, because of `limit`.
    relation cut_off(Pred, Limit);
    /// `fails(goal)`: `goal` rests on one that is stuck or cut off.
    relation fails(Pred);
    /// `entails(goal)`: `goal` follows from the givens. This is the paper's `entail`. It is the
    /// complement of `fails`, so a goal that needs only itself holds, as in GHC.
    relation entails(Pred);

    // Premise
    waits_for(*premise, pred) <-- chosen(pred, _, premises), for premise in premises.iter();

    // Stuck
    stuck(pred), fails(pred) <-- open(pred), !chosen(pred, _, _);

    // Cut-Off
    cut_off(pred, env.limit_at(depth.0)), fails(pred) <--
        goal(pred, depth),
        !open(pred),
        !assumed(pred),
        environment(env),
        if !env.is_settled(*pred);

    // Fails
    fails(pred) <-- fails(premise), waits_for(premise, pred);

    // Entails
    entails(pred) <-- goal(pred, _), !fails(pred);
}
