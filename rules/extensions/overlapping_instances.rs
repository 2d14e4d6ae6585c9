//! OverlappingInstances, IncoherentInstances: the most specific instance wins, as in GHC.
//!
//! The pragmas OVERLAPPING, OVERLAPPABLE, OVERLAPS and INCOHERENT mark one instance, and the
//! extensions mark all of a module's. An instance keeps its marks wherever it is used.

ascent::ascent_source! {
    /// Joins: declarations, extended goals.
    #[doc(hidden)]
    overlap_marks:

    /// `has_rival(instance)`: some predicate fits `instance` and another one too.
    relation has_rival(Inst);
    /// `overlap_mark(instance, mark)`: such an instance has this pragma, or an extension stands for it.
    relation overlap_mark(Inst, Overlap);

    // Pragma
    overlap_mark(instance, mark) <-- has_rival(instance), if let Some(mark) = instance.pragma();

    // Module-Wide
    overlap_mark(instance, mark) <--
        has_rival(instance),
        if instance.pragma().is_none(),
        for (extension, mark) in [
            (Extension::OverlappingInstances, Overlap::Overlaps),
            (Extension::IncoherentInstances, Overlap::Incoherent),
        ],
        if instance.is_declared_under(extension);

    // Both-Ways
    overlap_mark(instance, Overlap::Overlapping), overlap_mark(instance, Overlap::Overlappable) <--
        (overlap_mark(instance, Overlap::Overlaps) | overlap_mark(instance, Overlap::Incoherent));
}

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    overlap_pragmas:

    // Meant-To-Overlap
    has_rival(instance), has_rival(earlier) <-- overlap(instance, earlier);
    may_overlap(instance) <-- overlap_mark(instance, _);
    cured_by(Fault::Overlap(*instance, *earlier), Extension::OverlappingInstances) <-- overlap(instance, earlier);
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    most_specific:

    /// `overridden(goal, instance, winner)`: both match `goal`, and `winner` is more specific.
    relation overridden(Pred, Inst, Inst);

    // Rivals. They are found again here, as `unifies` comes after selection.
    has_rival(instance), has_rival(rival) <--
        by_inst(pred, instance, _),
        environment(env),
        for rival in env.instances_unifying(*pred),
        if rival != *instance;

    // More-Specific
    overridden(pred, instance, winner),
    excluded(pred, Reason::Instance(*instance), Cause::Prefers(Reason::Instance(*winner))) <--
        by_inst(pred, instance, _),
        by_inst(pred, winner, _),
        if instance != winner,
        (overlap_mark(instance, Overlap::Overlappable) | overlap_mark(winner, Overlap::Overlapping)),
        if instance.matching(winner.head()).is_some() && winner.matching(instance.head()).is_none();

    // Incoherent-Gives-Way: to any other that is left, or to the first incoherent one.
    excluded(pred, Reason::Instance(*instance), Cause::Prefers(Reason::Instance(*winner))) <--
        overlap_mark(instance, Overlap::Incoherent),
        by_inst(pred, instance, _),
        by_inst(pred, winner, _),
        (!overlap_mark(winner, Overlap::Incoherent) | if winner < instance),
        !overridden(pred, winner, _);

    // Incoherent-Never-Waits
    harmless(pred, rival) <--
        unifies(pred, rival),
        applies(pred, ?Reason::Instance(instance), _),
        (overlap_mark(rival, Overlap::Incoherent) | overlap_mark(instance, Overlap::Incoherent));
}
