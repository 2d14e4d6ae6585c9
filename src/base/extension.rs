//! The table of language extensions: their names, their editions and what they imply.

use std::fmt;

/// A named set of extensions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Edition {
    Haskell98,
    Haskell2010,
    Ghc2021,
    Ghc2024,
}

impl Edition {
    pub const ALL: &[Edition] =
        &[Edition::Haskell98, Edition::Haskell2010, Edition::Ghc2021, Edition::Ghc2024];

    pub fn name(self) -> &'static str {
        match self {
            Edition::Haskell98 => "Haskell98",
            Edition::Haskell2010 => "Haskell2010",
            Edition::Ghc2021 => "GHC2021",
            Edition::Ghc2024 => "GHC2024",
        }
    }

    pub fn named(name: &str) -> Option<Edition> {
        Edition::ALL.iter().copied().find(|edition| edition.name() == name)
    }

    pub fn extensions(self) -> impl Iterator<Item = Extension> {
        let year = match self {
            Edition::Haskell98 => 1998,
            Edition::Haskell2010 => 2010,
            Edition::Ghc2021 => 2021,
            Edition::Ghc2024 => 2024,
        };
        Extension::ALL.iter().copied().filter(move |extension| extension.is_in_edition_of(year))
    }
}

macro_rules! extensions {
    ($($name:ident $([$years:pat])? $(=> $($implied:ident)* $(, not $denied:ident)?)?;)*) => {
        /// A switch that changes the language. Names are GHC's, where GHC has the extension.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Extension {
            $($name,)*
            /// An extension that another crate's rules define.
            Custom(&'static str),
        }

        impl Extension {
            /// Every extension that ships with `entail`.
            pub const ALL: &[Extension] = &[$(Extension::$name),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Extension::$name => stringify!($name),)*
                    Extension::Custom(name) => name,
                }
            }

            /// The extensions that switching this one on also switches on.
            pub fn implies(self) -> &'static [Extension] {
                match self {
                    $(Extension::$name => &[$($(Extension::$implied),*)?],)*
                    Extension::Custom(_) => &[],
                }
            }

            /// The extensions that switching this one on switches off.
            pub(super) fn denies(self) -> &'static [Extension] {
                match self {
                    $(Extension::$name => &[$($(Extension::$denied)?)?],)*
                    Extension::Custom(_) => &[],
                }
            }

            fn is_in_edition_of(self, year: u16) -> bool {
                matches!((self, year), (Extension::Custom(_), 0) $($(| (Extension::$name, $years))?)*)
            }

            /// Its place in [`Extension::ALL`].
            #[inline]
            pub(super) fn row(self) -> Option<usize> {
                #[allow(clippy::upper_case_acronyms)]
                enum Row { $($name,)* }
                match self {
                    $(Extension::$name => Some(Row::$name as usize),)*
                    Extension::Custom(_) => None,
                }
            }
        }
    };
}

