//! DefaultSignatures: a default method may have a type of its own, which an instance must meet.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    default_signatures:

    /// `needs_default(instance, method)`: `instance` relies on the default signature of `method`.
    relation needs_default(Inst, Method);

    // Default-Signature
    needs_default(instance, method) <--
        written_instance(instance),
        environment(env),
        if let Some(class) = env.class_of(instance.head()),
        for method in class.methods(),
        if method.default_signature.is_some() && !instance.defines(method);
}
