//! Misspelt names.

use crate::base::{Span, Symbol};
use crate::fixes::parts::Part;
use crate::fixes::site::{AT_ERROR, Doubt, Site, replace};
use crate::infer::{self, RigidOrigin};
use crate::library;
use crate::program::{ExtensionError, Fault, ProgramError};
use crate::report::Edit;
use crate::resolve::{Namespace, ScopeError};
use crate::syntax::ast::{Binding, BindingKind, Home, Name, TypeExpr, TypeKind};
use indexmap::IndexSet;

const MOST_SIMILAR: usize = 24;

pub(super) fn misspelt_name(site: &mut Site) {
    let (module, span) = (site.module, site.fault.span());
    let in_scope = |namespace| module.scope.names(namespace).into_iter().map(|(name, _)| name);
    let bare = |namespace| module.scope.names(namespace).into_iter().map(|it| it.1.to_string());
    let names: Vec<String> = match (site.fault, site.type_fault()) {
        (Fault::Scope(ScopeError::Unbound { namespace: Namespace::Type, .. }), _) => {
            in_scope(Namespace::Type).collect()
        }
        (Fault::Scope(ScopeError::Unbound { name, .. }), _) => {
            misspelt_binder(site, name);
            let locals = site.locals(span).into_iter().map(|local| local.text.to_string());
            locals.chain(in_scope(Namespace::Value)).collect()
        }
        (Fault::Scope(ScopeError::NotAMethod { .. } | ScopeError::NotAField(_)), _)
        | (_, Some(infer::Fault::UnknownField { .. })) => bare(Namespace::Value).collect(),
        (Fault::Scope(ScopeError::SignatureWithoutBinding(name)), _) => {
            misspelt_binder(site, name);
            definitions(site).iter().map(|name| name.to_string()).collect()
        }
        (Fault::Scope(ScopeError::NotExported { module: from, namespace, .. }), _) => {
            let exporter = module.imports.named.get(from).into_iter().flatten();
            exporter.flat_map(|it| it.exports.names(*namespace)).map(|it| it.to_string()).collect()
        }
        (Fault::Program(ProgramError::MissingModule { dialect, .. }), _) => {
            library::modules(*dialect).into_iter().map(str::to_owned).collect()
        }
        (
            Fault::Program(ProgramError::Pragma {
                error: ExtensionError::Unknown(_, near), ..
            }),
            _,
        ) => near.iter().cloned().collect(),
        (_, Some(infer::Fault::UnboundTypeVariable(_))) => type_variables(site),
        _ => return,
    };
    let span = match site.type_fault() {
        Some(infer::Fault::UnknownField { field, .. }) => field.span,
        _ => span,
    };
    propose_similar(site, span, names, 0);
}

/// Operators of other languages, with Haskell's.
const FOREIGN: &[(&str, &str, Doubt)] =
    &[("!=", "/=", 0), ("=<", "<=", 0), ("===", "==", 0), ("%", "`mod`", 2), ("//", "`div`", 2)];

pub(super) fn foreign_operator(site: &mut Site) {
    let Fault::Scope(ScopeError::Unbound { name, .. }) = site.fault else { return };
    for &(_, own, doubt) in FOREIGN.iter().filter(|(it, ..)| *it == name.text.as_str()) {
        site.propose_text(doubt, name.span, own.to_owned());
    }
}

/// `int` for `Int` in a signature is a type variable, and so is `eq` for `Eq`.
pub(super) fn small_type_names(site: &mut Site) {
    let Some(error) = site.type_error() else { return };
    let signatures = error.rigids.iter().filter_map(|(_, origin)| match origin {
        RigidOrigin::Signature(span) => Some(*span),
        _ => None,
    });
    let written: Vec<Span> = signatures.chain([error.span]).collect();
    let variable = |part: &Part| match part {
        Part::Type(TypeExpr { kind: TypeKind::Var(name), span }) if name.as_str().len() > 1 => {
            written.iter().any(|it| it.contains(*span)).then_some((*name, *span))
        }
        _ => None,
    };
    let variables: Vec<(Symbol, Span)> = site.suspect.parts.iter().filter_map(variable).collect();
    if variables.is_empty() {
        return;
    }
    let types = site.module.scope.names(Namespace::Type);
    let capitalised = |(name, span): (Symbol, Span)| {
        let found = types.iter().find(|(it, _)| it.eq_ignore_ascii_case(name.as_str()))?;
        Some(replace(span, &found.0))
    };
    let edits: Vec<Edit> = variables.into_iter().filter_map(capitalised).collect();
    let names: IndexSet<String> = edits.iter().map(|edit| format!("`{}`", edit.text)).collect();
    if !names.is_empty() {
        let names = Vec::from_iter(names).join(" and ");
        site.propose(1, format!("write {names}: a small letter starts a type variable"), edits);
    }
}

