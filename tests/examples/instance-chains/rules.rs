//! InstanceChains: `ELSE` and `FAILS` clauses, after Morris and Jones (2010).

ascent::ascent_source! {
    /// Joins: declarations.
    chain_declarations:

    // Else
    may_compete(instance) <-- enabled(Extension::Custom("InstanceChains")), instance(instance), if instance.is_marked("ELSE");
}

ascent::ascent_source! {
    /// Joins: goals.
    chain_goals:

    /// `clause(goal, position, instance)`: the clauses of a chain that unify with `goal`, in order.
    relation clause(Pred, usize, Inst);
    /// `reached(goal, position, instance)`: each earlier clause has been passed over.
    relation reached(Pred, usize, Inst);
    /// `passed_over(goal, instance)`: a premise of the clause is disproved.
    relation passed_over(Pred, Inst);
    /// `disproved(goal, instance)`: the `FAILS` clause `instance` applies to `goal`.
    relation disproved(Pred, Inst);

    // Chain. A goal that is not proved stays whole, since a later clause may yet apply.
    clause(goal, position, *instance), gated_goal(goal), kept_whole(goal) <--
        enabled(Extension::Custom("InstanceChains")), open(goal), environment(env),
        let chain = std::collections::BTreeSet::from_iter(env.instances_unifying(*goal)),
        if chain.iter().any(|it| it.is_marked("ELSE") || it.is_marked("FAILS")),
        for (position, instance) in chain.iter().enumerate();

    // Next-Clause
    reached(goal, position, instance) <-- clause(goal, position, instance), if *position == 0;
    reached(goal, position + 1, next) <-- reached(goal, position, instance), passed_over(goal, instance), clause(goal, position + 1, next);
    passed_over(goal, instance), excluded(goal, Reason::Instance(*instance), Cause::Needs(*premise)) <--
        clause(goal, _, instance), by_inst(goal, instance, premises), for premise in premises.iter(), disproved(premise, _);

    // Later-Clauses-Wait
    excluded(goal, Reason::Instance(*later), Cause::Prefers(Reason::Instance(*first))), harmless(goal, later) <--
        reached(goal, _, first), !passed_over(goal, first), clause(goal, _, later), if later > first;

    // Holds, Fails
    passes_gate(goal, Reason::Instance(*instance)) <-- reached(goal, _, instance), if !instance.is_marked("FAILS");
    blocked(goal, Reason::Instance(*instance)) <-- reached(goal, _, instance), !passed_over(goal, instance), if instance.is_marked("FAILS");
    disproved(goal, instance) <-- reached(goal, _, instance), if instance.is_marked("FAILS"), premises_provable(goal, Reason::Instance(*instance));
    impossible_because(goal, "instance-fails", format!("`{goal}` is ruled out by a `FAILS` clause")) <-- disproved(goal, _);
}
