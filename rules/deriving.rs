//! Derived instances (Report 10): which classes, for which types, and what each one needs.
//!
//! A derived context is the least that entails what the instance needs. Types may be mutually
//! recursive, so the needs are reduced (Derived-Context in reduction.rs) until no context grows.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    deriving:

    /// `derives(derived)`: a `deriving` clause or declaration asks for the instance `derived`.
    relation derives(Derive<'a>);
    /// `derived_by(derived, strategy)`: an extension takes `derived` over from the Report's rules.
    relation derived_by(Derive<'a>, &'static str);
    /// `structural(derived)`: `derived` is one of the Report's, made from the constructors.
    relation structural(Derive<'a>);
    /// `underivable(derived, obstacle)`: `derived` cannot be made.
    relation underivable(Derive<'a>, Obstacle);
    /// `needs_field(derived, pred)`: the methods of `derived` use `pred`.
    relation needs_field(Derive<'a>, Pred);

    // Underivable
    violation(derived.span(), Fault::Underivable(derived.head(), *obstacle)) <--
        underivable(derived, obstacle);

    // Derivable-Class
    structural(derived) <--
        derives(derived),
        if derived.is_of("Eq Ord Enum Bounded Ix Show Read"),
        !derived_by(derived, _);
    underivable(derived, Obstacle::Class { newtype: derived.representation().is_some() }) <--
        derives(derived),
        !structural(derived),
        !derived_by(derived, _);

    // Data-Type
    underivable(derived, Obstacle::NotData) <-- derives(derived), if !derived.is_data();

    // Enumeration
    underivable(derived, Obstacle::NotEnumeration) <--
        structural(derived),
        if derived.is_of("Enum") && !derived.is_enumeration();

    // Enumeration-Or-Product
    underivable(derived, Obstacle::NotEnumerationOrProduct) <--
        structural(derived),
        if derived.is_of("Bounded Ix") && !derived.is_enumeration(),
        if derived.constructors().len() != 1;

    // Some-Constructor
    underivable(derived, Obstacle::NoConstructors) <--
        structural(derived),
        if derived.constructors().is_empty() && !derived.is_standalone(),
        !enabled(Extension::EmptyDataDeriving);
    cured_by(Fault::Underivable(derived.head(), Obstacle::NoConstructors), Extension::EmptyDataDeriving) <--
        underivable(derived, Obstacle::NoConstructors);

    // Plain-Constructors
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        derives(derived),
        for constructor in derived.constructors(),
        if constructor.is_existential && !derived.is_standalone();
    underivable(derived, Obstacle::PolymorphicField(field)) <--
        structural(derived),
        for field in derived.fields(),
        if field.has_forall() && !derived.is_standalone();

    // Hidden-Types: two values may hide different types, and nothing says which type to read.
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        structural(derived),
        if !derived.is_of("Show"),
        for constructor in derived.constructors(),
        if constructor.fields.iter().any(|field| derived.hides(*field));

    /// `carries(derived, constructor, pred)`: `constructor` has `pred` in its own context.
    relation carries(Derive<'a>, Global, Pred);
    /// `supplies(derived, constructor, pred)`: `pred` follows from that context by superclasses.
    relation supplies(Derive<'a>, Global, Pred);

    // Constructor-Context: it serves the classes whose methods only take values apart.
    carries(derived, constructor.name, *pred), expands(*pred) <--
        structural(derived),
        if derived.is_of("Eq Ord Show"),
        for constructor in derived.constructors(),
        for pred in &constructor.context;
    supplies(derived, constructor, implied) <-- carries(derived, constructor, pred), by_super(pred, implied);

    // Fields
    needs_field(derived, derived.class_of(*field)) <--
        structural(derived),
        for constructor in derived.constructors(),
        for field in &constructor.fields,
        !supplies(derived, constructor.name, derived.class_of(*field).expand());

    // Unsupplied-Hidden-Type
    underivable(derived, Obstacle::Existential(constructor.name)) <--
        structural(derived),
        for constructor in derived.constructors(),
        for field in &constructor.fields,
        if field.is_variable() && derived.hides(*field),
        !supplies(derived, constructor.name, derived.class_of(*field).expand());

    // Datatype-Context
    needs_field(derived, *pred) <-- derives(derived), for pred in derived.datatype_context();
}
