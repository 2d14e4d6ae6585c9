//! Two rows side by side.

use super::Preds;
use crate::types::{Pred, Type};
use indexmap::IndexMap;

impl Type {
    /// For each label of both rows, that its fields are equal; and what is left of each row.
    pub fn align_rows(self, other: Type) -> (Preds, Type, Type) {
        let ((own, own_end), (theirs, their_end)) = (self.row_fields(), other.row_fields());
        let mut places: IndexMap<Type, usize> = theirs.iter().map(|it| it.0).zip(0..).collect();
        let mut theirs: Vec<_> = theirs.into_iter().map(Some).collect();
        let (mut shared, mut left) = (Vec::new(), Vec::new());
        for (label, field) in own {
            match places.swap_remove(&label).and_then(|place| theirs.get_mut(place)?.take()) {
                Some((_, twin)) => shared.push(Pred::equality(field, twin)),
                None => left.push((label, field)),
            }
        }
        let right = Vec::from_iter(theirs.into_iter().flatten());
        (
            shared.into_iter().collect(),
            Type::row_of(&left, own_end),
            Type::row_of(&right, their_end),
        )
    }
}

/// Says that the first label of the row `extra` is not in `other`, and which of those is nearest.
pub fn missing_label(extra: Type, other: Type) -> String {
    let labels =
        |row: Type| row.row_fields().0.into_iter().filter_map(|(label, _)| label.as_text());
    let missing = labels(extra).min().unwrap_or_default();
    let nearest = labels(other).map(|label| (strsim::osa_distance(missing, label), label)).min();
    match nearest.filter(|(distance, _)| *distance <= 1 + missing.len() / 3) {
        Some((_, near)) => {
            format!("one of the two records has no field `{missing}`; its nearest is `{near}`")
        }
        None => format!("one of the two records has no field `{missing}`"),
    }
}
