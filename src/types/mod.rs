//! Kinds, types, predicates, schemes, substitution and unification: the paper's sections
//! "Kinds" to "Type Schemes".

mod builtin;
mod huge;
mod kind;
mod matching;
mod memo;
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
pub(crate) use memo::Memo;
pub use pred::Pred;
pub(crate) use primitive::PRIMITIVE;
pub(crate) use print::*;
pub use scheme::{Binder, Scheme};
pub(crate) use subst::Subst;
pub use ty::{Meta, Rigid, Shape, Type};
pub(crate) use unify::{Clash, ClashKind, Deferral};
pub(crate) use walk::{Has, Leaf};
