module Data.Version (
  makeVersion,
  parseVersion,
  showVersion,
  Version (Version, versionBranch, versionTags),
  ) where
data Version = Version {versionBranch :: [Int], versionTags :: [String]}	-- Version Version versionBranch versionTags
makeVersion :: [Int] -> Version
parseVersion :: Text.ParserCombinators.ReadP.ReadP Version
showVersion :: Version -> String
instance Eq Version	--; Eq Version
instance GHC.Generics.Generic Version	--; Generic Version
instance Ord Version	--; Ord Version
instance Read Version	--; Read Version
instance Show Version	--; Show Version
type instance GHC.Generics.Rep Version = GHC.Generics.D1 ('GHC.Generics.MetaData "Version" "Data.Version" "base" 'GHC.Types.False) (GHC.Generics.C1 ('GHC.Generics.MetaCons "Version" 'GHC.Generics.PrefixI 'GHC.Types.True) ((GHC.Generics.:*:) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "versionBranch") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 [Int])) (GHC.Generics.S1 ('GHC.Generics.MetaSel ('GHC.Maybe.Just "versionTags") 'GHC.Generics.NoSourceUnpackedness 'GHC.Generics.NoSourceStrictness 'GHC.Generics.DecidedLazy) (GHC.Generics.Rec0 [String]))))	--; Rep Version
