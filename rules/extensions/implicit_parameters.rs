//! ImplicitParams: `?x :: t` is the predicate `IP "x" t`, and `HasCallStack` is one of these.
//!
//! The name determines the type, by the class's functional dependency. A binding is a given, which
//! hides an outer one of the same name.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    implicit_parameter_contexts:

    // Built-In
    built_in_class(instance) <-- instance(instance), if instance.head().is_of("GHC.Classes", "IP");
    any_arguments(pred), ends_at_once(pred) <-- written(_, _, pred), if pred.is_of("GHC.Classes", "IP");

    // Only-In-Signatures: an instance must mean the same wherever it is used.
    violation(span, Fault::ImplicitContext(*pred)) <--
        written(span, place, pred),
        if *place != Place::Signature && pred.is_of("GHC.Classes", "IP");
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    implicit_parameters:

    // Empty-Call-Stack: where no caller gives one, the stack starts here.
    candidate(pred, Reason::Rule("call_stack"), Preds::default()) <--
        open(pred),
        if pred.is_of("GHC.Classes", "IP"),
        if let [_, ty] = pred.arguments()[..],
        if Pred(ty).is_of("GHC.Stack.Types", "CallStack");

    // Inherited: a binding takes the parameter from whoever uses it.
    inferable(pred), always_inferred(pred) <-- residue(pred), if pred.is_of("GHC.Classes", "IP");
}