// A row is `Name [the years of the editions that have it] => what it implies`.
extensions! {
    // Syntax
    BangPatterns [2021..];
    BinaryLiterals [2021..];
    DatatypeContexts [1998..=2010];
    DoAndIfThenElse [2010..];
    EmptyCase [2021..];
    EmptyDataDecls [2010..];
    EmptyDataDeriving [2021..];
    ForeignFunctionInterface [2010..];
    ImplicitPrelude [1998..];
    ImportQualifiedPost [2021..];
    LambdaCase [2024..];
    MultiWayIf;
    NamedFieldPuns;
    NondecreasingIndentation [1998];
    NPlusKPatterns [1998];
    NumericUnderscores [2021..];
    OverloadedStrings;
    PatternGuards [2010..];
    RecordWildCards => DisambiguateRecordFields;
    TupleSections [2021..];
    UnicodeSyntax;

    // Classes
    MultiParamTypeClasses [2021..] => ConstrainedClassMethods;
    NullaryTypeClasses;
    FunctionalDependencies => MultiParamTypeClasses;
    FlexibleInstances [2021..] => TypeSynonymInstances;
    FlexibleContexts [2021..];
    TypeSynonymInstances [2021..];
    UndecidableInstances;
    UndecidableSuperClasses;
    OverlappingInstances;
    IncoherentInstances;
    QuantifiedConstraints => ExplicitForAll;
    ConstrainedClassMethods [2021..];
    DefaultSignatures;
    InstanceSigs [2021..];
    StandaloneDeriving [2021..];
    GeneralizedNewtypeDeriving [2021..];
    DeriveFunctor [2021..];
    DeriveFoldable [2021..];
    DeriveTraversable [2021..] => DeriveFunctor DeriveFoldable;
    ExtendedDefaultRules;

    // Types
    ExistentialQuantification [2021..] => ExplicitForAll;
    RankNTypes [2021..] => ExplicitForAll;
    ExplicitForAll [2021..];
    ScopedTypeVariables [2021..] => ExplicitForAll;
    TypeApplications [2021..];
    AllowAmbiguousTypes;
    KindSignatures [2021..];
    TypeOperators [2021..] => ExplicitNamespaces;
    MonoLocalBinds [2024..];
    MonomorphismRestriction [1998..];

    // Experiments
    OrderedInstances;
    BacktrackingInstances;
    ClosedClasses;
    UserClassDefaulting;
    ExtensibleRecords;

    // Kinds
    PolyKinds [2021..] => KindSignatures;
    DataKinds [2024..];
    ConstraintKinds [2021..];
    StandaloneKindSignatures [2021..] => , not CUSKs;
    CUSKs [1998..=2010];
    StarIsType [1998..];
    TypeInType => DataKinds PolyKinds;
    TypeData;

    // Equalities
    GADTs [2024..] => GADTSyntax MonoLocalBinds;
    GADTSyntax [2021..];
    TypeFamilies => ExplicitNamespaces KindSignatures MonoLocalBinds;
    TypeFamilyDependencies => TypeFamilies;
    RoleAnnotations [2024..];

    // Patterns and expressions
    PatternSynonyms;
    ViewPatterns;
    BlockArguments;
    RecursiveDo;
    ApplicativeDo;
    QualifiedDo;
    ParallelListComp;
    MonadComprehensions => ParallelListComp;
    RebindableSyntax => , not ImplicitPrelude;
    OverloadedLists;
    OverloadedLabels;
    TypeAbstractions;
    PostfixOperators [2021..];
    NegativeLiterals;
    LexicalNegation;
    NumDecimals;
    HexFloatLiterals [2021..];
    MagicHash;
    UnboxedTuples;
    UnboxedSums;
    UnliftedNewtypes;
    UnliftedDatatypes => DataKinds StandaloneKindSignatures;

    // Records
    DuplicateRecordFields => DisambiguateRecordFields;
    DisambiguateRecordFields [2024..];
    FieldSelectors [1998..];
    OverloadedRecordDot;
    TraditionalRecordSyntax [1998..];
    Strict => StrictData;
    StrictData;

    // Deriving
    DerivingStrategies [2024..];
    DerivingVia => DerivingStrategies;
    DeriveAnyClass;
    DeriveGeneric [2021..];
    DeriveDataTypeable [2021..];
    DeriveLift [2021..];

    // Signatures
    ImplicitParams;
    PartialTypeSignatures;
    NamedWildCards [2021..];
    LiberalTypeSynonyms => ExplicitForAll;
    ImpredicativeTypes => RankNTypes;
    DeepSubsumption;

    // Modules
    ExplicitNamespaces [2021..];
    PackageImports;
    CPP;
    CApiFFI;
    InterruptibleFFI;
    UnliftedFFITypes;
    GHCForeignImportPrim;

    // These only let the parser recognise their syntax, and refuse it.
    TemplateHaskell => TemplateHaskellQuotes;
    TemplateHaskellQuotes;
    QuasiQuotes;
    Arrows;
    LinearTypes;
    StaticPointers;
    TransformListComp;
}

/// Other names that GHC accepts.
const ALIASES: &[(&str, Extension)] = &[
    ("Rank2Types", Extension::RankNTypes),
    ("PolymorphicComponents", Extension::RankNTypes),
    ("GeneralisedNewtypeDeriving", Extension::GeneralizedNewtypeDeriving),
    ("PatternSignatures", Extension::ScopedTypeVariables),
    ("RecordPuns", Extension::NamedFieldPuns),
    ("DoRec", Extension::RecursiveDo),
];

/// Pairs that give different answers to the question "which instance applies?".
pub(super) const CONTRADICTIONS: &[(Extension, Extension)] = {
    use Extension::*;
    &[
        (OrderedInstances, BacktrackingInstances),
        (OrderedInstances, OverlappingInstances),
        (OrderedInstances, IncoherentInstances),
        (BacktrackingInstances, OverlappingInstances),
        (BacktrackingInstances, IncoherentInstances),
    ]
};

impl Extension {
    /// The shipped extension with this name or alias.
    pub fn named(name: &str) -> Option<Extension> {
        let own_names = Extension::ALL.iter().map(|extension| (extension.name(), *extension));
        own_names.chain(ALIASES.iter().copied()).find(|(known, _)| *known == name).map(|row| row.1)
    }

    /// Whether a program may use it. The others may be switched on, and their first use is refused.
    pub fn is_supported(self) -> bool {
        !(Extension::TemplateHaskell..=Extension::TransformListComp).contains(&self)
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
