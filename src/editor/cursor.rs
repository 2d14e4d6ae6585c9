//! What stands at a position: its token, the name that this is, and its declaration's trace.

use super::snapshot::{Position, Snapshot, offset};
use crate::api::Session;
use crate::base::{Global, Span, Symbol};
use crate::fixes::Part;
use crate::infer::{Event, Step};
use crate::program::Module;
use crate::report::Naming;
use crate::resolve::Namespace;
use crate::syntax;
use crate::syntax::ast::{BindingKind, Home, Name, PatKind, TypeKind};
use crate::syntax::token::Token;
use crate::types::{Pred, Type};
use std::path::Path;

/// What a name stands for.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    /// The variable whose binder starts at this offset.
    Local(u32),
    Value(Global),
    Type(Global),
    Module(Symbol),
}

pub(super) struct Cursor<'a> {
    pub session: &'a Session,
    pub module: &'a Module,
    pub token: Span,
    pub meaning: Option<Meaning>,
    /// Whether the token is in a written type, where no expression around it is meant.
    pub is_in_type: bool,
    /// Those of the top-level declaration, and of the others of its binding group.
    pub steps: Vec<&'a Step>,
}

impl Snapshot {
    pub(super) fn cursor(&self, file: &Path, position: Position) -> Option<Cursor<'_>> {
        let session = self.traced(file)?;
        let module = session.module();
        let token = token_at(module, offset(module, position)?)?;
        let (spans, roots) = declarations_around(module, token.span);
        let parts = Part::all_within(roots);
        let is_in_type =
            parts.iter().any(|part| matches!(part, Part::Type(ty) if ty.span.contains(token.span)));
        let meaning = token.kind.is_name().then(|| {
            let unplaced =
                || (!is_in_type).then(|| by_spelling(module, token.span, &parts)).flatten();
            by_place(token.span, &parts).or_else(unplaced)
        });
        let is_inside = |step: &&Step| spans.iter().any(|span| span.contains(step.span));
        let steps = module.trace.iter().filter(is_inside).collect();
        Some(Cursor {
            session,
            module,
            token: token.span,
            meaning: meaning.flatten(),
            is_in_type,
            steps,
        })
    }
}

impl Cursor<'_> {
    pub fn text(&self, span: Span) -> &str {
        self.module.source().slice(span)
    }

    /// The smallest expression or pattern around the token, with its type and its givens.
    pub fn typed(&self) -> Option<(Span, Type, &[Pred])> {
        let around = self.steps.iter().rev().filter_map(|step| match &step.event {
            Event::Typed { ty, givens } if step.span.contains(self.token) => {
                Some((step.span, *ty, &givens[..]))
            }
            _ => None,
        });
        around.min_by_key(|(span, ..)| span.range().len())
    }

    /// Names under which the variables of the top-level binding are as in its type.
    pub fn naming(&self) -> Naming {
        let mut naming = Naming::new(&self.steps);
        let is_top_level =
            |span: Span| self.module.bindings.iter().any(|(name, _)| name.span == span);
        let members = self.steps.iter().filter_map(|step| match step.event {
            Event::Bound { ty, open } if is_top_level(step.span) => Some((step.span, ty, open)),
            _ => None,
        });
        let before = members.filter(|(binder, ..)| binder.start <= self.token.start);
        if let Some((_, ty, open)) = before.max_by_key(|(binder, ..)| *binder) {
            naming.generalised(ty, open);
        }
        naming
    }
}

/// A cursor just after a name is still on it.
fn token_at(module: &Module, offset: u32) -> Option<Token> {
    let code = module.file.code();
    let tokens = syntax::tokens(code, 0..code.len(), &module.language);
    let touching = tokens.into_iter().filter(|it| {
        it.span.start <= offset && offset <= it.span.end && it.span.start < it.span.end
    });
    let worth = |it: &Token| (it.kind.is_name() || it.kind.is_literal(), offset < it.span.end);
    touching.max_by_key(worth)
}

