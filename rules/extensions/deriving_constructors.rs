//! Deriving for constructors beyond Haskell 98: hidden types, contexts, GADTs and unboxed fields.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    deriving_constructors:

    /// `carries(derived, constructor, pred)`: `constructor` has `pred` in its own context.
    relation carries(Derive<'a>, Global, Pred);
    /// `supplies(derived, constructor, pred)`: `pred` follows from that context by superclasses.
    relation supplies(Derive<'a>, Global, Pred);

    // Plain-Constructors: only a `deriving instance` may be for others.
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        derives(derived),
        for constructor in derived.constructors(),
        if constructor.is_existential && !derived.is_standalone(),
        !ignores_constructors(derived);
    underivable(derived, Obstacle::PolymorphicField(field)) <--
        structural(derived),
        for field in derived.fields(),
        if field.has_forall();

    // Hidden-Types: two values may hide different types, and nothing says which type to read.
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        structural(derived),
        if !derived.is_of("Show Lift"),
        for constructor in derived.constructors(),
        if constructor.fields.iter().any(|field| derived.may_differ(constructor, *field));

    // Constructor-Context: it serves the classes whose methods only take values apart.
    carries(derived, constructor.name, *pred), expands(*pred) <--
        structural(derived),
        if derived.is_of("Eq Ord Ix Show Lift"),
        for constructor in derived.constructors(),
        for pred in &constructor.context;
    supplies(derived, constructor, implied) <-- carries(derived, constructor, pred), by_super(pred, implied);

    // Fields-Under-Context: for whatever the constructor hides.
    needs_field(derived, derived.for_all(givens, derived.class_of(*field))) <--
        structural(derived),
        for constructor in derived.constructors(),
        if constructor.is_existential,
        let givens = if derived.is_of("Eq Ord Ix Show Lift") { &constructor.context[..] } else { &[] },
        for field in &constructor.fields,
        if field.is_lifted(),
        !supplies(derived, constructor.name, derived.class_of(*field).expand());

    // Built-Context: a method that builds a value must prove its context.
    needs_field(derived, *pred) <--
        structural(derived),
        if !derived.is_of("Eq Ord Ix Show Lift"),
        for constructor in derived.constructors(),
        for pred in &constructor.context;

    // Unsupplied-Hidden-Type
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        structural(derived),
        for constructor in derived.constructors(),
        if constructor.context.iter().all(|pred| pred.is_class_constraint()),
        for field in &constructor.fields,
        if field.is_variable() && derived.hides(*field),
        !supplies(derived, constructor.name, derived.class_of(*field).expand());

    // Unlifted-Field
    underivable(derived, Obstacle::UnliftedField(field)) <--
        structural(derived),
        for field in derived.fields(),
        if !field.is_lifted() && !(field.is_unboxed_scalar() && derived.is_of("Eq Ord Show Lift"))
            || derived.is_of("Show") && field.constructor().is_some_and(|name| is_standard(name, "Addr#"));
}
