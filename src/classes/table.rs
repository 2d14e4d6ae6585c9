//! The rows of a relation, for `entail facts`. A value stays a type, so that it matches as one.

use super::vocabulary::*;
use std::fmt::Debug;

pub struct Table {
    pub relation: &'static str,
    pub rows: Vec<Vec<Entry>>,
}

impl Table {
    pub fn new<R: Row>(relation: &'static str, rows: &[R]) -> Table {
        Table { relation, rows: rows.iter().map(Row::entries).collect() }
    }
}

/// One column of one row.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Entry {
    Text(String),
    /// It is left for whoever has the source text.
    Span(Span),
    /// A class, or another entity.
    Name(Global),
    /// A type or a predicate.
    Type(Type),
    Context(Vec<Pred>),
    Instance(Inst),
    /// A value after a word that says what it is, as in `given Eq a`.
    Labelled(&'static str, Box<Entry>),
    List(Vec<Entry>),
}

/// A row of a relation.
pub trait Row {
    fn entries(&self) -> Vec<Entry>;
}

/// Lets a type of your own be a column of a listed relation: `impl Column for Colour {}`.
pub trait Column: Debug {
    /// The value as `entail facts` shows it. The default is its `Debug` form.
    fn text(&self) -> String {
        format!("{self:?}")
    }
}

/// A value in a column.
#[diagnostic::on_unimplemented(
    message = "`entail facts` cannot show a column of type `{Self}`",
    note = "derive `Debug` for it, and write `impl Column for {Self} {{}}`"
)]
pub trait Cell {
    fn entry(&self) -> Entry;
}

impl<C: Column> Cell for C {
    fn entry(&self) -> Entry {
        Entry::Text(self.text())
    }
}

impl<C: Cell> Cell for Option<C> {
    fn entry(&self) -> Entry {
        self.as_ref().map_or(Entry::Text(String::new()), Cell::entry)
    }
}

impl<C: Cell> Cell for Dual<C> {
    fn entry(&self) -> Entry {
        self.0.entry()
    }
}

impl<C: Cell> Cell for Vec<C> {
    fn entry(&self) -> Entry {
        list(self.iter())
    }
}

impl<C: Cell + Ord + std::hash::Hash> Cell for Set<C> {
    fn entry(&self) -> Entry {
        list(self.iter())
    }
}

macro_rules! rows {
    ($(($($column:ident $position:tt),*))*) => {$(
        impl<$($column: Cell),*> Row for ($($column,)*) {
            fn entries(&self) -> Vec<Entry> {
                vec![$(self.$position.entry()),*]
            }
        }

        impl<$($column: Cell),*> Cell for ($($column,)*) {
            fn entry(&self) -> Entry {
                Entry::List(self.entries())
            }
        }
    )*};
}

rows! {
    () (A 0) (A 0, B 1) (A 0, B 1, C 2) (A 0, B 1, C 2, D 3) (A 0, B 1, C 2, D 3, E 4)
    (A 0, B 1, C 2, D 3, E 4, F 5) (A 0, B 1, C 2, D 3, E 4, F 5, G 6)
    (A 0, B 1, C 2, D 3, E 4, F 5, G 6, H 7)
}

macro_rules! cells {
    ($($($column:ty),+ => |$value:pat_param| $entry:expr;)*) => {$($(
        impl Cell for $column {
            fn entry(&self) -> Entry {
                let $value = self;
                $entry
            }
        }
    )+)*};
}

cells! {
    usize, u8, u16, u32, u64, u128, isize, i8, i16, i32, i64, i128, bool, char, &str, String =>
        |value| Entry::Text(value.to_string());
    Symbol, Dialect, Extension, Dependency => |value| Entry::Text(value.to_string());
    Place, Restriction, Limit, Obstacle, Fault, NotDefaultable, Scope =>
        |value| Entry::Text(format!("{value:?}"));
    &Lookup<'_> => |_| Entry::Text("env".to_owned());
    ModuleId => |module| Entry::Text(module.name().to_owned());
    Span => |span| Entry::Span(*span);
    Global => |name| Entry::Name(*name);
    ClassId => |class| Entry::Name(class.name());
    Method => |method| Entry::Name(method.name);
    Inst => |instance| Entry::Instance(*instance);
    Type => |ty| Entry::Type(*ty);
    Pred => |pred| Entry::Type(pred.0);
    Derive<'_> => |derived| derived.head().entry();
    Preds => |preds| Entry::Context(preds.to_vec());
    Types => |types| list(types.iter());
    Reason => |reason| match reason {
        Reason::Instance(instance) => labelled("instance", instance),
        Reason::Given(pred) => labelled("given", pred),
        Reason::Rule(name) => name.entry(),
    };
    Cause => |cause| match cause {
        Cause::Prefers(reason) => labelled("prefers", reason),
        Cause::Needs(pred) => labelled("needs", pred),
    };
    Partner => |partner| match partner {
        Partner::Given(pred) => labelled("given", pred),
        Partner::Wanted(pred) => labelled("wanted", pred),
        Partner::Instance(instance) => labelled("instance", &instance.scheme.to_type()),
        Partner::Equality => "equality".entry(),
    };
}

fn labelled(label: &'static str, cell: &impl Cell) -> Entry {
    Entry::Labelled(label, Box::new(cell.entry()))
}

fn list<'a, C: Cell + 'a>(cells: impl Iterator<Item = &'a C>) -> Entry {
    Entry::List(cells.map(Cell::entry).collect())
}
