//! The rows of a relation as text, for `entail facts`.

use super::vocabulary::*;
use crate::types::Printer;

pub struct Table {
    pub relation: &'static str,
    pub rows: Vec<Vec<Entry>>,
}

impl Table {
    pub fn new<R: Row>(relation: &'static str, rows: &[R]) -> Table {
        Table { relation, rows: rows.iter().map(Row::entries).collect() }
    }
}

/// One column of one row. A span is left for whoever has the source text.
pub enum Entry {
    Text(String),
    Span(Span),
}

/// A row of a relation.
pub trait Row {
    fn entries(&self) -> Vec<Entry>;
}

/// A value in a column. The cells of a row share a printer, and so the names of their variables.
trait Cell {
    fn text(&self, printer: &mut Printer) -> String;

    fn entry(&self, printer: &mut Printer) -> Entry {
        Entry::Text(self.text(printer))
    }
}

impl Cell for Span {
    fn text(&self, _: &mut Printer) -> String {
        format!("{}-{}", self.start, self.end)
    }

    fn entry(&self, _: &mut Printer) -> Entry {
        Entry::Span(*self)
    }
}

macro_rules! rows {
    ($(($($column:ident $position:tt),*))*) => {$(
        impl<$($column: Cell),*> Row for ($($column,)*) {
            fn entries(&self) -> Vec<Entry> {
                let printer = &mut Printer::default();
                vec![$(self.$position.entry(printer)),*]
            }
        }
    )*};
}

rows!((A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3));

macro_rules! cells {
    ($($($column:ty),+ => |$value:pat_param, $printer:pat_param| $text:expr;)*) => {$($(
        impl Cell for $column {
            fn text(&self, $printer: &mut Printer) -> String {
                let $value = self;
                $text
            }
        }
    )+)*};
}

cells! {
    usize, bool, &str, Dialect, Extension, Global, ClassId, Inst, Dependency =>
        |value, _| value.to_string();
    Place, Restriction, Limit, Obstacle, Fault, NotDefaultable, Scope =>
        |value, _| format!("{value:?}");
    &Lookup<'_> => |_, _| "env".to_owned();
    Method => |method, _| method.name.to_string();
    Dual<usize> => |number, _| number.0.to_string();
    Type => |ty, printer| printer.show_briefly(*ty);
    Pred => |pred, printer| pred.0.text(printer);
    Derive<'_> => |derived, printer| derived.head().text(printer);
    Option<ClassId> => |class, _| class.map(|class| class.to_string()).unwrap_or_default();
    Preds => |preds, printer| printer.show_context(preds);
    Types => |types, printer| join(types.iter(), printer);
    Set<Reason> => |reasons, printer| join(reasons.iter(), printer);
    Reason => |reason, printer| match reason {
        Reason::Instance(instance) => format!("instance {instance}"),
        Reason::Given(pred) => format!("given {}", pred.text(printer)),
        Reason::Rule(name) => name.to_string(),
    };
    Cause => |cause, printer| match cause {
        Cause::Prefers(reason) => format!("prefers {}", reason.text(printer)),
        Cause::Needs(pred) => format!("needs {}", pred.text(printer)),
    };
    Partner => |partner, printer| match partner {
        Partner::Given(pred) => format!("given {}", pred.text(printer)),
        Partner::Wanted(pred) => format!("wanted {}", pred.text(printer)),
        Partner::Instance(instance) => format!("instance {}", instance.scheme),
        Partner::Equality => "equality".to_owned(),
    };
}

fn join<'a, C: Cell + 'a>(cells: impl Iterator<Item = &'a C>, printer: &mut Printer) -> String {
    cells.map(|cell| cell.text(printer)).collect::<Vec<_>>().join(", ")
}
