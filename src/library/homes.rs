//! Where the checker expects a library's entities to be declared, whatever the version of GHC.

use super::Package;
use crate::base::ModuleId;

/// The types and classes that the Prelude exports, and `IsString`, with the modules that declare
/// them. They and their members have the home [`ModuleId::core`], as they do in Haskell 98.
fn of_core_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "Bool" | "Char" | "Double" | "Float" | "IO" | "Int" | "Ordering" | "Word" => "GHC.Types",
        "Applicative" | "Functor" | "Monad" | "Monoid" | "Semigroup" | "String" => "GHC.Base",
        "Fractional" | "Integral" | "Rational" | "Real" | "RealFrac" => "GHC.Real",
        "Eq" | "Ord" => "GHC.Classes",
        "Bounded" | "Enum" => "GHC.Enum",
        "Floating" | "RealFloat" => "GHC.Float",
        "Show" | "ShowS" => "GHC.Show",
        "Either" => "Data.Either",
        "FilePath" => "GHC.IO",
        "Foldable" => "Data.Foldable",
        "IOError" => "GHC.IO.Exception",
        "Integer" => "GHC.Num.Integer",
        "IsString" => "Data.String",
        "Maybe" => "GHC.Maybe",
        "MonadFail" => "Control.Monad.Fail",
        "Num" => "GHC.Num",
        "Read" => "GHC.Read",
        "ReadS" => "Text.ParserCombinators.ReadP",
        "Traversable" => "Data.Traversable",
        _ => return None,
    })
}

/// The other values that the Prelude exports from a module.
fn core_values(module: &str) -> &'static str {
    match module {
        "Data.Either" => "either",
        "Data.Foldable" => "all and any concat concatMap mapM_ notElem or sequence_",
        "Data.Functor" => "<$>",
        "Data.Maybe" => "maybe",
        "Data.OldList" => "lines unlines unwords words",
        "Data.Tuple" => "curry fst snd uncurry",
        "GHC.Base" => "$ $! ++ . =<< asTypeOf const flip id map otherwise until",
        "GHC.Classes" => "&& not ||",
        "GHC.Err" => "error errorWithoutStackTrace undefined",
        "GHC.IO.Exception" => "ioError userError",
        "GHC.List" => {
            "!! break cycle drop dropWhile filter head init iterate last lookup repeat replicate \
             reverse scanl scanl1 scanr scanr1 span splitAt tail take takeWhile unzip unzip3 zip \
             zip3 zipWith zipWith3"
        }
        "GHC.Num" => "subtract",
        "GHC.Prim" => "seq",
        "GHC.Read" => "lex readParen",
        "GHC.Real" => "^ ^^ even fromIntegral gcd lcm odd realToFrac",
        "GHC.Show" => "showChar showParen showString shows",
        "System.IO" => {
            "appendFile getChar getContents getLine interact print putChar putStr putStrLn \
             readFile readIO readLn writeFile"
        }
        "Text.Read" => "read reads",
        _ => "",
    }
}

/// Modules that were split from one of GHC 9.0 later, each with that one.
const SPLIT: [(&str, &str); 4] = [
    ("GHC.IsList", "GHC.Exts"),
    ("GHC.TypeError", "GHC.TypeLits"),
    ("GHC.TypeLits.Internal", "GHC.TypeLits"),
    ("GHC.TypeNats.Internal", "GHC.TypeNats"),
];

/// The module of a type that signatures name with no qualifier.
pub fn of_unqualified(name: &str) -> Option<&'static str> {
    if name == "Constraint" { Some("GHC.Types") } else { of_core_type(name) }
}

/// The modules that may now declare what `module` did in GHC 9.0, itself first.
pub fn successors(module: &str) -> impl Iterator<Item = &str> {
    let split = SPLIT.iter().filter(move |(_, old)| *old == module).map(|&(new, _)| new);
    std::iter::once(module).chain(split)
}

/// The home of the instances of a module, and of most that it declares.
pub fn of_module(package: &Package, module: &str) -> ModuleId {
    if !package.is_base() {
        return ModuleId::in_package(&package.title(), module);
    }
    ModuleId::library(SPLIT.iter().find(|(new, _)| *new == module).map_or(module, |it| it.1))
}

/// Whether a type, class or variable of one of base's modules has the home [`ModuleId::core`].
pub fn is_core(module: &str, name: &str) -> bool {
    of_core_type(name) == Some(module) || core_values(module).split(' ').any(|it| it == name)
}
