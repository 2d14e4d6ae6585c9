//! A missing `deriving` clause, with those that it needs in turn.

use super::declarations::extended;
use crate::base::Global;
use crate::fixes::parts::Part;
use crate::fixes::site::{Site, insert};
use crate::infer::Fault;
use crate::report::Edit;
use crate::syntax::ast::{TypeBody, TypeDecl, TypeExpr, TypeKind};
use indexmap::IndexSet;

const MOST_TYPES: usize = 8;

pub(super) fn missing_deriving(site: &mut Site) {
    let Some(Fault::MissingInstance { goal, .. }) = site.type_fault() else { return };
    let subject = goal.failed.arguments().last().and_then(|ty| ty.constructor());
    let (Some(class), Some(subject)) = (goal.failed.class(), subject) else { return };
    let declared = site.module.environment.classes().class(class);
    let superclasses = declared.into_iter().flat_map(|it| it.scheme.context());
    let classes: Vec<Global> = superclasses.filter_map(|it| it.class()).chain([class]).collect();
    let (mut edits, mut names, mut added) = (Vec::new(), Vec::new(), IndexSet::new());
    for decl in with_types_of_fields(site, subject) {
        let lacking = classes.iter().filter(|class| !has_instance(site, decl, **class));
        let lacking: Vec<&str> = lacking.map(|class| class.name.as_str()).collect();
        let Some(more) = deriving_edits(site, decl, &lacking) else { continue };
        edits.extend(more);
        names.push(format!("`{}`", decl.name));
        added.extend(lacking);
        let list = added.iter().copied().collect::<Vec<_>>().join(", ");
        let message = format!("derive `{list}` for {}", names.join(" and "));
        // Where fewer clauses are enough, more are not worth showing.
        site.propose(3 * (names.len() as u32 - 1), message, edits.clone());
    }
}

/// The declaration of a type, and those in this module of the types that it is made of.
fn with_types_of_fields<'a>(site: &Site<'a>, subject: Global) -> Vec<&'a TypeDecl> {
    let (mut found, mut names, mut next) = (Vec::new(), IndexSet::from([subject]), 0);
    while let Some(&name) = names.get_index(next).filter(|_| found.len() < MOST_TYPES) {
        next += 1;
        let types = &site.module.tree.types;
        let Some(decl) = types.iter().find(|decl| decl.name.global() == Some(name)) else {
            continue;
        };
        found.push(decl);
        names.extend(constructors(Part::of_type(decl)).filter(|it| it.module == site.module.id));
    }
    found
}

fn constructors<'a>(roots: impl IntoIterator<Item = Part<'a>>) -> impl Iterator<Item = Global> {
    Part::all_within(roots).into_iter().filter_map(|part| match part {
        Part::Type(TypeExpr { kind: TypeKind::Con(name), .. }) => name.global(),
        _ => None,
    })
}

/// By the look of the module's text.
fn has_instance(site: &Site, decl: &TypeDecl, class: Global) -> bool {
    let mentions = |ty, name| constructors([Part::Type(ty)]).any(|it| Some(it) == name);
    let mut heads = site.module.tree.instances.iter().map(|instance| &instance.ty);
    matches!(&decl.body, TypeBody::Data(data) if data.deriving.iter().any(|it| mentions(it, Some(class))))
        || heads.any(|head| mentions(head, Some(class)) && mentions(head, decl.name.global()))
}

fn deriving_edits(site: &Site, decl: &TypeDecl, classes: &[&str]) -> Option<Vec<Edit>> {
    let TypeBody::Data(data) = &decl.body else { return None };
    let list = classes.join(", ");
    match (classes, &data.deriving[..]) {
        ([], _) => None,
        (_, []) => Some(vec![insert(decl.span.end, format!(" deriving ({list})"))]),
        (_, written) => extended(site, written, &list),
    }
}
