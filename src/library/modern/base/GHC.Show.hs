module GHC.Show (
  appPrec,
  appPrec1,
  asciiTab,
  intToDigit,
  protectEsc,
  showChar,
  showCommaSpace,
  showList__,
  showLitChar,
  showLitString,
  showMultiLineString,
  showParen,
  showSignedInt,
  showSpace,
  showString,
  shows,
  Show (show, showList, showsPrec),
  ShowS,
  ) where
class Show a where {showsPrec :: Int -> a -> ShowS; show :: a -> String; showList :: [a] -> ShowS}	-- Show showsPrec show showList
type ShowS = String -> String	-- ShowS
appPrec :: Int
appPrec1 :: Int
asciiTab :: [String]
intToDigit :: Int -> Char
protectEsc :: (Char -> Bool) -> ShowS -> ShowS
showChar :: Char -> ShowS
showCommaSpace :: ShowS
showList__ :: forall a. (a -> ShowS) -> [a] -> ShowS
showLitChar :: Char -> ShowS
showLitString :: String -> ShowS
showMultiLineString :: String -> [String]
showParen :: Bool -> ShowS -> ShowS
showSignedInt :: Int -> Int -> ShowS
showSpace :: ShowS
showString :: String -> ShowS
shows :: forall a. Show a => a -> ShowS
instance Show ()	--; Show _
instance forall a b. (Show a, Show b) => Show (a, b)	--; Show _
instance forall a b c. (Show a, Show b, Show c) => Show (a, b, c)	--; Show _
instance forall a b c d. (Show a, Show b, Show c, Show d) => Show (a, b, c, d)	--; Show (,,,)
instance forall a b c d e. (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e)	--; Show (,,,,)
instance forall a b c d e f. (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f)	--; Show (,,,,,)
instance forall a b c d e f g. (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g)	--; Show (,,,,,,)
instance forall a b c d e f g h. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) => Show (a, b, c, d, e, f, g, h)	--; Show (,,,,,,,)
instance forall a b c d e f g h i. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i) => Show (a, b, c, d, e, f, g, h, i)	--; Show (,,,,,,,,)
instance forall a b c d e f g h i j. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j) => Show (a, b, c, d, e, f, g, h, i, j)	--; Show (,,,,,,,,,)
instance forall a b c d e f g h i j k. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k) => Show (a, b, c, d, e, f, g, h, i, j, k)	--; Show (,,,,,,,,,,)
instance forall a b c d e f g h i j k l. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l) => Show (a, b, c, d, e, f, g, h, i, j, k, l)	--; Show (,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m)	--; Show (,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m, Show n) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n)	--; Show (,,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n o. (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l, Show m, Show n, Show o) => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)	--; Show (,,,,,,,,,,,,,,)
instance Show Bool	--; Show Bool
instance Show GHC.Stack.Types.CallStack	--; Show CallStack
instance Show Char	--; Show Char
instance Show Int	--; Show Int
instance Show Integer	--; Show Integer
instance Show GHC.Types.KindRep	--; Show KindRep
instance forall a. Show a => Show (Maybe a)	--; Show Maybe
instance Show GHC.Types.Module	--; Show Module
instance Show GHC.Num.Natural.Natural	--; Show Natural
instance forall a. Show a => Show (GHC.Base.NonEmpty a)	--; Show NonEmpty
instance Show Ordering	--; Show Ordering
instance Show GHC.Types.RuntimeRep	--; Show RuntimeRep
instance forall a. Show a => Show (GHC.Tuple.Solo a)	--; Show Solo
instance Show GHC.Stack.Types.SrcLoc	--; Show SrcLoc
instance Show GHC.Types.TrName	--; Show TrName
instance Show GHC.Types.TyCon	--; Show TyCon
instance Show GHC.Types.TypeLitSort	--; Show TypeLitSort
instance Show GHC.Types.VecCount	--; Show VecCount
instance Show GHC.Types.VecElem	--; Show VecElem
instance Show Word	--; Show Word
instance forall a. Show a => Show [a]	--; Show _
