//! MultiParamTypeClasses, NullaryTypeClasses: a class may have any number of parameters.
//!
//! A predicate holds a list of types from the start, so entailment needs nothing new.

ascent::ascent_source! {
    #[doc(hidden)]
    multi_param_type_classes:

    // Many-Parameters
    lifted(Restriction::OneParameter), lifted(Restriction::SomeParameter) <--
        enabled(Extension::MultiParamTypeClasses);

    // No-Parameters
    lifted(Restriction::SomeParameter) <-- enabled(Extension::NullaryTypeClasses);
}
