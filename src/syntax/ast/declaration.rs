//! Declarations of values, types, classes and instances.

use super::{Clause, Name, Node, Pat, Rhs, TypeBinder, TypeExpr, Word};
use crate::base::{Few, Span};

/// The value declarations of a module, a `let`, a `where`, a class or an instance.
#[derive(Clone, Debug, Default)]
pub struct Decls {
    pub bindings: Vec<Binding>,
    pub signatures: Vec<Signature>,
    pub fixities: Vec<FixityDecl>,
    /// The bindings in dependency order, from `resolve`. Empty for a class or an instance.
    pub groups: Vec<Group>,
}

impl Decls {
    pub fn members(&self, group: &Group) -> Few<&Binding> {
        group.members.iter().filter_map(|index| self.bindings.get(*index)).collect()
    }
}

/// Bindings that depend on each other. A use of a name with a signature is no dependency.
#[derive(Clone, Debug)]
pub struct Group {
    /// Indices into [`Decls::bindings`], in source order.
    pub members: Vec<usize>,
    pub recursive: bool,
}

pub type Binding = Node<BindingKind>;

#[derive(Clone, Debug, Default)]
pub enum BindingKind {
    /// Stands where a fault has been reported already.
    #[default]
    Invalid,
    /// Adjacent equations for one name. `x = e` is one equation with no patterns.
    Function(Name, Vec<Clause>),
    /// Any other left-hand side, `(x)` and `!x` included.
    Pattern(Pat, Rhs),
}

impl Binding {
    /// The names that the binding defines, left to right.
    pub fn binders(&self) -> Few<&Name> {
        match &self.kind {
            BindingKind::Invalid => Few::new(),
            BindingKind::Function(name, _) => Few::from_slice(&[name]),
            BindingKind::Pattern(pattern, _) => pattern.binders().into(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub names: Vec<Name>,
    pub ty: TypeExpr,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

#[derive(Clone, Debug)]
pub struct FixityDecl {
    pub fixity: Fixity,
    pub operators: Vec<Name>,
    pub span: Span,
}

/// A declaration in the namespace of types and classes.
#[derive(Clone, Debug)]
pub struct TypeDecl {
    pub name: Name,
    pub parameters: Vec<TypeBinder>,
    /// A class's superclasses, or a datatype context.
    pub context: Vec<TypeExpr>,
    pub body: TypeBody,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeBody {
    Data(DataBody),
    Synonym(TypeExpr),
    Class(ClassBody),
}

#[derive(Clone, Debug)]
pub struct DataBody {
    pub is_newtype: bool,
    /// `data T :: * -> *`
    pub kind: Option<TypeExpr>,
    pub constructors: Vec<Constructor>,
    pub deriving: Vec<TypeExpr>,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Name,
    pub existentials: Vec<TypeBinder>,
    pub context: Vec<TypeExpr>,
    /// One entry an argument: `a, b :: Int` gives two.
    pub fields: Vec<Field>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub label: Option<Name>,
    pub strict: bool,
    pub ty: TypeExpr,
}

#[derive(Clone, Debug)]
pub struct ClassBody {
    pub dependencies: Vec<Dependency>,
    /// The signatures declare the methods, and the bindings are their defaults.
    pub decls: Decls,
    pub default_signatures: Vec<Signature>,
}

/// `a b -> c`
#[derive(Clone, Debug)]
pub struct Dependency {
    pub from: Vec<Word>,
    pub to: Vec<Word>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverlapPragma {
    Overlapping,
    Overlappable,
    Overlaps,
    Incoherent,
}

#[derive(Clone, Debug)]
pub struct InstanceDecl {
    pub overlap: Option<OverlapPragma>,
    /// `forall a. Eq a => Eq [a]`, read like a signature.
    pub ty: TypeExpr,
    /// `None` for `deriving instance`. Each binder's home is that of the method it defines.
    pub body: Option<Decls>,
    pub span: Span,
}

impl InstanceDecl {
    /// The predicate after the `forall` and the context.
    pub fn head(&self) -> &TypeExpr {
        use super::TypeKind::{Forall, Qualified};
        let mut head = self.ty.without_parens();
        while let Forall(_, inner) | Qualified(_, inner) = &head.kind {
            head = inner.without_parens();
        }
        head
    }
}

/// `default (Int, Double)`
#[derive(Clone, Debug)]
pub struct DefaultDecl {
    pub types: Vec<TypeExpr>,
    pub span: Span,
}

/// `foreign import … name :: type` declares `name`; `foreign export` uses it.
#[derive(Clone, Debug)]
pub struct ForeignDecl {
    pub is_import: bool,
    pub name: Name,
    pub ty: TypeExpr,
    pub span: Span,
}
