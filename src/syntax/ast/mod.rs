//! The tree that the user wrote. Nothing is desugared, so every error can point at source text.
//!
//! `resolve` finishes the tree in place: it fills each [`Name::home`], replaces operator chains
//! by applications, expands record wildcards and sorts bindings into groups.

mod declaration;
mod expression;
mod family;
mod module;
mod pragma;
mod synonym;
mod types;

pub use declaration::*;
pub use expression::*;
pub use family::*;
pub use module::*;
pub use pragma::*;
pub use synonym::*;
pub use types::*;

use crate::base::{Global, ModuleId, Span, Symbol, grow};
use std::fmt;

/// A piece of syntax that can nest. Dropping and cloning one are safe at any depth.
#[derive(Debug, Default)]
pub struct Node<K: Default> {
    pub kind: K,
    pub span: Span,
}

impl<K: Default> Node<K> {
    pub fn new(kind: K, span: Span) -> Self {
        Node { kind, span }
    }

    pub fn into_kind(mut self) -> K {
        std::mem::take(&mut self.kind)
    }
}

impl<K: Default> Drop for Node<K> {
    fn drop(&mut self) {
        let kind = std::mem::take(&mut self.kind);
        grow(move || drop(kind));
    }
}

impl<K: Default + Clone> Clone for Node<K> {
    fn clone(&self) -> Self {
        grow(|| Node::new(self.kind.clone(), self.span))
    }
}

/// Where a name is bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Home {
    /// Not resolved yet; after `resolve`, a name whose fault has been reported already.
    #[default]
    Unknown,
    /// Bound inside a declaration, by the binder that starts at this byte offset.
    Local(u32),
    /// Declared at the top level of a module.
    Module(ModuleId),
}

/// A use or a binder of a value, constructor, field, type or class.
#[derive(Clone, Copy, Debug)]
pub struct Name {
    pub qualifier: Option<Symbol>,
    /// The bare name: no qualifier, parentheses or backticks.
    pub text: Symbol,
    pub span: Span,
    pub home: Home,
}

/// The identity of a resolved name: equal for a binder and all its uses, and for nothing else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ident(pub Symbol, pub Home);

impl Name {
    pub fn ident(&self) -> Ident {
        Ident(self.text, self.home)
    }

    pub fn global(&self) -> Option<Global> {
        match self.home {
            Home::Module(module) => Some(Global { name: self.text, module }),
            _ => None,
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.qualifier {
            Some(qualifier) => write!(formatter, "{qualifier}.{}", plain_label(self.text)),
            None => plain_label(self.text).fmt(formatter),
        }
    }
}

/// Stands between a field's label and what tells it from the other values of that name.
const LABEL_END: char = ' ';

/// The name of a field whose label is taken already in its module.
pub fn distinct_label(label: Symbol, constructor: Symbol) -> Symbol {
    Symbol::new(&format!("{label}{LABEL_END}of {constructor}"))
}

/// The label of a field as it is written. Any other name is unchanged.
pub fn plain_label(name: Symbol) -> Symbol {
    name.as_str().split_once(LABEL_END).map_or(name, |(label, _)| Symbol::new(label))
}

/// A name with no qualifier and no home: a type variable, a module name or a pragma's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub text: Symbol,
    pub span: Span,
}

/// One item of an operator chain whose fixities are not known yet, in source order.
#[derive(Clone, Debug)]
pub enum Link<T> {
    Operand(T),
    Operator(Name),
    /// An operator after a tick. Only types have these.
    Promoted(Name),
    /// A prefix minus. Only expressions have these.
    Minus(Span),
}

impl<T> Link<T> {
    pub fn operand(&self) -> Option<&T> {
        if let Link::Operand(operand) = self { Some(operand) } else { None }
    }
}
