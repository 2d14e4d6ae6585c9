//! `KnownNat` and `KnownSymbol`: the value of a literal is known at run time.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    known_literal_contexts:

    // Built-In
    built_in_class(instance) <--
        instance(instance),
        if instance.head().is_of("GHC.TypeNats", "KnownNat") || instance.head().is_of("GHC.TypeLits", "KnownSymbol");
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    known_literals:

    // Known-Literal
    candidate(pred, Reason::Rule("known_literal"), Preds::default()) <--
        open(pred),
        if pred.is_of("GHC.TypeNats", "KnownNat") || pred.is_of("GHC.TypeLits", "KnownSymbol"),
        if pred.arguments().iter().all(|argument| argument.is_literal());
}