/// A slip of the finger can give another variable that is in scope, as `x` for `xs`.
pub(super) fn other_variable(site: &mut Site, part: Part, distance: Doubt) {
    let Some(name) = part.used_name().filter(|name| matches!(name.home, Home::Local(_))) else {
        return;
    };
    if distance <= AT_ERROR {
        let locals = site.locals(name.span).into_iter().map(|local| local.text.to_string());
        let close = locals.filter(|local| {
            local.contains(name.text.as_str()) || name.text.as_str().contains(local)
        });
        let uses = site.suspect.parts.iter().filter_map(|part| part.used_name());
        let is_only_use = uses.filter(|it| it.ident() == name.ident()).count() == 1;
        let doubt = if is_only_use { 10 } else { 5 };
        propose_similar(site, name.span, close.collect(), distance + doubt);
    }
}

fn propose_similar(site: &mut Site, span: Span, names: Vec<String>, doubt: Doubt) {
    let (written, uses) = (site.text(span), unbound_uses(site));
    let measured = names.into_iter().filter_map(|name| Some((difference(written, &name)?, name)));
    let mut similar: Vec<(Doubt, String)> = measured.collect();
    similar.sort_by_key(|(difference, _)| *difference);
    for (difference, name) in similar.into_iter().take(MOST_SIMILAR) {
        if uses.len() > 1 {
            let message = format!("replace each {} with `{name}`", site.quote(span));
            site.propose(
                doubt + difference,
                message,
                Vec::from_iter(uses.iter().map(|&it| replace(it, &name))),
            );
        }
        site.propose_text(doubt + difference + 3 * Doubt::from(uses.len() > 1), span, name);
    }
}

/// Everywhere that the name of the error is unbound.
fn unbound_uses(site: &Site) -> Vec<Span> {
    let unbound = |fault: &Fault| match fault {
        Fault::Scope(ScopeError::Unbound { name, namespace, .. }) => {
            Some((site.text(name.span), *namespace))
        }
        _ => None,
    };
    let Some(own) = unbound(site.fault) else { return Vec::new() };
    site.module.faults.iter().filter(|it| unbound(it) == Some(own)).map(Fault::span).collect()
}

/// The name may be right where it is used, and wrong where it is bound.
fn misspelt_binder(site: &mut Site, name: &Name) {
    let is_signature = matches!(site.fault, Fault::Scope(ScopeError::SignatureWithoutBinding(_)));
    let binders = if is_signature { definitions(site) } else { site.locals(name.span) };
    let similar = |it: &'_ Name| Some((difference(name.text.as_str(), it.text.as_str())?, *it));
    let similar = binders.into_iter().filter_map(similar).take(MOST_SIMILAR);
    let unused: Vec<(Doubt, Name)> = similar.filter(|(_, binder)| !site.is_used(binder)).collect();
    for (difference, binder) in unused {
        let message = format!("rename `{binder}` to `{}` where it is bound", name.text);
        site.propose(difference + 1, message, [replace(binder.span, name.text.as_str())]);
    }
}

/// The functions that the module and the suspect define.
fn definitions<'a>(site: &Site<'a>) -> Vec<&'a Name> {
    let top_level = site.module.tree.values.bindings.iter().map(Part::Binding);
    let function = |part| match part {
        Part::Binding(Binding { kind: BindingKind::Function(name, _), .. }) => Some(name),
        _ => None,
    };
    top_level.chain(site.suspect.parts.iter().copied()).filter_map(function).collect()
}

fn type_variables(site: &Site) -> Vec<String> {
    let declared = site.module.tree.types.iter().filter(|it| it.span.contains(site.fault.span()));
    let parameters = declared.flat_map(|decl| &decl.parameters).map(|binder| binder.name.text);
    let used = site.suspect.parts.iter().filter_map(|part| match part {
        Part::Type(TypeExpr { kind: TypeKind::Var(name), .. }) => Some(*name),
        _ => None,
    });
    parameters.chain(used).map(|name| name.to_string()).collect()
}

/// How unlikely it is that `meant` was typed as `written`; `None` if it is out of the question.
fn difference(written: &str, meant: &str) -> Option<Doubt> {
    const LONGEST: usize = 80;
    let bare = |name: &'_ str| match name.rsplit_once('.') {
        Some((_, bare)) if name.starts_with(char::is_uppercase) && !bare.is_empty() => {
            bare.to_owned()
        }
        _ => name.to_owned(),
    };
    if written == meant || written.len() > LONGEST {
        return None;
    }
    if written.eq_ignore_ascii_case(meant) || bare(written) == bare(meant) {
        return Some(1);
    }
    let allowed = 1 + written.len().min(8) / 4;
    let is_operator = |name: &str| Symbol::new(name).is_operator();
    if written.len().abs_diff(meant.len()) > allowed || is_operator(written) != is_operator(meant) {
        return None;
    }
    // Every operator of one symbol is one slip from every other.
    if is_operator(written) && written.len() == 1 && !meant.contains(written) {
        return None;
    }
    let edits = strsim::osa_distance(written, meant);
    // Letters that are all there, in another order or with one left out, beat a wrong letter.
    let is_foreign = !written.chars().all(|letter| meant.contains(letter));
    (edits <= allowed).then(|| 3 * edits as Doubt - 1 + Doubt::from(is_foreign))
}
