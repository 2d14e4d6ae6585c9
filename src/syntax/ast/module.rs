//! Modules, with their imports and exports.

use super::{Decls, DefaultDecl, FamilyInstance, ForeignDecl, InstanceDecl, Name, TypeDecl, Word};
use crate::base::{Span, Symbol};

#[derive(Clone, Debug, Default)]
pub struct Module {
    /// `None` if the file has no header.
    pub name: Option<Word>,
    pub exports: Option<Vec<Export>>,
    pub imports: Vec<Import>,
    pub types: Vec<TypeDecl>,
    pub instances: Vec<InstanceDecl>,
    /// Those at the top level. An associated one is in its class's instance.
    pub family_instances: Vec<FamilyInstance>,
    pub defaults: Vec<DefaultDecl>,
    pub foreigns: Vec<ForeignDecl>,
    pub values: Decls,
    /// The classes named by `{-# CLOSED C #-}`.
    pub closed: Vec<Name>,
    /// The pragmas that the checker does not know, for rules to read.
    pub marks: Vec<Mark>,
    /// What declarations that did not parse may have defined. A use of one is no new error.
    pub unparsed: Vec<Symbol>,
    /// Indices into `types` in dependency order, from `resolve`. Inside a group, a synonym
    /// comes after the synonyms it mentions.
    pub type_groups: Vec<Vec<usize>>,
}

/// `{-# NAME words #-}`, in or before the declaration that it marks.
#[derive(Clone, Debug)]
pub struct Mark {
    pub name: Symbol,
    pub words: Vec<Symbol>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Export {
    Item(Item),
    Module(Word),
}

/// An entry of an import or export list.
#[derive(Clone, Debug)]
pub enum Item {
    Value(Name),
    /// A type or class; in a `hiding` list, also a data constructor.
    Type(Name, Members),
}

#[derive(Clone, Debug)]
pub enum Members {
    None,
    All,
    Listed(Vec<Name>),
}

#[derive(Clone, Debug)]
pub struct Import {
    pub module: Word,
    /// `import "package" M`
    pub package: Option<Symbol>,
    /// `import {-# SOURCE #-} M`, which reads the `hs-boot` file.
    pub is_source: bool,
    pub qualified: bool,
    pub alias: Option<Word>,
    pub hiding: bool,
    pub items: Option<Vec<Item>>,
    pub span: Span,
}
