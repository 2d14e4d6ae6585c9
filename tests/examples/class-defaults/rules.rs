//! ClassDefaults: `{-# DEFAULT T U #-}` lists the default types of the class that it marks.

ascent::ascent_source! {
    /// Joins: declarations.
    default_declarations:

    // Default-Has-Instance
    violation(class.span(), Fault::Custom { code: "default-without-instance", message }) <--
        enabled(Extension::Custom("ClassDefaults")),
        class_marked(class, pragma, words), if *pragma == "DEFAULT",
        environment(env),
        for word in words.iter(),
        if !env.instances_unifying(class.head()).any(|it| it.head().arguments().iter().any(|ty| ty.to_string() == word.as_str())),
        let message = format!("the default `{word}` is no instance of `{class}`");
}

ascent::ascent_source! {
    /// Joins: goals.
    default_goals:

    /// `has_defaults(pred, words)`: the class of `pred` lists the default types `words`.
    relation has_defaults(Pred, Vec<Symbol>);

    // Has-Defaults
    has_defaults(pred, mark.words.clone()) <--
        enabled(Extension::Custom("ClassDefaults")), simple(pred, _), environment(env),
        if let Some(class) = env.class_of(*pred),
        for mark in class.marks(), if mark.name.as_str() == "DEFAULT";

    // Own-Defaults. If two classes have a list, neither is used.
    proposed_default(variable, position, ty) <--
        has_defaults(pred, words), agg lists = count() in has_defaults(_, _), if lists == 1,
        constrains(variable, pred), environment(env),
        for instance in env.instances_unifying(*pred),
        if let [ty] = instance.head().arguments()[..],
        if let Some(position) = words.iter().position(|word| ty.to_string() == word.as_str());

    // Any-Other-Class
    invites_default(class), allows_default(class) <-- proposed_default(_, _, _), simple(_, class);
}
