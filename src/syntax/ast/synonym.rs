//! Pattern synonyms.

use super::{Name, Pat, TypeExpr};

/// `pattern P a b <- pattern`. What `P` means in an expression is a binding of its own.
#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub name: Name,
    /// Uses of the pattern's variables.
    pub parameters: Vec<Name>,
    /// A label for each parameter, or none.
    pub fields: Vec<Name>,
    /// `None` in a module of signatures.
    pub pattern: Option<Pat>,
    pub is_one_way: bool,
    /// Whether only its signature says how many arguments it has.
    pub takes_all_arguments: bool,
    /// The type in `pattern P :: type`, which `resolve` brings here.
    pub signature: Option<TypeExpr>,
}
