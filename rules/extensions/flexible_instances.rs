//! FlexibleInstances, TypeSynonymInstances: an instance head may hold any types.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    flexible_instances:

    // Flexible-Head
    lifts(Extension::FlexibleInstances, Restriction::ConstructorHead);

    // Synonym-Head
    lifts(Extension::TypeSynonymInstances, Restriction::NoSynonymHead);
}
