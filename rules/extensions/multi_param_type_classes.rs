//! MultiParamTypeClasses, NullaryTypeClasses: a class may have any number of parameters.
//!
//! A predicate holds a list of types from the start, so entailment needs nothing new.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    multi_param_type_classes:

    // Many-Parameters
    lifts(Extension::MultiParamTypeClasses, Restriction::OneParameter);

    // No-Parameters
    lifts(Extension::NullaryTypeClasses, Restriction::SomeParameter);
    lifted(Restriction::SomeParameter) <-- enabled(Extension::MultiParamTypeClasses);
}
