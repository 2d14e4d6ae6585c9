//! Kinds, types, predicates, schemes, substitution and unification: the paper's sections
//! "Kinds" to "Type Schemes".

mod builtin;
mod kind;
mod matching;
mod pred;
mod print;
mod scheme;
mod subst;
mod ty;
mod unify;
mod walk;

pub(crate) use builtin::KNOWN;
pub use kind::Kind;
pub(crate) use matching::{Matcher, Trial};
pub use pred::Pred;
pub(crate) use print::Printer;
pub use scheme::{Binder, Scheme};
pub(crate) use subst::Subst;
pub use ty::{Meta, Rigid, Shape, Type};
pub(crate) use unify::{Clash, ClashKind};
pub(crate) use walk::{Has, Memo};
