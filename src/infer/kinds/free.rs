//! The variables that a written type mentions and does not bind.

use crate::base::{Span, Symbol, grow};
use crate::syntax::ast::{TypeBinder, TypeExpr, TypeKind, Word};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

#[derive(Default)]
struct FreeVariables {
    found: IndexMap<Symbol, Span, FxBuildHasher>,
    /// How many enclosing `forall`s bind each name.
    bound: FxHashMap<Symbol, usize>,
}

impl FreeVariables {
    fn visit(&mut self, ty: &TypeExpr) {
        grow(|| match &ty.kind {
            TypeKind::Var(name) if self.bound.get(name).is_none_or(|count| *count == 0) => {
                self.found.entry(*name).or_insert(ty.span);
            }
            TypeKind::Forall(binders, body) => {
                for binder in binders {
                    binder.kind.iter().for_each(|kind| self.visit(kind));
                    *self.bound.entry(binder.name.text).or_default() += 1;
                }
                self.visit(body);
                binders.iter().for_each(|it| *self.bound.entry(it.name.text).or_default() -= 1);
            }
            _ => ty.children().into_iter().for_each(|child| self.visit(child)),
        });
    }
}

/// The free variables of some types for which `is_bound` fails, as binders, left to right.
pub(in crate::infer) fn free_variables<'t>(
    types: impl IntoIterator<Item = &'t TypeExpr>,
    is_bound: impl Fn(&Symbol) -> bool,
) -> Vec<TypeBinder> {
    let mut free = FreeVariables::default();
    types.into_iter().for_each(|ty| free.visit(ty));
    let unbound = free.found.into_iter().filter(|(name, _)| !is_bound(name));
    unbound.map(|(text, span)| TypeBinder::new(Word { text, span }, None)).collect()
}
