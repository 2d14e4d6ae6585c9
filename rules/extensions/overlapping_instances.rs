//! OverlappingInstances, IncoherentInstances: the most specific instance wins, as in GHC.
//!
//! The pragmas OVERLAPPING, OVERLAPPABLE, OVERLAPS and INCOHERENT mark one instance, and the
//! extensions mark all of a module's. An instance keeps its marks wherever it is used.

ascent::ascent_source! {
    #[doc(hidden)]
    overlap_pragmas:

    // Meant-To-Overlap
    may_overlap(instance) <--
        (overlap(instance, _) | overlap(_, instance)),
        if instance.is_overlapping() || instance.is_overlappable();
}

ascent::ascent_source! {
    #[doc(hidden)]
    most_specific:

    /// `overridden(goal, instance, winner)`: both match `goal`, and `winner` is more specific.
    relation overridden(Pred, Inst, Inst);

    // More-Specific
    overridden(pred, instance, winner),
    excluded(pred, Reason::Instance(*instance), Cause::Prefers(Reason::Instance(*winner))) <--
        by_inst(pred, instance, _),
        by_inst(pred, winner, _),
        if instance != winner && (instance.is_overlappable() || winner.is_overlapping()),
        if instance.matching(winner.head()).is_some() && winner.matching(instance.head()).is_none();

    // Incoherent-Gives-Way: to any other that is left, or to the first incoherent one.
    excluded(pred, Reason::Instance(*instance), Cause::Prefers(Reason::Instance(*winner))) <--
        by_inst(pred, instance, _),
        if instance.is_incoherent(),
        by_inst(pred, winner, _),
        if !winner.is_incoherent() || winner < instance,
        !overridden(pred, winner, _);

    // Incoherent-Never-Waits
    harmless(pred, rival) <--
        unifies(pred, rival),
        applies(pred, ?Reason::Instance(instance), _),
        if rival.is_incoherent() || instance.is_incoherent();
}
