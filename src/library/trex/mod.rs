//! Hugs's module for `ExtensibleRecords`, in the layout of a converted module. No GHC has it, so
//! it is added to base. `Builtin` is the home of the two types that the checker itself knows.

use super::{Exposed, Package};

pub const EXPOSED: (&str, &str) = ("Hugs.Trex", include_str!("Hugs.Trex.hs"));
const HIDDEN: (&str, &str) = ("Builtin", include_str!("Builtin.hs"));

pub fn add_to(base: &mut Package) {
    base.exposed.push(Exposed { name: EXPOSED.0.into(), from: None });
    base.hidden.push(HIDDEN.0.into());
    *base = std::mem::take(base).sorted();
}

pub fn text(package: &Package, module: &str) -> Option<&'static str> {
    [EXPOSED, HIDDEN].into_iter().find(|it| it.0 == module && package.is_base()).map(|it| it.1)
}
