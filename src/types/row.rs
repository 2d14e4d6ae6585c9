//! Rows (Gaster and Jones 1996). Extension is a family with no equations, so the unifier leaves
//! rows to the rules.

use super::{Kind, Pred, Type};
use crate::base::Global;
use std::sync::LazyLock;

struct Rows {
    kind: Kind,
    empty: Type,
    extend: Type,
    lacks: Type,
    record: Type,
}

static ROWS: LazyLock<Rows> = LazyLock::new(|| {
    let kind = Kind(Type::con(Global::builtin("Row"), Kind::star()));
    let of = |name: Global, arguments: &[Kind], result: Kind| {
        Type::con(name, Kind::function(arguments.iter().copied(), result))
    };
    Rows {
        kind,
        empty: of(Global::builtin("EmptyRow"), &[], kind),
        extend: of(Global::builtin("Extend"), &[Kind::symbol(), Kind::star(), kind], kind),
        lacks: of(Global::builtin("Lacks"), &[kind, Kind::symbol()], Kind::constraint()),
        record: of(Global::library("Hugs.Trex", "Rec"), &[kind], Kind::star()),
    }
});

impl Kind {
    /// The kind of rows.
    pub fn row() -> Kind {
        ROWS.kind
    }
}

impl Type {
    /// The row with no fields.
    pub fn empty_row() -> Type {
        ROWS.empty
    }

    /// `(label :: field | rest)`, where the label is a type-level string.
    pub fn row(label: Type, field: Type, rest: Type) -> Type {
        Type::family(ROWS.extend.apps([label, field, rest]))
    }

    /// `Rec row`
    pub fn record(row: Type) -> Type {
        ROWS.record.app(row)
    }

    /// The label, the field and the rest, if this is an extended row.
    pub fn as_row(self) -> Option<[Type; 3]> {
        let call = self.as_family().filter(|call| call.head() == ROWS.extend)?;
        call.arguments().try_into().ok()
    }

    /// The labels and fields of a row, in its own order, and what it ends in.
    pub fn row_fields(self) -> (Vec<(Type, Type)>, Type) {
        let (mut fields, mut end) = (Vec::new(), self);
        while let Some([label, field, rest]) = end.as_row() {
            fields.push((label, field));
            end = rest;
        }
        (fields, end)
    }

    /// Undoes [`Type::row_fields`].
    pub fn row_of(fields: &[(Type, Type)], end: Type) -> Type {
        fields.iter().rfold(end, |rest, (label, field)| Type::row(*label, *field, rest))
    }
}

impl Pred {
    /// `row\label`
    pub fn lacks(row: Type, label: Type) -> Pred {
        Pred(ROWS.lacks.apps([row, label]))
    }

    /// The row and the label of `row\label`.
    pub fn as_lacks(self) -> Option<[Type; 2]> {
        (self.0.head() == ROWS.lacks).then(|| self.arguments().try_into().ok())?
    }
}
