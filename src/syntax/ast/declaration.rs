//! Declarations of values, types, classes and instances.

use super::{
    Clause, Equation, Expr, FamilyBody, FamilyInstance, Name, Node, Pat, PatternSynonym, Pragma,
    Rhs, TypeBinder, TypeExpr, Word,
};
use crate::base::{Few, Span};

/// The value declarations of a module, a `let`, a `where`, a class or an instance.
#[derive(Clone, Debug, Default)]
pub struct Decls {
    pub bindings: Vec<Binding>,
    pub signatures: Vec<Signature>,
    pub fixities: Vec<FixityDecl>,
    pub pragmas: Vec<Pragma>,
    /// `?x = value`. A block that has these has nothing else.
    pub implicits: Vec<(Word, Expr)>,
    /// The bindings in dependency order, from `resolve`. Empty for a class or an instance.
    pub groups: Vec<Group>,
    /// Each binding with each one without a signature that it uses, as sorted indices.
    pub uses: Vec<(usize, usize)>,
}

impl Decls {
    pub fn members(&self, group: &Group) -> Few<&Binding> {
        group.members.iter().filter_map(|index| self.bindings.get(*index)).collect()
    }

    /// The bindings without signatures that the members of a group use.
    pub fn used_by(&self, group: &Group) -> impl Iterator<Item = usize> {
        group.members.iter().flat_map(|&member| {
            let later = &self.uses[self.uses.partition_point(|(user, _)| *user < member)..];
            later.iter().take_while(move |(user, _)| *user == member).map(|(_, used)| *used)
        })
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
    /// A binding with its signatures that have wildcards, which `resolve` brings here.
    Partial(Box<Binding>, Vec<Signature>),
    Synonym(Box<PatternSynonym>),
    /// The equations of a pattern synonym as an expression. If none are written, the one equation
    /// has the pattern for its body.
    Builder(Name, Vec<Clause>),
}

impl Binding {
    /// The variables that the binding defines, left to right.
    pub fn binders(&self) -> Few<&Name> {
        match &self.kind {
            BindingKind::Invalid | BindingKind::Synonym(_) | BindingKind::Builder(..) => Few::new(),
            BindingKind::Partial(binding, _) => binding.binders(),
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
    /// The kind in `type T :: kind`, which `resolve` brings here.
    pub signature: Option<TypeExpr>,
    /// `type role T …`, which `resolve` brings here.
    pub roles: Option<RoleAnnotation>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct RoleAnnotation {
    /// `nominal`, `representational`, `phantom` or `_`, for each parameter.
    pub roles: Vec<Word>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeBody {
    Data(DataBody),
    Synonym(TypeExpr),
    Class(ClassBody),
    /// An associated family stands among the module's types too, after its class.
    Family(FamilyBody),
}

#[derive(Clone, Debug, Default)]
pub struct DataBody {
    pub is_newtype: bool,
    /// `type data`: the constructors are types, and there are no values.
    pub is_type_level: bool,
    /// `data T :: * -> *`
    pub kind: Option<TypeExpr>,
    pub constructors: Vec<Constructor>,
    /// The classes of all `deriving` clauses.
    pub deriving: Vec<TypeExpr>,
    /// The clauses that name a strategy, each with a span that holds its classes.
    pub strategies: Vec<(Span, Strategy)>,
}

#[derive(Clone, Debug)]
pub enum Strategy {
    Stock,
    Newtype,
    AnyClass,
    Via(TypeExpr),
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Name,
    /// The binders of its `forall`. In GADT syntax there may be none, as in a signature.
    pub existentials: Vec<TypeBinder>,
    pub context: Vec<TypeExpr>,
    /// One entry an argument: `a, b :: Int` gives two.
    pub fields: Vec<Field>,
    /// In GADT syntax, the type after the last arrow. `A, B :: T` gives two constructors.
    pub result: Option<TypeExpr>,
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
    /// The defaults of associated type families.
    pub default_equations: Vec<Equation>,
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
    /// The instances of the class's associated families.
    pub associated: Vec<FamilyInstance>,
    /// That of a `deriving instance`.
    pub strategy: Option<Strategy>,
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
    pub entity: ForeignEntity,
    pub name: Name,
    pub ty: TypeExpr,
    pub span: Span,
}

/// What a foreign declaration stands for, which decides the form of its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForeignEntity {
    Function,
    /// `"&name"`
    Address,
    Dynamic,
    Wrapper,
    /// `capi "value NAME"`
    Value,
    /// The calling convention `prim`.
    Primitive,
}
