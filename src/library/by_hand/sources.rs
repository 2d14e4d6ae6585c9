//! The text of each shipped module, embedded in the binary.

use crate::base::Dialect;

pub(super) struct Source {
    /// The module's name, with a slash for each dot.
    stem: &'static str,
    /// The file's path below this folder.
    pub path: &'static str,
    pub text: &'static str,
}

impl Source {
    pub fn name(&self) -> String {
        self.stem.replace('/', ".")
    }

    /// A module called `….Core` only holds what several public ones share, and `Builtin` what
    /// the checker itself knows.
    pub fn is_public(&self) -> bool {
        !self.stem.ends_with("/Core") && self.stem != "Builtin"
    }
}

macro_rules! embed {
    ($folder:literal: $($stem:literal)*) => {
        &[$(Source {
            stem: $stem,
            path: concat!($folder, "/", $stem, ".hs"),
            text: include_str!(concat!("../", $folder, "/", $stem, ".hs")),
        }),*]
    };
}

static HASKELL98: &[Source] = embed! { "haskell98":
    "Array" "Builtin" "CPUTime" "Char" "Complex" "Control/Monad" "Data/Array" "Data/Bits" "Data/Char"
    "Data/Complex" "Data/Int" "Data/Ix" "Data/List" "Data/Maybe" "Data/Ratio" "Data/Word"
    "Directory" "Hugs/Trex" "IO" "Ix" "List" "Locale" "Maybe" "Monad" "Numeric" "Prelude" "Prelude/Core"
    "Random" "Ratio" "System" "System/Environment" "System/Exit" "System/IO" "System/IO/Error"
    "Time"
};

static MODERN: &[Source] = embed! { "modern":
    "Control/Applicative" "Control/Arrow" "Control/Category" "Control/Exception" "Control/Monad"
    "Control/Monad/Core" "Control/Monad/Except" "Control/Monad/Fail" "Control/Monad/Fix"
    "Control/Monad/IO/Class" "Control/Monad/Identity" "Control/Monad/Reader" "Control/Monad/ST"
    "Control/Monad/State" "Control/Monad/State/Lazy" "Control/Monad/State/Strict"
    "Control/Monad/Trans" "Control/Monad/Trans/Core" "Control/Monad/Writer"
    "Control/Monad/Writer/Lazy" "Control/Monad/Writer/Strict" "Data/Array" "Data/Bifunctor"
    "Data/Bits" "Data/Bool" "Data/Char" "Data/Complex" "Data/Either" "Data/Eq" "Data/Foldable"
    "Data/Function" "Data/Functor" "Data/Functor/Classes" "Data/Functor/Compose"
    "Data/Functor/Const" "Data/Functor/Identity" "Data/IORef" "Data/Int" "Data/IntMap"
    "Data/IntMap/Lazy" "Data/IntMap/Strict" "Data/IntSet" "Data/Ix" "Data/Kind" "Data/List"
    "Data/List/NonEmpty" "Data/Map" "Data/Map/Lazy" "Data/Map/Strict" "Data/Maybe" "Data/Monoid"
    "Data/Ord" "Data/Proxy" "Data/Ratio" "Data/STRef" "Data/Semigroup" "Data/Set" "Data/String"
    "Data/Traversable" "Data/Tuple" "Data/Void" "Data/Word" "Debug/Trace" "Foreign/C/String"
    "Foreign/C/Types" "Foreign/Ptr" "Numeric" "Numeric/Natural" "Prelude" "Prelude/Core"
    "System/CPUTime" "System/Environment" "System/Exit" "System/IO" "System/IO/Error"
    "System/IO/Unsafe" "Text/Printf" "Text/Read" "Text/Show"
};

pub(super) fn all(dialect: Dialect) -> &'static [Source] {
    match dialect {
        Dialect::Haskell98 => HASKELL98,
        Dialect::Modern => MODERN,
    }
}

pub(super) fn find(dialect: Dialect, name: &str) -> Option<&'static Source> {
    let stem = name.replace('.', "/");
    all(dialect).iter().find(|source| source.stem == stem)
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::path::Path;
    use walkdir::WalkDir;

    #[test]
    fn the_table_lists_every_file() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library");
        for dialect in [Dialect::Haskell98, Dialect::Modern] {
            let entries = WalkDir::new(folder.join(dialect.name())).into_iter().flatten();
            let files = entries.filter(|entry| entry.file_type().is_file());
            let mut on_disk: Vec<_> = files.map(|entry| entry.into_path()).collect();
            let mut listed: Vec<_> = all(dialect).iter().map(|it| folder.join(it.path)).collect();
            on_disk.sort();
            listed.sort();
            assert_eq!(listed, on_disk);
        }
    }
}
