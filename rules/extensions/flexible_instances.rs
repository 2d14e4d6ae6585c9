//! FlexibleInstances, TypeSynonymInstances: an instance head may hold any types.

ascent::ascent_source! {
    #[doc(hidden)]
    flexible_instances:

    // Flexible-Head
    lifted(Restriction::ConstructorHead) <-- enabled(Extension::FlexibleInstances);

    // Synonym-Head
    lifted(Restriction::NoSynonymHead) <-- enabled(Extension::TypeSynonymInstances);
}
