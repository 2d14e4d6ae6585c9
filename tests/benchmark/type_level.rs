//! Generated programs that need more than Haskell 98.

use crate::workloads::Shape;
use std::io;
use std::path::{Path, PathBuf};

pub const SHAPES: &[Shape] = &[
    Shape { name: "GADT branches", size: 10_000, generate: branches },
    Shape { name: "equations of one family", size: 10_000, generate: equations },
    Shape { name: "items of a promoted list", size: 5_000, generate: promoted_list },
    Shape { name: "fields under `Generic`", size: 1_000, generate: generic },
    Shape { name: "fields of an extensible record", size: 1_000, generate: record },
];

fn module(extensions: &str, body: &str) -> String {
    format!("{{-# LANGUAGE {extensions} #-}}\nmodule Work where\n{body}")
}

fn each(count: usize, between: &str, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((1..=count).map(item)).join(between)
}

fn branches(count: usize) -> String {
    let result = |n: usize| ["Int", "Bool", "[Char]"][n % 3];
    let constructors = each(count, "", |n| format!("  C{n} :: {0} -> T {0}\n", result(n)));
    let clauses = each(count, "", |n| format!("value (C{n} x) = x\n"));
    module("GADTs", &format!("data T a where\n{constructors}value :: T a -> a\n{clauses}"))
}

fn equations(count: usize) -> String {
    let item =
        |n| format!("data T{n}\ntype instance F T{n} = [T{n}]\nnone{n} :: F T{n}\nnone{n} = []\n");
    module("TypeFamilies", &format!("type family F a\n{}", each(count, "", item)))
}

fn promoted_list(count: usize) -> String {
    let start = "import Data.Proxy\nimport GHC.TypeLits\n\
                 type family Length (xs :: [Nat]) :: Nat where\n  \
                 Length '[] = 0\n  Length (x ': xs) = 1 + Length xs\n";
    let items = each(count, ", ", |n| n.to_string());
    let proof = format!("same :: Proxy (Length '[{items}]) -> Proxy {count}\nsame = id\n");
    module(
        "DataKinds, TypeFamilies, TypeOperators, UndecidableInstances",
        &(start.to_owned() + &proof),
    )
}

fn generic(count: usize) -> String {
    let class = "import GHC.Generics\nclass Size f where size :: f p -> Int\n\
                 instance Size (K1 i c) where size _ = 1\n\
                 instance Size f => Size (M1 i c f) where size (M1 x) = size x\n\
                 instance (Size f, Size g) => Size (f :*: g) where size (x :*: y) = size x + size y\n";
    let fields = each(count, ", ", |n| format!("field{n} :: Int"));
    let data = format!("data Wide = Wide {{{fields}}} deriving Generic\n");
    module(
        "DeriveGeneric, TypeOperators",
        &format!("{class}{data}count x = size (from (x :: Wide))\n"),
    )
}

fn record(count: usize) -> String {
    let fields = each(count, ", ", |n| format!("field{n} = 'x'"));
    module(
        "ExtensibleRecords",
        &format!("import Hugs.Trex\nwide = ({fields})\nfinal = #field{count} wide\n"),
    )
}

/// Writes modules that each import the one before, and gives the last.
pub fn modules(folder: &Path, count: usize) -> io::Result<PathBuf> {
    std::fs::create_dir_all(folder)?;
    std::fs::write(folder.join("M0.hs"), "module M0 where\nvalue0 = 'x'\n")?;
    for n in 1..=count {
        let before = n - 1;
        let text = format!(
            "module M{n} where\nimport M{before}\ndata T{n} = T{n} deriving (Eq, Show)\n\
             value{n} = show (T{n}, value{before})\n"
        );
        std::fs::write(folder.join(format!("M{n}.hs")), text)?;
    }
    Ok(folder.join(format!("M{count}.hs")))
}
