//! The paper's "Class Environments": addClass, addInst and overlap.
//!
//! Name resolution has already seen to it that each class is defined, and defined once.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    environment:

    /// `class(class)`: the module declares `class`.
    relation class(ClassId);
    /// `instance(instance)`: the module declares or derives `instance`.
    relation instance(Inst);
    /// `violation(span, fault)`: the declaration at `span` is ill-formed.
    relation violation(Span, Fault);

    // addClass

    /// `superclass(class, super)`: `super` is a direct superclass of `class`.
    relation superclass(ClassId, ClassId);
    /// `traced(class)`: the ancestors of `class` are asked for.
    relation traced(ClassId);
    /// `ancestor(class, super)`: `super` is a superclass of `class`, at any distance.
    relation ancestor(ClassId, ClassId);
    /// `checks_super(class, position, super)`: the superclasses before `position` are founded, and
    /// `super` is the next.
    relation checks_super(ClassId, usize, Option<ClassId>);
    /// `founded(class)`: every chain of superclasses from `class` ends.
    relation founded(Option<ClassId>);

    // Superclass
    superclass(class, parent) <-- class(class), environment(env), for parent in env.parents(*class);

    // Ancestor
    ancestor(class, parent) <-- traced(class), superclass(class, parent);
    ancestor(class, parent) <--
        ancestor(class, middle),
        environment(env),
        for parent in env.parents(*middle);

    // Founded. This is linear, where the ancestors of every class would be quadratic.
    founded(Some(*parent)) <-- superclass(_, parent), !class(parent);
    checks_super(class, 0, env.parent(*class, 0)) <-- class(class), environment(env);
    checks_super(class, position + 1, env.parent(*class, position + 1)) <--
        checks_super(class, position, parent),
        founded(parent),
        environment(env);
    founded(Some(*class)) <-- checks_super(class, _, parent), if parent.is_none();

    // Acyclic-Classes
    traced(class) <-- class(class), !founded(Some(*class));
    breaks(class.span(), Restriction::AcyclicClasses, class.head().0) <--
        ancestor(class, class),
        !follows_on_cycle(class);

    /// `follows_on_cycle(class)`: an earlier class is on the same cycle, and takes the blame.
    relation follows_on_cycle(ClassId);
    follows_on_cycle(class) <--
        ancestor(class, other),
        ancestor(other, class),
        if other.span() < class.span();

    // addInst

    /// `repeats(instance, earlier)`: the two heads are the same, but for the names of variables.
    relation repeats(Inst, Inst);
    /// `overlap(instance, earlier)`: the two heads differ, and some predicate matches both.
    relation overlap(Inst, Inst);
    /// `may_overlap(instance)`: `instance` is meant to overlap others.
    relation may_overlap(Inst);
    /// `may_compete(instance)`: `instance` may even repeat or contradict an earlier one.
    relation may_compete(Inst);
    /// `left_out(instance)`: `instance` clashes with an earlier one, which alone is kept.
    relation left_out(Inst);
    /// `needs_super(instance, pred)`: `pred` must follow from the context of `instance`. The paper
    /// omits this check (Report 4.3.2).
    relation needs_super(Inst, Pred);

    // Repeats
    repeats(instance, earlier) <--
        instance(instance),
        environment(env),
        if let Some(earlier) = env.first_with_head_of(*instance),
        if earlier != *instance;

    // No-Duplicate
    violation(instance.span(), Fault::Duplicate(*instance, *earlier)), left_out(instance) <--
        repeats(instance, earlier),
        !may_compete(instance);

    // Overlap. GHC lets instances overlap, and complains only of a goal that two of them match.
    overlap(instance, earlier) <--
        dialect(Dialect::Haskell98),
        instance(instance),
        !repeats(instance, _),
        environment(env),
        for earlier in env.instances_unifying(instance.head()),
        if earlier < *instance;

    // No-Overlap
    violation(instance.span(), Fault::Overlap(*instance, *earlier)), left_out(instance) <--
        overlap(instance, earlier),
        !may_overlap(instance),
        !may_overlap(earlier),
        !may_compete(instance);

    // Superclass-Instance
    needs_super(instance, superclass) <--
        instance(instance),
        environment(env),
        for superclass in env.superclasses(instance.head());

    /// `circular(instance, pred, super)`: `pred`, in the context of `instance`, implies its
    /// superclass `super`, but may itself come from `instance`. So it does not count as a proof.
    relation circular(Inst, Pred, Pred);
    /// `not_smaller(instance, pred)`: `pred`, in the context of `instance`, is as large as the head.
    relation not_smaller(Inst, Pred);

    // No-Circular-Superclass
    not_smaller(instance, pred), expands(pred) <--
        instance(instance),
        for pred in instance.context(),
        if pred.is_class_constraint() && pred.0.size() >= instance.head().0.size();
    circular(instance, pred, superclass) <--
        not_smaller(instance, pred),
        needs_super(instance, superclass),
        by_super(pred, superclass),
        if pred != superclass;

    /// `super_assumes(instance, super, pred)`: `pred` may be used to prove `super` for `instance`,
    /// where some of its context may not.
    relation super_assumes(Inst, Pred, Pred);
    super_assumes(instance, superclass, pred) <--
        circular(instance, _, superclass),
        for pred in instance.context(),
        !circular(instance, pred, superclass);
}
