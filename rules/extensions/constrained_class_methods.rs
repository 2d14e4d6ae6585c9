//! ConstrainedClassMethods: a method's context may constrain the variables of its class.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    constrained_class_methods:

    // Constrained-Method
    lifts(Extension::ConstrainedClassMethods, Restriction::UnconstrainedMethod);
}
