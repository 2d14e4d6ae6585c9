//! ExtensibleRecords: rows, after Gaster and Jones (1996). `r\x` says that `r` lacks the label `x`.
//!
//! A row's extension is a family with no equations, so the unifier leaves two rows to these rules.

ascent::ascent_source! {
    /// Joins: declarations.
    #[doc(hidden)]
    lacks_contexts:

    // Lacks-Ends
    ends_at_once(pred) <-- written(_, _, pred), if pred.as_lacks().is_some();
}

ascent::ascent_source! {
    /// Joins: extended goals.
    #[doc(hidden)]
    extensible_records:

    /// `lacks_goal(goal, label, is_there, end)`: whether `label` is in the row of `goal`, and its `end`.
    relation lacks_goal(Pred, Type, bool, Type);
    /// `rows_compared(goal, shared, left, right)`: `goal` equates two rows. `shared` equates the
    /// fields of the labels that both have, and `left` and `right` are what is left of each.
    relation rows_compared(Pred, Preds, Type, Type);
    /// `row_missing(goal, extra, other)`: the labels of the row `extra` are not in `other`.
    relation row_missing(Pred, Type, Type);

    // Lacks-Goal
    lacks_goal(pred, label, fields.iter().any(|field| field.0 == label), end) <--
        open(pred),
        if let Some([row, label]) = pred.as_lacks(),
        let (fields, end) = row.row_fields();

    // Lacks-Empty, Lacks-Extended
    candidate(pred, Reason::Rule("lacks"), Preds::default()) <-- lacks_goal(pred, _, false, end), if *end == Type::empty_row();
    candidate(pred, Reason::Rule("lacks"), Preds::from([Pred::lacks(*end, *label)])) <--
        lacks_goal(pred, label, false, end),
        if *end != Type::empty_row() && Pred::lacks(*end, *label) != *pred;
    inferable(pred) <-- residue(pred), lacks_goal(pred, _, false, _);

    // Repeated-Label
    impossible_because(pred, "repeated-label", format!("the record would have the field `{name}` twice")) <--
        lacks_goal(pred, label, true, _),
        if let Some(name) = label.as_text();

    // Compare-Rows
    rows_compared(pred, shared, left, right) <--
        open(pred),
        if let Some((one, other)) = pred.as_equality(),
        if one != other && (one.as_row().is_some() || other.as_row().is_some()),
        let (shared, left, right) = one.align_rows(other);

    // Any-Order
    candidate(pred, Reason::Rule("any_order"), premises) <--
        rows_compared(pred, shared, left, right),
        if !shared.is_empty(),
        let premises = shared.iter().copied().chain([Pred::equality(*left, *right)]).collect::<Preds>();

    // Insert-Labels: the unknown end of one row takes the labels of the other.
    row_missing(pred, left, right), row_missing(pred, right, left) <--
        rows_compared(pred, shared, left, right),
        if shared.is_empty();
    improves(pred, end, Type::row_of(&fields, pred.new_unknown(Kind::row())), Partner::Equality) <--
        row_missing(pred, extra, other),
        let ((fields, own_end), (_, end)) = (extra.row_fields(), other.row_fields()),
        if !fields.is_empty() && end.is_unknown() && end != own_end && !extra.mentions(end);

    // Missing-Label
    impossible_because(pred, "missing-label", missing_label(*extra, *other)) <--
        row_missing(pred, extra, other),
        let end = other.row_fields().1,
        if extra.as_row().is_some() && (!end.is_unknown() || extra.mentions(end));

    // Every-Field: `EqRecRow` and `ShowRecRow` ask for `Eq` or `Show` of each field.
    candidate(pred, Reason::Rule("every_field"), premises) <--
        open(pred),
        for (of_rows, of_fields) in [("EqRecRow", "Eq"), ("ShowRecRow", "Show")],
        if pred.is_of("Hugs.Trex", of_rows),
        if let [row] = pred.arguments()[..],
        let (fields, end) = row.row_fields(),
        if end == Type::empty_row() || !fields.is_empty(),
        let each = fields.iter().map(|(_, field)| Pred::standard(of_fields, *field)),
        let rest = (end != Type::empty_row()).then(|| Pred(pred.0.head().app(end))),
        let premises = each.chain(rest).collect::<Preds>();
}
