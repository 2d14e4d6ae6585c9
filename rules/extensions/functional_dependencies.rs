//! FunctionalDependencies: in `class C a b | a -> b`, the type `a` determines the type `b`.
//!
//! Only a declaration needs the extension. A library's dependencies work in any module.

ascent::ascent_source! {
    /// Joins: declarations, extended goals.
    #[doc(hidden)]
    determination:

    /// `supposes(scope, pred)`: the dependencies of `pred` may be used within `scope`.
    relation supposes(Scope, Pred);
    /// `fixes(scope, variable)`: `variable` is known within `scope`, or determined by what is.
    relation fixes(Scope, Type);
    /// `determines(scope, variables, types)`: once `variables` are fixed, so are those of `types`.
    relation determines(Scope, Types, Types);
    /// `determines_after(scope, variable, others, types)`: the same, with one variable picked out.
    relation determines_after(Scope, Type, Types, Types);

    // Dependency
    expands(pred) <-- supposes(_, pred);
    determines(scope, dependency.from(*implied).variables(), dependency.to(*implied)) <--
        supposes(scope, pred),
        by_super(pred, implied),
        environment(env),
        for dependency in env.dependencies(*implied);

    // Sides-Determine-Each-Other
    determines(scope, Types::from([from]).variables(), Types::from([to])) <--
        supposes(scope, pred),
        by_super(pred, implied),
        if let Some((left, right)) = implied.as_equality(),
        for (from, to) in [(left, right), (right, left)];

    // Determined. The variables are struck off one at a time.
    determines_after(scope, first, others, to) <--
        determines(scope, from, to),
        if let Some((first, others)) = from.split();
    determines(scope, others, to) <-- determines_after(scope, first, others, to), fixes(scope, first);
    fixes(scope, variable) <--
        determines(scope, from, to),
        if from.is_empty(),
        for ty in to.iter(),
        for variable in ty.injective_variables(&[]);
}

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    dependency_checks:

    /// `uncovered(instance, dependency, variable)`: `variable` is in the determined arguments of
    /// the head of `instance`, and not in the determining ones.
    relation uncovered(Inst, Dependency, Type);

    // Dependencies
    breaks(class.span(), Restriction::NoDependencies, class.head().0) <--
        class(class),
        if class.dependencies().next().is_some();
    lifts(Extension::FunctionalDependencies, Restriction::NoDependencies);

    // Consistency: instances that agree on the determining arguments agree on the determined.
    // As in GHC they need only unify, which is weaker than being equal.
    violation(instance.span(), Fault::Inconsistent(*instance, earlier, dependency)), left_out(instance) <--
        instance(instance),
        !may_compete(instance),
        !repeats(instance, _),
        environment(env),
        for dependency in env.dependencies(instance.head()),
        for earlier in env.instances_unifying_on(dependency, instance.head()),
        if earlier < *instance,
        if (dependency.unifier_from(earlier, instance.head()))
            .is_some_and(|mut unifier| !dependency.unifies_to(&mut unifier, earlier, instance.head()));

    // Uncovered
    uncovered(instance, dependency, *variable) <--
        written_instance(instance),
        environment(env),
        for dependency in env.dependencies(instance.head()),
        for variable in dependency.to(instance.head()).variables().iter(),
        if !dependency.from(instance.head()).variables().contains(variable);

    // Liberal-Coverage: the context must determine such a variable.
    supposes(Scope::Coverage(*instance, *dependency), pred) <--
        uncovered(instance, dependency, _),
        for pred in instance.context();
    fixes(Scope::Coverage(*instance, *dependency), *variable) <--
        uncovered(instance, dependency, _),
        for variable in dependency.from(instance.head()).variables().iter();
    violation(instance.span(), Fault::Uncovered(*instance, *dependency, *variable)) <--
        uncovered(instance, dependency, variable),
        !fixes(Scope::Coverage(*instance, *dependency), variable);

    // Coverage: and even then, the search may not stop.
    breaks(instance.span(), Restriction::Coverage, *variable) <-- uncovered(instance, _, variable);

    /// `beyond_head(instance, pred, variable)`: `pred`, in the context of `instance`, has a
    /// `variable` that the head lacks.
    relation beyond_head(Inst, Pred, Type);

    // Unambiguous-Instance: the head must determine such a variable.
    beyond_head(instance, pred, variable) <--
        written_instance(instance),
        for pred in instance.context(),
        for variable in pred.variables(),
        if !instance.head().0.mentions(variable);
    supposes(Scope::Instance(*instance), pred) <-- beyond_head(instance, _, _), for pred in instance.context();
    fixes(Scope::Instance(*instance), variable) <--
        beyond_head(instance, _, _),
        for variable in instance.head().variables();
    breaks(instance.span(), Restriction::UnambiguousInstance, pred.0) <--
        beyond_head(instance, pred, variable),
        !fixes(Scope::Instance(*instance), variable);
    lifts(Extension::AllowAmbiguousTypes, Restriction::UnambiguousInstance);
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    improvement:

    /// `depends(pred, dependency, from, implied)`: `pred` has the superclass `implied`, in which
    /// `dependency` has the determining arguments `from`.
    relation depends(Pred, Dependency, Types, Pred);
    /// `first_member(dependency, from, position)`: of the members that depend on `from`, the first.
    lattice first_member(Dependency, Types, Dual<usize>);
    /// `may_depend(pred)`: `pred` is left unproved, so dependencies may improve it.
    relation may_depend(Pred);
    /// `implied_by(pred, implied)`: `implied` is such a `pred`, or one of its superclasses.
    relation implied_by(Pred, Pred);

    // Depends. Superclasses are climbed again here, as `by_super` is complete before any goal fails.
    may_depend(pred) <-- residue(pred);
    implied_by(pred, pred) <-- may_depend(pred);
    implied_by(pred, superclass) <--
        implied_by(pred, implied),
        environment(env),
        for superclass in env.superclasses(*implied),
        if env.may_climb(*pred, superclass);
    depends(pred, dependency, dependency.from(*implied), implied) <--
        (implied_by(pred, implied) | by_super(pred, implied)),
        environment(env),
        for dependency in env.dependencies(*implied);

    // Improve-By-Given
    improves(pred, left, right, Partner::Given(*known)) <--
        may_depend(pred),
        depends(pred, dependency, from, implied),
        depends(assumption, dependency, from, known),
        assumed(assumption),
        for (left, right) in dependency.differences(*implied, *known);

    // Improve-By-Instance
    improves(pred, left, right, instance.as_partner()) <--
        may_depend(pred),
        depends(pred, dependency, _, implied),
        environment(env),
        for instance in env.instances_like_on(*dependency, *implied),
        !excluded(implied, Reason::Instance(instance), _),
        if let Some(head) = dependency.improved(instance, *implied),
        for (left, right) in dependency.differences(*implied, head);

    // Improve-By-Wanted. Comparing each member with the first keeps this linear.
    first_member(dependency, from, Dual(*position)) <--
        member(position, pred),
        depends(pred, dependency, from, _);
    improves(pred, left, right, Partner::Wanted(*first)) <--
        first_member(dependency, from, position),
        member(position.0, first),
        depends(first, dependency, from, known),
        depends(pred, dependency, from, implied),
        member(_, pred),
        for (left, right) in dependency.differences(*implied, *known);
}
