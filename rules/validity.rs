//! The forms that Haskell 98 allows for classes, instances and contexts (Report 4.1.3 and 4.3).
//!
//! The paper leaves these checks to an earlier pass. Most extensions lift one of them.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    validity:

    /// `written(span, place, pred)`: the context of the `place` at `span` holds `pred`.
    relation written(Span, Place, Pred);
    /// `written_instance(instance)`: the user wrote the head and the context of `instance`.
    relation written_instance(Inst);
    /// `declares(span, head)`: the class or instance at `span` has `head`.
    relation declares(Span, Pred);
    /// `descends(span, head, pred)`: the declaration at `span` reduces `head` to `pred`.
    relation descends(Span, Pred, Pred);
    /// `any_arguments(pred)`: the class of `pred` is built in, and may be applied to any types.
    relation any_arguments(Pred);
    /// `ends_at_once(pred)`: the search for `pred` stops whatever its size.
    relation ends_at_once(Pred);
    /// `breaks(span, restriction, culprit)`: `culprit`, at `span`, goes against `restriction`.
    relation breaks(Span, Restriction, Type);
    /// `lifted(restriction)`: `restriction` does not apply to this module.
    relation lifted(Restriction);
    /// `lifts(extension, restriction)`: `restriction` does not apply under `extension`.
    relation lifts(Extension, Restriction);
    /// `cured_by(fault, extension)`: `extension` would allow the declaration that has `fault`.
    relation cured_by(Fault, Extension);

    // Lifted
    lifted(restriction) <-- lifts(extension, restriction), enabled(extension);
    cured_by(Fault::Breaks(*restriction, *culprit), extension) <--
        breaks(_, restriction, culprit),
        lifts(extension, restriction);

    // Restricted
    violation(span, Fault::Breaks(*restriction, *culprit)) <--
        breaks(span, restriction, culprit),
        !lifted(restriction);

    // Written
    written(class.span(), Place::Class, pred) <-- class(class), for pred in class.context();
    written(instance.span(), Place::Instance, pred), descends(instance.span(), instance.head(), pred) <--
        written_instance(instance),
        for pred in instance.context();
    declares(class.span(), class.head()) <-- class(class);
    declares(instance.span(), instance.head()) <-- written_instance(instance);

    // One-Parameter
    breaks(span, Restriction::OneParameter, head.0) <-- declares(span, head), if head.arguments().len() > 1;
    breaks(span, Restriction::SomeParameter, head.0) <-- declares(span, head), if head.arguments().is_empty();

    // No-Synonym-Head
    breaks(instance.span(), Restriction::NoSynonymHead, argument) <--
        written_instance(instance),
        for argument in instance.written_head().arguments(),
        if argument.is_synonym();

    // Constructor-Head: `T a b`, with distinct variables.
    breaks(instance.span(), Restriction::ConstructorHead, argument) <--
        written_instance(instance),
        for argument in instance.written_head().arguments(),
        if argument.constructor().is_none() || !Pred(argument).has_distinct_variables();

    // Head-Normal-Context: `C a` or `C (m t)`.
    breaks(span, Restriction::HeadNormalContext(*place), pred.0) <--
        written(span, place, pred),
        if pred.is_class_constraint() && !pred.in_hnf(),
        !any_arguments(pred);

    // Simple-Context: the Report allows only `C a` before a class or an instance.
    breaks(span, Restriction::HeadNormalContext(*place), pred.0) <--
        dialect(Dialect::Haskell98),
        written(span, place, pred),
        if *place != Place::Signature && pred.is_class_constraint(),
        !any_arguments(pred),
        if !pred.arguments().iter().all(|argument| argument.is_variable());

    // Unquantified-Context
    breaks(span, Restriction::UnquantifiedContext, pred.0) <--
        written(span, _, pred),
        if pred.quantified().is_some();

    // No-New-Variables and Smaller-Context are Paterson's conditions, which make entailment stop.
    breaks(span, Restriction::NoNewVariables, pred.0) <--
        descends(span, head, pred),
        if pred.quantified().is_none(),
        !ends_at_once(pred),
        for variable in pred.variables(),
        if pred.0.repeats_more(variable, head.0);
    breaks(span, Restriction::SmallerContext, pred.0) <--
        descends(span, head, pred),
        if pred.quantified().is_none() && pred.0.size() >= head.0.size() && pred.0.size() >= head.0.size_with_kinds(),
        !ends_at_once(pred);

    // Unconstrained-Method: a method's own context may not constrain only the class's variables.
    breaks(method.span, Restriction::UnconstrainedMethod, pred.0) <--
        class(class),
        for method in class.methods(),
        for pred in class.context_of(method),
        if pred.has_variables() && pred.variables().iter().all(|variable| class.head().0.mentions(*variable));
}
