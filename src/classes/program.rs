//! Turns rule files into programs, and carries facts into and out of them.

use super::table::{Row, Table};
use super::vocabulary::*;

/// A class system: the shipped rules, or those and another crate's.
///
/// [`rule_set!`](crate::rule_set) builds one.
#[derive(Clone, Copy)]
pub struct RuleSet {
    pub(super) declarations: fn(&mut DeclarationFacts<'_>),
    pub(super) goals: fn(&mut GoalFacts<'_>),
    /// Whether all the rules are ours, and so are known to be idle outside their extensions.
    pub(super) is_shipped: bool,
    extensions: &'static [&'static str],
    files: &'static [(&'static str, &'static str)],
}

impl RuleSet {
    #[doc(hidden)]
    pub fn new(
        declarations: fn(&mut DeclarationFacts<'_>),
        goals: fn(&mut GoalFacts<'_>),
        extensions: &'static [&'static str],
        files: &'static [(&'static str, &'static str)],
    ) -> RuleSet {
        RuleSet { declarations, goals, is_shipped: false, extensions, files }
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
        RuleSet { is_shipped: true, ..crate::rule_set! {} }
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
    pub(super) facts: u64,
    pub(super) tables: Option<Vec<Table>>,
}

impl Tally {
    pub(super) fn listing() -> Tally {
        Tally { facts: 0, tables: Some(Vec::new()) }
    }

    pub fn add<R: Row>(&mut self, relation: &'static str, rows: &[R]) {
        self.facts += rows.len() as u64;
        if let Some(tables) = &mut self.tables {
            tables.push(Table::new(relation, rows));
        }
    }
}

/// The relations that go into or come out of the declarations program.
#[derive(Default)]
pub struct DeclarationFacts<'a> {
    pub tally: Tally,
    pub environment: Vec<(&'a Lookup<'a>,)>,
    pub dialect: Vec<(Dialect,)>,
    pub enabled: Vec<(Extension,)>,
    pub class: Vec<(ClassId,)>,
    pub traced: Vec<(ClassId,)>,
    pub instance: Vec<(Inst,)>,
    pub written_instance: Vec<(Inst,)>,
    pub written: Vec<(Span, Place, Pred)>,
    pub derives: Vec<(Derive<'a>,)>,
    pub violation: Vec<(Span, Fault)>,
    pub left_out: Vec<(Inst,)>,
    pub needs_super: Vec<(Inst, Pred)>,
    pub circular: Vec<(Inst, Pred, Pred)>,
    pub needs_field: Vec<(Derive<'a>, Pred)>,
    pub needs_default: Vec<(Inst, Method)>,
}

/// The relations that go into or come out of the goals program.
#[derive(Default)]
pub struct GoalFacts<'a> {
    pub tally: Tally,
    pub environment: Vec<(&'a Lookup<'a>,)>,
    pub dialect: Vec<(Dialect,)>,
    pub enabled: Vec<(Extension,)>,
    pub given: Vec<(Pred,)>,
    pub wanted: Vec<(Pred,)>,
    pub member: Vec<(usize, Pred)>,
    pub constrains: Vec<(Type, Pred)>,
    pub supposes: Vec<(Scope, Pred)>,
    pub fixes: Vec<(Scope, Type)>,
    pub has_super: Vec<(Pred, Pred)>,
    pub entails: Vec<(Pred,)>,
    pub applies: Vec<(Pred, Reason, Preds)>,
    pub chosen: Vec<(Pred, Reason, Preds)>,
    pub excluded: Vec<(Pred, Reason, Cause)>,
    pub blocked: Vec<(Pred, Reason)>,
    pub futile: Vec<(Pred, Reason)>,
    pub hopeless: Vec<(Pred,)>,
    pub stuck: Vec<(Pred,)>,
    pub cut_off: Vec<(Pred, Limit)>,
    pub residue: Vec<(Pred,)>,
    pub impossible: Vec<(Pred,)>,
    pub inferable: Vec<(Pred,)>,
    pub derivable: Vec<(Pred,)>,
    pub improves: Vec<(Pred, Type, Type, Partner)>,
    pub redundant: Vec<(usize,)>,
    pub simple: Vec<(Pred, Global)>,
    pub not_defaultable: Vec<(Type, NotDefaultable)>,
}

/// A function that runs the rules of some sources over one of the two kinds of facts.
///
/// The first list of relations is that of the facts' fields. The second is the rest, which are
/// only counted and listed.
#[doc(hidden)]
#[macro_export]
macro_rules! rule_program {
    (DeclarationFacts [$($own:ident)*]: $($source:path),*) => {
        $crate::rule_program!(@build DeclarationFacts [$($source),*]
            [environment dialect enabled class traced instance written_instance written derives
                violation left_out needs_super circular needs_field needs_default]
            [expands by_super has_super superclass ancestor checks_super founded follows_on_cycle
                repeats overlap may_overlap may_compete not_smaller declares descends breaks lifted derived_by structural
                underivable carries supplies supposes fixes determines determines_after uncovered beyond_head visits
                holds_parameter functorial may_borrow borrows $($own)*])
    };
    (GoalFacts [$($own:ident)*]: $($source:path),*) => {
        $crate::rule_program!(@build GoalFacts [$($source),*]
            [environment dialect enabled given wanted member constrains supposes fixes has_super
                entails applies chosen excluded blocked stuck cut_off residue impossible inferable
                derivable futile hopeless improves redundant simple not_defaultable]
            [expands by_super assumed goal open by_inst candidate waits_for fails harmless
                unifies may_be_given unproved kept_whole implies ignored invites_default
                allows_default determines determines_after depends first_member may_depend
                implied_by overridden supposed answered_locally in_line first_in_line ways
                tried_for dead_ends refuted closed fits $($own)*])
    };
    (@build $facts:ident [$($source:path),*] [$($shared:ident)*] [$($inner:ident)*]) => {{
        ::ascent::ascent! {
            #![ds($crate::rules::storage)]
            struct Program<'a>;
            $(include_source!($source);)*
        }
        |facts: &mut $facts<'_>| {
            let mut program = Program::default();
            $(program.$shared = ::std::mem::take(&mut facts.$shared);)*
            program.run();
            $(facts.tally.add(stringify!($inner), &program.$inner);)*
            $(facts.tally.add(stringify!($shared), &program.$shared);)*
            $(facts.$shared = program.$shared;)*
        }
    }};
}
