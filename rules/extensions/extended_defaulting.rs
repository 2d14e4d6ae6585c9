//! ExtendedDefaultRules, OverloadedStrings: more variables may take a default, as in GHC.

ascent::ascent_source! {
    #[doc(hidden)]
    extended_defaulting:

    // Interactive-Class
    invites_default(class) <--
        enabled(Extension::ExtendedDefaultRules),
        simple(_, class),
        if is_standard(*class, "Show Eq Ord Foldable Traversable");

    // Any-Other-Predicate
    allows_default(class) <-- enabled(Extension::ExtendedDefaultRules), simple(_, class);
    ignored(pred) <-- enabled(Extension::ExtendedDefaultRules), constrains(_, pred);

    // String-Class
    invites_default(class), allows_default(class) <--
        enabled(Extension::OverloadedStrings),
        simple(_, class),
        if is_standard(*class, "IsString");
}
