//! Facts about declarations that no other rule needs, for `entail facts` to join.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    catalogue:

    /// `catalogued(instance)`: the facts below are asked for.
    relation catalogued(Inst);
    /// `instance_head(instance, class, head)`: `instance` is of `class`, and has this `head`.
    relation instance_head(Inst, ClassId, Pred);
    /// `instance_needs(instance, pred)`: the context of `instance` holds `pred`.
    relation instance_needs(Inst, Pred);
    /// `instance_declared(instance, module, place)`: where `instance` is declared.
    relation instance_declared(Inst, ModuleId, Span);
    /// `class_declared(class, module, place)`: where `class` is declared.
    relation class_declared(ClassId, ModuleId, Span);
    /// `class_method(class, method)`: `method` belongs to `class`.
    relation class_method(ClassId, Method);
    /// `instance_breaks(instance, restriction)`: `instance` needs `restriction` lifted.
    relation instance_breaks(Inst, Restriction);
    /// `instance_requires(instance, extension)`: `instance` is allowed only with `extension`.
    relation instance_requires(Inst, Extension);
    /// `orphan_instance(instance)`: neither its class nor a type in its head is from its module.
    relation orphan_instance(Inst);
    /// `instances_overlap(instance, other)`: some predicate matches both, in any dialect.
    relation instances_overlap(Inst, Inst);

    // Instance-Parts
    instance_head(instance, class, instance.head()) <--
        catalogued(instance),
        environment(env),
        if let Some(class) = env.class_of(instance.head());
    instance_needs(instance, pred) <-- catalogued(instance), for pred in instance.context();

    // Declared
    instance_declared(instance, instance.module(), instance.span()) <-- catalogued(instance);
    class_declared(class, class.module(), class.span()) <-- traced(class);
    class_method(class, method.clone()) <-- traced(class), for method in class.methods();

    // Requires
    instance_breaks(instance, restriction) <-- instance_declared(instance, _, span), breaks(span, restriction, _);
    instance_requires(instance, extension) <-- instance_breaks(instance, restriction), lifts(extension, restriction);

    // Orphan
    orphan_instance(instance) <--
        catalogued(instance),
        if instance.head().0.constructors().all(|name| name.module != instance.module());

    // Instances-Overlap
    instances_overlap(instance, other), instances_overlap(other, instance) <--
        catalogued(instance),
        environment(env),
        for other in env.instances_unifying(instance.head()),
        if other != *instance;
}
