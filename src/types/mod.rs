//! Kinds, types, predicates, schemes, substitution and unification: the paper's sections
//! "Kinds" to "Type Schemes".

mod builtin;
mod kind;
mod matching;
mod pred;
mod primitive;
mod print;
mod promoted;
mod row;
mod scheme;
mod subst;
mod ty;
mod unify;
mod walk;

pub(crate) use builtin::*;
pub use kind::Kind;
pub(crate) use matching::{Matcher, Trial};
pub use pred::Pred;
pub(crate) use primitive::PRIMITIVE;
pub(crate) use print::*;
pub use scheme::{Binder, Scheme};
pub(crate) use subst::Subst;
pub use ty::{Meta, Rigid, Shape, Type};
pub(crate) use unify::{Clash, ClashKind, Deferral};
pub(crate) use walk::{Has, Leaf, Memo};
