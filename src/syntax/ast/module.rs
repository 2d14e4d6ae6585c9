//! Modules, with their imports and exports.

use super::{
    Decls, DefaultDecl, FamilyInstance, ForeignDecl, Group, InstanceDecl, Name, RoleAnnotation,
    Signature, TypeDecl, TypeExpr, Word,
};
use crate::base::{ModuleId, Span, Symbol};

#[derive(Clone, Debug, Default)]
pub struct Module {
    /// `None` if the file has no header.
    pub name: Option<Word>,
    pub exports: Option<Vec<Export>>,
    pub imports: Vec<Import>,
    pub types: Vec<TypeDecl>,
    /// `type T :: kind` and `type role T …`, until `resolve` moves them to their declarations.
    pub kind_signatures: Vec<(Name, TypeExpr)>,
    pub roles: Vec<(Name, RoleAnnotation)>,
    pub instances: Vec<InstanceDecl>,
    /// Those at the top level. An associated one is in its class's instance.
    pub family_instances: Vec<FamilyInstance>,
    pub defaults: Vec<DefaultDecl>,
    pub foreigns: Vec<ForeignDecl>,
    pub values: Decls,
    /// `pattern P :: type`, until `resolve` moves it to its synonym.
    pub synonym_signatures: Vec<Signature>,
    /// The classes named by `{-# CLOSED C #-}`.
    pub closed: Vec<Name>,
    /// The pragmas that the checker does not know, for rules to read.
    pub marks: Vec<Mark>,
    /// What declarations that did not parse may have defined. A use of one is no new error.
    pub unparsed: Vec<Symbol>,
    /// Whether a declaration is a splice, which may have defined anything.
    pub has_splice: bool,
    /// Indices into `types` in dependency order, from `resolve`. Inside a group, a synonym
    /// comes after the synonyms it mentions.
    pub type_groups: Vec<Vec<usize>>,
    /// In a tree that joins several of a library's modules, the offset at which each starts.
    pub homes: Vec<(u32, ModuleId)>,
}

impl Module {
    /// The module that the text at `span` belongs to, if this tree joins several.
    pub fn home_at(&self, span: Span) -> Option<ModuleId> {
        let after = self.homes.partition_point(|(start, _)| *start <= span.start);
        Some(self.homes.get(after.checked_sub(1)?)?.1)
    }

    /// Takes over the declarations of another resolved module.
    pub fn append(&mut self, other: Module) {
        let shifted =
            |places: Vec<usize>, by: usize| places.into_iter().map(|it| it + by).collect();
        let (types, bindings) = (self.types.len(), self.values.bindings.len());
        self.type_groups.extend(other.type_groups.into_iter().map(|it| shifted(it, types)));
        let groups = other.values.groups.into_iter();
        self.values
            .groups
            .extend(groups.map(|it| Group { members: shifted(it.members, bindings), ..it }));
        self.types.extend(other.types);
        self.instances.extend(other.instances);
        self.family_instances.extend(other.family_instances);
        self.foreigns.extend(other.foreigns);
        self.values.bindings.extend(other.values.bindings);
        self.values.signatures.extend(other.values.signatures);
        self.values.fixities.extend(other.values.fixities);
        self.marks.extend(other.marks);
    }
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
    /// A variable, or the constructor in `pattern P`.
    Value(Name),
    /// A type or class; in a `hiding` list, also a data constructor.
    Type(Name, Members),
}

#[derive(Clone, Debug)]
pub enum Members {
    None,
    All,
    Listed(Vec<Name>),
    /// `T(.., P)`, which bundles pattern synonyms with a type.
    AllAnd(Vec<Name>),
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
