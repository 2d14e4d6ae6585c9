//! Classes whose instances are rules: nobody may write one.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    built_in_classes:

    /// `built_in_class(instance)`: the class of `instance` is solved by rules of its own.
    relation built_in_class(Inst);

    // No-Written-Instance
    violation(instance.span(), Fault::BuiltIn(*instance)), left_out(instance) <--
        built_in_class(instance),
        written_instance(instance),
        if !instance.declared_as_derived();
    left_out(instance) <-- built_in_class(instance);

    // Equality-Is-Built-In
    built_in_class(instance) <-- instance(instance), if instance.head().as_equality().is_some();
}
