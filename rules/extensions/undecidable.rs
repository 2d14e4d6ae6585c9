//! UndecidableInstances, UndecidableSuperClasses: only the limits make a search stop.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    undecidable:

    // Undecidable-Instances
    lifts(Extension::UndecidableInstances, restriction) <--
        for restriction in [
            Restriction::SmallerContext,
            Restriction::NoNewVariables,
            Restriction::Coverage,
            Restriction::SmallerCall,
        ];
    lifted(Restriction::HeadNormalContext(Place::Instance)) <-- enabled(Extension::UndecidableInstances);

    // Undecidable-Superclasses
    lifts(Extension::UndecidableSuperClasses, restriction) <--
        for restriction in [Restriction::AcyclicClasses, Restriction::KnownSuperclass];
}
