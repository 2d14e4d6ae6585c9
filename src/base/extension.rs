//! The language extensions: their names, what they imply and which ones contradict each other.

use std::fmt;

macro_rules! extensions {
    ($($name:ident)*) => {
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
        }
    };
}

extensions! {
    // Syntax
    BangPatterns BinaryLiterals DatatypeContexts DoAndIfThenElse EmptyCase EmptyDataDecls
    EmptyDataDeriving ForeignFunctionInterface ImplicitPrelude ImportQualifiedPost LambdaCase
    MultiWayIf NamedFieldPuns NondecreasingIndentation NPlusKPatterns NumericUnderscores
    OverloadedStrings PatternGuards RecordWildCards TupleSections UnicodeSyntax
    // Classes
    MultiParamTypeClasses NullaryTypeClasses FunctionalDependencies FlexibleInstances
    FlexibleContexts TypeSynonymInstances UndecidableInstances UndecidableSuperClasses
    OverlappingInstances IncoherentInstances QuantifiedConstraints ConstrainedClassMethods
    DefaultSignatures InstanceSigs StandaloneDeriving GeneralizedNewtypeDeriving DeriveFunctor
    DeriveFoldable DeriveTraversable ExtendedDefaultRules
    // Types
    ExistentialQuantification RankNTypes ExplicitForAll ScopedTypeVariables TypeApplications
    AllowAmbiguousTypes KindSignatures TypeOperators MonoLocalBinds MonomorphismRestriction
    // Experiments
    OrderedInstances BacktrackingInstances ClosedClasses UserClassDefaulting ExtensibleRecords
    // Kinds
    PolyKinds DataKinds ConstraintKinds StandaloneKindSignatures CUSKs StarIsType TypeInType TypeData
    // Equalities
    GADTs GADTSyntax TypeFamilies TypeFamilyDependencies RoleAnnotations
    // Patterns and expressions
    PatternSynonyms ViewPatterns BlockArguments RecursiveDo ApplicativeDo QualifiedDo
    ParallelListComp MonadComprehensions RebindableSyntax OverloadedLists OverloadedLabels
    TypeAbstractions PostfixOperators NegativeLiterals LexicalNegation NumDecimals HexFloatLiterals
    MagicHash UnboxedTuples UnboxedSums UnliftedNewtypes UnliftedDatatypes
    // Records
    DuplicateRecordFields DisambiguateRecordFields FieldSelectors OverloadedRecordDot
    TraditionalRecordSyntax Strict StrictData
    // Deriving
    DerivingStrategies DerivingVia DeriveAnyClass DeriveGeneric DeriveDataTypeable DeriveLift
    // Signatures
    ImplicitParams PartialTypeSignatures NamedWildCards LiberalTypeSynonyms ImpredicativeTypes
    DeepSubsumption
    // Modules
    ExplicitNamespaces PackageImports CPP CApiFFI InterruptibleFFI UnliftedFFITypes
}

/// Other names that GHC accepts.
const ALIASES: &[(&str, Extension)] = &[
    ("Rank2Types", Extension::RankNTypes),
    ("PolymorphicComponents", Extension::RankNTypes),
    ("GeneralisedNewtypeDeriving", Extension::GeneralizedNewtypeDeriving),
    ("PatternSignatures", Extension::ScopedTypeVariables),
    ("RecordPuns", Extension::NamedFieldPuns),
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

    /// The extensions that switching this one on also switches on.
    pub fn implies(self) -> &'static [Extension] {
        use Extension::*;
        match self {
            FunctionalDependencies => &[MultiParamTypeClasses],
            MultiParamTypeClasses => &[ConstrainedClassMethods],
            FlexibleInstances => &[TypeSynonymInstances],
            DeriveTraversable => &[DeriveFunctor, DeriveFoldable],
            RankNTypes
            | QuantifiedConstraints
            | ScopedTypeVariables
            | ExistentialQuantification => &[ExplicitForAll],
            _ => &[],
        }
    }
}

impl fmt::Display for Extension {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.name())
    }
}
