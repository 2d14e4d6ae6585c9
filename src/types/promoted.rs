//! Data as types: promoted constructors, numbers and strings. Each is a constructor like any other,
//! so unification, matching and indexes need no case for them.

use super::{Kind, Shape, Type};
use crate::base::{Global, ModuleId, Symbol};
use num_bigint::BigUint;

impl Global {
    /// The name of this data constructor as a type.
    pub(crate) fn promoted(self) -> Global {
        Global { name: Symbol::new(&format!("'{}", self.name)), ..self }
    }

    /// The data constructor, if this is a promoted one.
    pub(crate) fn demoted(self) -> Option<Global> {
        let name = self.name.as_str().strip_prefix('\'')?;
        Some(Global { name: Symbol::new(name), ..self })
    }
}

impl Kind {
    /// The kind of numbers.
    pub fn nat() -> Kind {
        Kind(Type::con(Global::library("GHC.Types", "Nat"), Kind::star()))
    }

    /// The kind of strings.
    pub fn symbol() -> Kind {
        Kind(Type::con(Global::library("GHC.Types", "Symbol"), Kind::star()))
    }
}

impl Type {
    /// A type-level number.
    pub fn number(value: impl Into<BigUint>) -> Type {
        Type::con(Global::builtin(&value.into().to_string()), Kind::nat())
    }

    /// A type-level string.
    pub fn text(characters: &str) -> Type {
        Type::con(Global::builtin(&format!("\"{characters}")), Kind::symbol())
    }

    /// The value, if this is a type-level number.
    pub fn as_number(self) -> Option<BigUint> {
        self.builtin_name()
            .filter(|name| name.starts_with(|it: char| it.is_ascii_digit()))?
            .parse()
            .ok()
    }

    /// The characters, if this is a type-level string.
    pub fn as_text(self) -> Option<&'static str> {
        self.builtin_name()?.strip_prefix('"')
    }

    /// Whether this is a type-level number or string.
    pub fn is_literal(self) -> bool {
        let starts_literal = |first: char| first == '"' || first.is_ascii_digit();
        self.builtin_name().is_some_and(|name| name.starts_with(starts_literal))
    }

    /// How many bytes it has, if this is a type-level number or string.
    pub(crate) fn literal_length(self) -> usize {
        self.builtin_name().filter(|_| self.is_literal()).map_or(0, str::len)
    }

    fn builtin_name(self) -> Option<&'static str> {
        let Shape::Con(name) = self.unalias().shape() else { return None };
        (name.module == ModuleId::builtin()).then(|| name.name.as_str())
    }
}
