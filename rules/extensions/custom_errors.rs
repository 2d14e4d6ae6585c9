//! `TypeError`: a goal that holds one is refused in its author's words.

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    custom_errors:

    // Custom-Error
    impossible_because(pred, "custom-type-error", message) <--
        residue(pred),
        if let Some(message) = pred.0.custom_error();
}
