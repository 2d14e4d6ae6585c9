//! What a program needs of base without naming it. Each is a module and some of the names that it
//! declares in GHC 9.0. A data constructor has a tick.

use crate::base::{Extension, Language};

pub type Entities = &'static [(&'static str, &'static str)];

/// For literals, conditions, `main` and defaulting.
pub const ALWAYS: Entities = &[
    ("GHC.Types", "Bool Char Double Int IO"),
    ("GHC.Base", "String"),
    ("GHC.Classes", "Eq"),
    ("GHC.Num", "Num"),
    ("GHC.Num.Integer", "Integer"),
];

/// What syntax stands for when that is whatever is in scope.
const REBOUND: &str = "fromInteger fromRational fromString fromLabel fromList fromListN toList \
    negate - == >= >>= >> fail return mfix mzip guard fmap <*> join ifThenElse getField setField \
    enumFrom enumFromThen enumFromTo enumFromThenTo";

/// The names that a module may use without spelling them, in either dialect. Looking at its
/// characters can only find too many.
pub fn by_syntax(code: &str, language: &Language) -> impl Iterator<Item = &'static str> {
    use Extension::*;
    // With no branch and no early end, this looks at many bytes in each step.
    let pairs = code.as_bytes().iter().zip(code.as_bytes().get(1..).unwrap_or_default());
    let has_fraction = pairs.fold(false, |found, (first, &next)| {
        let goes_on = (next == b'.') | (next | b' ' == b'e') | (next == b'_');
        found | (first.is_ascii_digit() & goes_on)
    });
    let needs = [
        (code.contains("do") || language.has(MonadComprehensions), "Monad MonadFail"),
        (code.contains(".."), "Enum"),
        (has_fraction || language.has(HexFloatLiterals), "Fractional"),
        (language.has(NPlusKPatterns) && code.contains('+'), "Integral"),
        (language.has(RebindableSyntax) || language.has(QualifiedDo), REBOUND),
    ];
    needs.into_iter().filter(|it| it.0).flat_map(|it| it.1.split_ascii_whitespace())
}

/// The generic classes, each with its family and its methods. The equations of these families are
/// most of the text of many modules, so the class alone does not reach them: only a use does.
pub const REPRESENTATIONS: [(&str, &str, [&str; 2]); 2] =
    [("Generic", "Rep", ["from", "to"]), ("Generic1", "Rep1", ["from1", "to1"])];

pub const IMPLICIT_PARAMETERS: Entities = &[("GHC.Classes", "IP")];

/// For the syntax that an extension adds.
pub fn by_extension(extension: Extension) -> Entities {
    use Extension::*;
    match extension {
        DataKinds => &[("GHC.Types", "Nat Symbol")],
        DerivingVia | GeneralizedNewtypeDeriving => &[("GHC.Types", "Coercible")],
        ExtensibleRecords => &[("Hugs.Trex", "Rec")],
        ImplicitParams => IMPLICIT_PARAMETERS,
        MagicHash => &[("GHC.Prim", "Addr# Char# Double# Float# Int# Word#")],
        MonadComprehensions => &[("Control.Monad", "guard"), ("Control.Monad.Zip", "MonadZip")],
        OverloadedLabels => &[("GHC.OverloadedLabels", "IsLabel")],
        OverloadedLists => &[("GHC.Exts", "IsList")],
        OverloadedRecordDot => &[("GHC.Records", "HasField")],
        OverloadedStrings => &[("Data.String", "IsString")],
        RecursiveDo => &[("Control.Monad.Fix", "MonadFix")],
        UnboxedSums | UnboxedTuples => &[("GHC.Prim", "TYPE"), ("GHC.Types", "'TupleRep")],
        _ => &[],
    }
}

/// For what the checker builds once a program has reached one of base's types or classes.
pub fn by_entity(name: &str) -> Entities {
    match name {
        "Generic" | "Generic1" => &[(
            "GHC.Generics",
            "V1 U1 Par1 Rec1 K1 M1 :+: :*: :.: R Rec0 D C S D1 C1 S1 UAddr UChar UDouble UFloat \
             UInt UWord 'MetaData 'PrefixI 'LeftAssociative 'SourceUnpack 'SourceLazy 'DecidedLazy",
        )],
        "TypeError" => &[("GHC.TypeLits", "'Text")],
        _ => &[],
    }
}
