//! The class `a ~ b`, which libraries use to guide inference: `instance a ~ Char => IsString [a]`.

ascent::ascent_source! {
    #[doc(hidden)]
    equality:

    // Reflexivity
    candidate(pred, Reason::Rule("reflexivity"), Preds::default()) <--
        open(pred),
        if pred.as_equality().is_some_and(|(left, right)| left == right);

    // Improve-By-Equality
    improves(pred, left, right, Partner::Equality) <--
        residue(pred),
        if let Some((left, right)) = pred.as_equality();
}
