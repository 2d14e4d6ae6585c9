//! TypeFamilyDependencies: the result of a family determines some arguments (Stolarek et al. 2015).

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    injectivity_checks:

    /// `promises_injective(equation, position)`: its result must determine the argument at `position`.
    relation promises_injective(Axiom, usize);

    // Promise
    promises_injective(equation, *position) <--
        family_equation(equation),
        environment(env),
        if let Some(family) = env.family_of(equation.left()),
        for position in &family.injective;

    // No-Call-As-Result
    violation(equation.span(), Fault::NotInjective(*equation, None)) <--
        promises_injective(equation, _),
        if equation.right().as_family().is_some();

    // Bare-Variable: such an equation must cover every call.
    violation(equation.span(), Fault::NotInjective(*equation, None)) <--
        promises_injective(equation, _),
        if equation.right().is_variable(),
        if !equation.left().call_arguments().iter().all(|argument| argument.is_variable());

    // Recoverable: the result shows each variable of the argument.
    violation(equation.span(), Fault::NotInjective(*equation, None)) <--
        promises_injective(equation, position),
        environment(env),
        let shown = equation.right().injective_variables(&env.families_in(equation.right())),
        if let Some(argument) = equation.left().call_arguments().get(*position),
        if !Pred(*argument).variables().iter().all(|variable| shown.contains(variable));
    breaks(equation.span(), Restriction::SmallerCall, equation.right()) <--
        promises_injective(equation, position),
        if equation.right().has_families() && equation.right().as_family().is_none(),
        let shown = equation.right().injective_variables(&[]),
        if let Some(argument) = equation.left().call_arguments().get(*position),
        if !Pred(*argument).variables().iter().all(|variable| shown.contains(variable));

    // Pairwise: equal results come from equal arguments, unless an earlier equation takes the call.
    violation(equation.span(), Fault::NotInjective(*equation, Some(other))) <--
        promises_injective(equation, position),
        environment(env),
        for other in env.equations_of(equation.left()),
        if other == *equation || other.is_declared_before(*equation),
        let (other_left, other_right) = other.renamed(),
        if let Some(unifier) = env.unifier_of_results(equation.right(), other_right),
        let [own, theirs] = [equation.left(), other_left].map(|left| unifier.apply(left)),
        if own.call_arguments().get(*position) != theirs.call_arguments().get(*position),
        if env.equations_before(*equation).all(|earlier| earlier.result_for(own).is_none());
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    injectivity:

    /// `inverts(goal, call, result, position)`: in `goal`, `result` determines that argument of `call`.
    relation inverts(Pred, Type, Type, usize);
    /// `determined_like(goal, call, position, other, partner)`: the call `other` has the same result.
    relation determined_like(Pred, Type, usize, Type, Partner);

    // Inverts
    inverts(pred, call, result, *position) <--
        equates(pred, call, result),
        environment(env),
        if let Some(family) = env.family_of(*call),
        for position in &family.injective;

    // Injective-Sides
    determined_like(pred, call, position, result, Partner::Equality) <-- inverts(pred, call, result, position);

    // Injective-Wanted
    determined_like(pred, call, position, other_call, Partner::Wanted(*other)) <--
        inverts(pred, call, result, position),
        inverts(other, other_call, result, position),
        member(_, pred),
        member(_, other);

    // Injective-Given
    determined_like(pred, call, position, other_call, Partner::Given(*known)) <--
        inverts(pred, call, result, position),
        assumed(known),
        if let Some((other_call, other_result)) = known.as_equality(),
        if other_result == *result;

    // Injective-Equation
    determined_like(pred, call, position, left, Partner::Equality) <--
        inverts(pred, call, result, position),
        environment(env),
        for equation in env.equations_of(*call),
        if let Some(left) = env.left_side_giving(equation, *result, *pred),
        if env.equations_before(equation).all(|earlier| earlier.result_for(left).is_none());

    // Improve-By-Injectivity
    improves(pred, *own, *theirs, partner.clone()) <--
        determined_like(pred, call, position, other, partner),
        if call.family_name() == other.family_name(),
        let (arguments, others) = (call.call_arguments(), other.call_arguments()),
        if let (Some(own), Some(theirs)) = (arguments.get(*position), others.get(*position)),
        if own != theirs;
}
