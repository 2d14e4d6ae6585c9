//! A missing `LANGUAGE` pragma.

use crate::base::Extension::{self, *};
use crate::fixes::budget::Budget;
use crate::fixes::parts::Part;
use crate::fixes::site::{Doubt, Site};
use crate::fixes::trial::Bench;
use crate::fixes::writing::line_before;
use crate::program::Fault;
use crate::report::Proposal;
use crate::syntax;
use crate::syntax::ast::{Expr, ExprKind, TypeExpr, TypeKind};
use crate::types::Has;
use indexmap::IndexSet;

/// One missing extension can hide the next, so the pragma grows over a few checks.
const MOST_ROUNDS: usize = 4;

/// Extensions that an error does not name, since without them the text is legal and means
/// something else: the code of the error, and the sign that the extension was meant.
const UNNAMED: &[(Extension, &str, Sign, Doubt)] = &[
    (BlockArguments, "block-argument", |_| true, 2),
    (LiberalTypeSynonyms, "partial-synonym", |_| true, 10),
    (ImpredicativeTypes, "impredicative-type", |_| true, 10),
    (ImpredicativeTypes, "type-mismatch", is_polymorphic, 14),
    (DeepSubsumption, "type-mismatch", is_polymorphic, 12),
    (OverloadedStrings, "type-mismatch", |site| is_at(site, '"'), 4),
    (OverloadedLists, "type-mismatch", |site| is_at(site, '['), 14),
    (OverloadedRecordDot, "type-mismatch", has_tight_dot, 6),
    (ScopedTypeVariables, "type-mismatch", has_forall, 3),
    (ScopedTypeVariables, "missing-instance", has_forall, 3),
    (DisambiguateRecordFields, "ambiguous-name", is_label, 4),
];

type Sign = fn(&Site) -> bool;

fn is_at(site: &Site, opening: char) -> bool {
    site.text(site.fault.span()).starts_with(opening)
}

fn is_polymorphic(site: &Site) -> bool {
    site.type_fault().is_some_and(|fault| fault.types().iter().any(|ty| ty.has(Has::FORALL)))
}

fn has_forall(site: &Site) -> bool {
    let is_forall =
        |part: &Part| matches!(part, Part::Type(TypeExpr { kind: TypeKind::Forall(..), .. }));
    site.suspect.parts.iter().any(is_forall)
}

/// `person.name`
fn has_tight_dot(site: &Site) -> bool {
    site.suspect.parts.iter().any(|part| match part {
        Part::Expr(Expr { kind: ExprKind::Infix(parts), .. }) => {
            parts[2].span.start - parts[0].span.end == 1 && site.text(parts[1].span) == "."
        }
        _ => false,
    })
}

fn is_label(site: &Site) -> bool {
    let rest = site.module.source().text.get(site.fault.span().end as usize..).unwrap_or_default();
    rest.trim_start().starts_with("= ")
}

pub(super) fn missing_pragma(site: &mut Site, code: &str, bench: &Bench, budget: &mut Budget) {
    for &(extension, _, is_meant, doubt) in UNNAMED.iter().filter(|row| row.1 == code) {
        if !site.module.language.has(extension) && is_meant(site) {
            propose(site, doubt, &IndexSet::from([extension]));
        }
    }
    let mut needed = IndexSet::from_iter(site.fault.extension());
    let known: Vec<Extension> = site.module.faults.iter().filter_map(Fault::extension).collect();
    for round in 1..=MOST_ROUNDS {
        let Some(pragma) = pragma(site, &needed).filter(|_| round < MOST_ROUNDS) else { break };
        let Some(changed) = bench.check(&pragma.edits, budget) else { break };
        let count = needed.len();
        needed.extend(
            changed.faults.iter().filter_map(Fault::extension).filter(|it| !known.contains(it)),
        );
        if needed.len() == count {
            break;
        }
    }
    propose(site, 3, &needed);
}

fn propose(site: &mut Site, doubt: Doubt, extensions: &IndexSet<Extension>) {
    if let Some(Proposal { message, edits }) = pragma(site, extensions) {
        site.propose(doubt, message, edits);
    }
}

fn pragma(site: &Site, extensions: &IndexSet<Extension>) -> Option<Proposal> {
    let (module, code) = (site.module, site.module.file.code());
    let names = Vec::from_iter(extensions.iter().map(|extension| extension.name()));
    names.first()?;
    let pragma = format!("{{-# LANGUAGE {} #-}}", names.join(", "));
    // A literate file or a script cannot start with it, and one that switches it off must come before it.
    let is_plain = code == module.source().text && !code.starts_with("#!");
    let first = syntax::tokens(code, 0..code.len(), &module.language).first()?.span.start;
    let is_undone = |name: &&str| code[..first as usize].contains(&format!("No{name}"));
    let offset = if is_plain && !names.iter().any(is_undone) { 0 } else { first };
    Some(Proposal {
        message: format!("add `{pragma}`"),
        edits: vec![line_before(module, offset, &pragma)],
    })
}
