//! Turns rule files into programs, and carries facts into and out of them.

use crate::classes::{Cell, Entry, Row, Table};
use crate::rules::*;

/// A class system: the shipped rules, or those and another crate's.
///
/// [`rule_set!`](crate::rule_set) builds one.
#[derive(Clone, Copy)]
pub struct RuleSet {
    pub(crate) declarations: fn(&mut DeclarationFacts<'_>),
    pub(crate) goals: fn(&mut GoalFacts<'_>),
    pub(crate) equalities: fn(&mut EqualityFacts<'_>),
    /// Whether all the rules are ours, and so are known to be idle outside their extensions.
    pub(crate) is_shipped: bool,
    pub(crate) is_verified: bool,
    pub(crate) takes_short_cuts: bool,
    extensions: &'static [&'static str],
    files: &'static [(&'static str, &'static str)],
}

impl RuleSet {
    /// A program that is not given is the shipped one.
    #[doc(hidden)]
    pub fn new(
        declarations: Option<fn(&mut DeclarationFacts<'_>)>,
        goals: Option<fn(&mut GoalFacts<'_>)>,
        equalities: Option<fn(&mut EqualityFacts<'_>)>,
        extensions: &'static [&'static str],
        files: &'static [(&'static str, &'static str)],
    ) -> RuleSet {
        let is_shipped = declarations.is_none() && goals.is_none() && equalities.is_none();
        RuleSet {
            declarations: declarations.unwrap_or(super::shipped::declarations),
            goals: goals.unwrap_or(super::shipped::extended_goals),
            equalities: equalities.unwrap_or(super::shipped::equalities),
            is_shipped,
            is_verified: !is_shipped,
            takes_short_cuts: true,
            extensions,
            files,
        }
    }

    /// The same rules, with the kernel checking every proof, as it always does for a query and
    /// for another crate's rules.
    #[must_use]
    pub fn verified(self) -> RuleSet {
        RuleSet { is_verified: true, ..self }
    }

    /// The same rules, run whole and afresh on each goal alone. This is for testing that the
    /// memory and the short cuts change no answer.
    #[must_use]
    pub fn without_short_cuts(self) -> RuleSet {
        RuleSet { takes_short_cuts: false, ..self }
    }

    /// Whether what is known of the shipped rules may be used to save work.
    pub(crate) fn is_predictable(&self) -> bool {
        self.is_shipped && self.takes_short_cuts
    }

    /// The names of the extensions that another crate's rules add.
    pub fn custom_extensions(&self) -> &'static [&'static str] {
        self.extensions
    }

    /// The name and the text of each of another crate's rule files.
    pub(crate) fn custom_files(&self) -> &'static [(&'static str, &'static str)] {
        self.files
    }
}

impl Default for RuleSet {
    fn default() -> RuleSet {
        RuleSet::new(None, None, None, &[], &[])
    }
}

impl std::fmt::Debug for RuleSet {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("RuleSet").field("extensions", &self.extensions).finish()
    }
}

/// Counts the facts of a run, and on request lists them.
#[derive(Default)]
pub struct Tally {
    pub(crate) facts: u64,
    pub(crate) tables: Option<Vec<Table>>,
}

impl Tally {
    pub(crate) fn listing() -> Tally {
        Tally { facts: 0, tables: Some(Vec::new()) }
    }

    #[inline]
    pub fn add<R: Row>(&mut self, relation: &'static str, rows: &[R]) {
        self.facts += rows.len() as u64;
        if let Some(tables) = &mut self.tables {
            tables.push(Table::new(relation, rows));
        }
    }
}

impl Column for Overlap {}
impl Column for Role {}

impl Cell for Axiom {
    fn entry(&self) -> Entry {
        Entry::Text(self.to_string())
    }
}

impl Cell for Data<'_> {
    fn entry(&self) -> Entry {
        self.head().entry()
    }
}

impl Cell for &Narrowing<'_> {
    fn entry(&self) -> Entry {
        "search".entry()
    }
}

impl Cell for Warrant {
    fn entry(&self) -> Entry {
        match self {
            Warrant::Equation(equation) => Entry::Labelled("equation", Box::new(equation.entry())),
            Warrant::Given(given) => Entry::Labelled("given", Box::new(given.entry())),
            Warrant::Rule(name) => name.entry(),
        }
    }
}

/// A function that runs some sources over one kind of facts. The first list of relations is that
/// of the facts' fields, and the second is another crate's, which are only counted and listed.
#[doc(hidden)]
#[macro_export]
macro_rules! run_rules {
    ($facts:ident [$($source:path),*] [$($shared:ident)*] [$($own:ident)*]) => {{
        ::ascent::ascent! {
            #![ds($crate::rules::storage)]
            struct Program<'a>;
            $(include_source!($source);)*
        }
        |facts: &mut $crate::rules::$facts<'_>| {
            let mut program = Program::default();
            $(::std::mem::swap(&mut program.$shared, &mut facts.$shared);)*
            program.run();
            $(facts.tally.add(stringify!($own), &program.$own);)*
            $(facts.tally.add(stringify!($shared), &program.$shared);)*
            $(::std::mem::swap(&mut program.$shared, &mut facts.$shared);)*
        }
    }};
}

/// A shipped program with further sources, or nothing if there are none.
#[doc(hidden)]
#[macro_export]
macro_rules! own_program {
    ($program:ident []) => { None };
    ($program:ident $own:tt $($source:path),*) => { Some($crate::rules::program!($program $own $($source),*)) };
}
