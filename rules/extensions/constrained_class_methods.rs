//! ConstrainedClassMethods: a method's context may constrain the variables of its class.

ascent::ascent_source! {
    #[doc(hidden)]
    constrained_class_methods:

    // Constrained-Method
    lifted(Restriction::UnconstrainedMethod) <-- enabled(Extension::ConstrainedClassMethods);
}
