//! ExtendedDefaultRules, OverloadedStrings: more variables may take a default, as in GHC.

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    extended_defaulting:

    // Interactive-Class
    default_class(name) <--
        enabled(Extension::ExtendedDefaultRules),
        for name in ["Show", "Eq", "Ord", "Foldable", "Traversable"];
    invites_default(class) <-- simple(_, class), default_class(name), if is_standard(*class, name);

    // Any-Other-Predicate
    allows_default(class) <-- enabled(Extension::ExtendedDefaultRules), simple(_, class);
    ignored(pred) <-- enabled(Extension::ExtendedDefaultRules), constrains(_, pred);

    // String-Class
    default_class("IsString") <-- enabled(Extension::OverloadedStrings);
    allows_default(class) <--
        enabled(Extension::OverloadedStrings),
        simple(_, class),
        if is_standard(*class, "IsString");
}
