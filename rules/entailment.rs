//! The paper's "Entailment": bySuper, byInst and entail.

ascent::ascent_source! {
    /// Joins: declarations, goals.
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
    /// Joins: goals.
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
    /// `open(goal)`: no given answers `goal`, so the rules look for candidates.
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

    // Open. A goal is within the limits unless an extension has made the search endless.
    open(pred) <-- within_limits(pred), !assumed(pred);

    // By-Inst
    by_inst(pred, instance, subgoals.clone()), candidate(pred, Reason::Instance(instance), subgoals) <--
        open(pred),
        environment(env),
        for instance in env.instances_like(*pred),
        if let Some(matched) = instance.matching(*pred),
        let subgoals = matched.apply(env.context_of(instance));

    // Subgoal. This stops because an instance's context is smaller than its head (Smaller-Context
    // in validity.rs). Where an extension lifts that, limits.rs stops it.
    goal(*premise, Dual(depth.0 + 1)) <--
        goal(pred, depth),
        candidate(pred, reason, premises),
        !pruned(pred, reason),
        for premise in premises.iter();

    /// `entails(goal)`: `goal` follows from the givens. This is the paper's `entail`.
    ///
    /// ```text
    ///   some given gives p                   p follows from qs    no q in qs fails
    ///  -------------------- Entail-By-Super --------------------------------------- Entail-By-Inst
    ///       entails p                                     entails p
    /// ```
    ///
    /// It asks that no premise fails, where the paper asks that all hold. The two differ only on
    /// a goal that needs itself, which holds, as in GHC.
    relation entails(Pred);
    /// `waits_for(premise, goal)`: the candidate chosen for `goal` needs `premise`.
    relation waits_for(Pred, Pred);
    /// `stuck(goal)`: no candidate is chosen for `goal`.
    relation stuck(Pred);
    /// `fails(goal)`: `goal` rests on one that is stuck or cut off.
    relation fails(Pred);

    // Entail-By-Super
    entails(pred) <-- goal(pred, _), assumed(pred);

    // Entail-By-Inst. In Haskell 98 the chosen candidate is the one that By-Inst found.
    entails(pred) <-- chosen(pred, _, _), !fails(pred);

    // Stuck
    stuck(pred), fails(pred) <-- open(pred), !chosen(pred, _, _);

    // Premise
    waits_for(*premise, pred) <-- chosen(pred, _, premises), for premise in premises.iter();

    // Fails
    fails(pred) <-- fails(premise), waits_for(premise, pred);
}
