//! UndecidableInstances, UndecidableSuperClasses: only the limits make a search stop.

ascent::ascent_source! {
    #[doc(hidden)]
    undecidable:

    // Undecidable-Instances
    lifted(Restriction::SmallerContext),
    lifted(Restriction::NoNewVariables),
    lifted(Restriction::HeadNormalContext(Place::Instance)),
    lifted(Restriction::Coverage) <--
        enabled(Extension::UndecidableInstances);

    // Undecidable-Superclasses
    lifted(Restriction::AcyclicClasses) <-- enabled(Extension::UndecidableSuperClasses);
}
