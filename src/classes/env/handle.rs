//! What the ids of classes and instances share.

use crate::base::Language;
use crate::base::intern::{Interned, Interner};
use crate::classes::{Mark, expand_scheme, named_variables};
use crate::types::{Pred, Scheme, Type};
use std::sync::{Arc, OnceLock};

/// A scheme's parts over rigid variables that bear the binders' names.
pub(super) struct Opened {
    pub variables: Vec<Type>,
    pub context: Vec<Pred>,
    pub head: Pred,
}

pub(super) struct Handle<T> {
    pub declared: Arc<T>,
    pub language: Arc<Language>,
    pub marks: Vec<Mark>,
    /// Orders declarations: imported modules first, then by position in the source.
    pub rank: (usize, usize),
    /// The declared scheme without synonyms.
    pub scheme: Scheme,
    opened: OnceLock<Opened>,
}

impl<T: Eq> Handle<T> {
    pub fn intern(
        table: &Interner<Handle<T>>,
        (declared, scheme): (T, Scheme),
        marks: Vec<Mark>,
        language: &Arc<Language>,
        rank: (usize, usize),
    ) -> Interned<Handle<T>> {
        let (declared, scheme) = (Arc::new(declared), expand_scheme(scheme));
        let is = |entry: &Handle<T>| {
            (entry.rank, &entry.declared, &entry.language) == (rank, &declared, language)
                && entry.marks == marks
        };
        table.intern((scheme, rank), is, || {
            let (declared, language) = (declared.clone(), language.clone());
            Handle {
                declared,
                language,
                marks: marks.clone(),
                rank,
                scheme,
                opened: OnceLock::new(),
            }
        })
    }

    pub fn opened(&self) -> &Opened {
        self.opened.get_or_init(|| {
            let variables = named_variables(self.scheme, 0);
            let (context, head) = self.scheme.instantiate(&variables);
            Opened { variables, context, head: Pred(head) }
        })
    }
}

macro_rules! debug_as_display {
    ($($handle:ty),*) => {$(
        impl fmt::Debug for $handle {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, formatter)
            }
        }
    )*};
}

pub(super) use debug_as_display;
