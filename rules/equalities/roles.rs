//! RoleAnnotations: which parameters of a type `coerce` may change (Breitner et al. 2014).
//!
//! A role starts as its annotation, or else as phantom, and only rises, so this stops.

ascent::ascent_source! {
    /// Joins: roles.
    #[doc(hidden)]
    role_inference:

    /// `needs_roles(type)`: the roles of this data type are asked for, or those of one that holds it.
    relation needs_roles(Data<'a>);
    /// `role(type, position, role)`: the role of a parameter, among all, the invisible ones too.
    lattice role(Data<'a>, usize, Role);
    /// `represents(type, part)`: the values of `type` hold values of `part`.
    relation represents(Data<'a>, Type);
    /// `passes_on(inner, position, type, argument)`: a field of `type` gives `inner` this `argument`.
    relation passes_on(Data<'a>, usize, Data<'a>, Type);
    /// `depends_on_name(type, part)`: `type` can tell `part` from a newtype of it.
    relation depends_on_name(Data<'a>, Type);

    // Starting-Role. A library's interface gives the roles that are not representational.
    role(data, position, role) <--
        needs_roles(data),
        for position in 0..data.parameters().len(),
        let role = data.annotation(position).unwrap_or(match data.sort() {
            DataSort::Family => Role::Nominal,
            _ if data.is_from_library() => Role::Representational,
            _ => Role::Phantom,
        });

    // Fields-And-Kinds
    represents(data, part) <-- needs_roles(data), if !data.is_from_library(), for part in data.parts();
    depends_on_name(data, parameter.kind().0) <-- needs_roles(data), for parameter in data.parameters();

    // Representational, Nominal
    role(data, position, Role::Representational) <-- represents(data, part), if let Some(position) = data.position_of(*part);
    role(data, position, Role::Nominal) <--
        depends_on_name(data, part),
        for variable in Pred(*part).variables(),
        if let Some(position) = data.position_of(variable);

    // Through-Data
    passes_on(inner, position, data, argument), needs_roles(inner) <--
        represents(data, part),
        environment(env),
        if let Some(inner) = env.data_of(*part),
        for (position, argument) in part.all_arguments().into_iter().enumerate();
    represents(data, argument) <-- role(inner, position, role), passes_on(inner, position, data, argument), if *role >= Role::Representational;
    depends_on_name(data, argument) <-- role(inner, position, role), passes_on(inner, position, data, argument), if *role == Role::Nominal;

    // Through-Built-In: functions, lists and tuples, `Coercible`, and a `forall`.
    represents(data, inner) <--
        represents(data, part),
        for inner in if part.is_built_in_container() { part.arguments() } else { part.opened_parts() };

    // Through-Anything-Else: a variable, a family or a class may tell its arguments apart.
    represents(data, part.head()), depends_on_name(data, argument) <--
        represents(data, part),
        environment(env),
        if env.data_of(*part).is_none() && !part.is_built_in_container(),
        for argument in part.all_arguments();
    depends_on_name(data, part) <-- represents(data, part), if part.as_family().is_some();
}

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    role_checks:

    // Annotation-Too-Lax
    violation(span, Fault::Role(data.parameters()[position], annotated, inferred)) <--
        data_declared(data),
        if let Some(span) = data.annotation_span(),
        environment(env),
        for (position, inferred) in env.roles(*data).iter().copied().enumerate(),
        if let Some(annotated) = data.annotation(position),
        if annotated < inferred;
}
