//! `Typeable`: a type has a representation at run time if all its parts have.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    typeable_contexts:

    // Built-In. `deriving Typeable` is allowed, and does nothing.
    built_in_class(instance) <-- instance(instance), if instance.head().is_of("Data.Typeable.Internal", "Typeable");
    derived_by(derived, "built in"), ignores_constructors(derived) <-- derives(derived), if derived.head().is_of("Data.Typeable.Internal", "Typeable");
    ends_at_once(pred) <-- descends(_, _, pred), if pred.is_of("Data.Typeable.Internal", "Typeable");
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    typeable:

    /// `typeable_goal(goal, type)`: the open `goal` is `Typeable type`.
    relation typeable_goal(Pred, Type);

    // Typeable-Goal
    typeable_goal(pred, ty) <--
        open(pred),
        if pred.is_of("Data.Typeable.Internal", "Typeable"),
        if let [ty] = pred.arguments()[..],
        if !ty.constructor().is_some_and(|name| name.name.as_str().starts_with("(#|"));

    // Typeable-Constructor: with the kinds at which it is used.
    candidate(pred, Reason::Rule("typeable_constructor"), premises) <--
        typeable_goal(pred, ty),
        if ty.constructor().is_some() && ty.arguments().is_empty(),
        let premises = ty.all_arguments().into_iter().map(|kind| pred.about(&[kind])).collect::<Preds>();

    // Typeable-Application
    candidate(pred, Reason::Rule("typeable_application"), Preds::from([pred.about(&[one]), pred.about(&[other])])) <--
        typeable_goal(pred, ty),
        if !ty.arguments().is_empty(),
        if let Some((one, other)) = ty.as_function().or(ty.as_application());

    // Typeable-Literal: a number or a string that is known.
    candidate(pred, Reason::Rule("typeable_literal"), Preds::from([*known])) <--
        typeable_goal(pred, ty),
        assumed(known),
        if known.is_of("GHC.TypeNats", "KnownNat") || known.is_of("GHC.TypeLits", "KnownSymbol"),
        if !ty.is_literal() && known.arguments() == [*ty];

    // Typeable-Kind: a representation holds that of its kind.
    adds_given(known.about(&[ty.kind().0]), "typeable_kind", Preds::from([*known])) <--
        assumed(known),
        if known.is_of("Data.Typeable.Internal", "Typeable"),
        if let [ty] = known.arguments()[..],
        if !ty.kind().0.is_ground();
}