fn declarations_around(module: &Module, token: Span) -> (Vec<Span>, Vec<Part<'_>>) {
    let (tree, values) = (&module.tree, &module.tree.values);
    if let Some(index) = values.bindings.iter().position(|it| it.span.contains(token)) {
        let group = values.groups.iter().find(|group| group.members.contains(&index));
        let mut spans = vec![values.bindings[index].span];
        spans.extend(group.into_iter().flat_map(|it| values.members(it)).map(|it| it.span));
        return (spans, vec![Part::Binding(&values.bindings[index])]);
    }
    if let Some(instance) = tree.instances.iter().find(|it| it.span.contains(token)) {
        let body = instance.body.iter().flat_map(Part::of_declarations);
        return (vec![instance.span], body.chain([Part::Type(&instance.ty)]).collect());
    }
    if let Some(decl) = tree.types.iter().find(|it| it.span.contains(token)) {
        return (vec![decl.span], Part::of_type(decl));
    }
    let signatures = values.signatures.iter().filter(|it| it.span.contains(token));
    (Vec::new(), signatures.map(|it| Part::Type(&it.ty)).collect())
}

fn value(name: &Name) -> Option<Meaning> {
    match name.home {
        Home::Local(offset) => Some(Meaning::Local(offset)),
        _ => name.global().map(Meaning::Value),
    }
}

/// The meaning that name resolution gave to the token.
fn by_place(token: Span, parts: &[Part]) -> Option<Meaning> {
    let is_here = |name: &Name| name.span.contains(token);
    parts.iter().find_map(|part| match part {
        Part::Type(ty) => match &ty.kind {
            TypeKind::Con(name) if is_here(name) => name.global().map(Meaning::Type),
            TypeKind::Promoted(name) if is_here(name) => value(name),
            _ => None,
        },
        Part::Pat(pattern) if let PatKind::Con(name, ..) = &pattern.kind => {
            Some(name).filter(|it| is_here(it)).and_then(value)
        }
        _ => part.used_name().or(part.local_binder()).filter(|it| is_here(it)).and_then(value),
    })
}

/// The meaning of a name that is in no expression, pattern or type: in an import, an export, a
/// declaration's head, a later equation, or text that did not parse.
fn by_spelling(module: &Module, token: Span, parts: &[Part]) -> Option<Meaning> {
    let tree = &module.tree;
    if let Some(import) = tree.imports.iter().find(|import| import.module.span.contains(token)) {
        return Some(Meaning::Module(import.module.text));
    }
    if tree.name.is_some_and(|name| name.span.contains(token)) {
        return None;
    }
    let (qualifier, name) = split(module.source().slice(token));
    let functions = parts.iter().filter_map(|part| match part {
        Part::Binding(binding) if let BindingKind::Function(binder, _) = &binding.kind => {
            (binder.text == name && qualifier.is_none()).then_some((binder, binding.span))
        }
        _ => None,
    });
    let distance =
        |span: Span| span.start.saturating_sub(token.start).max(token.end.saturating_sub(span.end));
    if let Some((binder, _)) =
        functions.min_by_key(|(_, span)| (distance(*span), span.range().len()))
    {
        return value(binder);
    }
    let look_up = |space| module.scope.get(space, qualifier, name);
    let is_declared_here =
        module.scope.declared_at(Namespace::Value, name).is_some_and(|it| it.contains(token));
    let is_in_body =
        parts.iter().any(|it| matches!(it, Part::Binding(binding) if binding.span.contains(token)));
    let as_type = look_up(Namespace::Type).filter(|_| !is_declared_here && !is_in_body);
    as_type.map(Meaning::Type).or_else(|| look_up(Namespace::Value).map(Meaning::Value))
}

/// `Data.Map.!` has the qualifier `Data.Map`.
pub(super) fn split(spelling: &str) -> (Option<Symbol>, Symbol) {
    let mut bare = spelling;
    while let Some((_, rest)) =
        bare.split_once('.').filter(|_| bare.starts_with(char::is_uppercase))
    {
        bare = rest;
    }
    let qualifier = spelling[..spelling.len() - bare.len()].strip_suffix('.');
    (qualifier.map(Symbol::new), Symbol::new(bare))
}
