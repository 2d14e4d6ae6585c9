module GHC.Enum (
  boundedEnumFrom,
  boundedEnumFromThen,
  fromEnumError,
  predError,
  succError,
  toEnumError,
  Bounded (maxBound, minBound),
  Enum (enumFrom, enumFromThen, enumFromThenTo, enumFromTo, fromEnum, pred, succ, toEnum),
  ) where
class Bounded a where {minBound :: a; maxBound :: a}	-- Bounded minBound maxBound
class Enum a where {succ :: a -> a; pred :: a -> a; toEnum :: Int -> a; fromEnum :: a -> Int; enumFrom :: a -> [a]; enumFromThen :: a -> a -> [a]; enumFromTo :: a -> a -> [a]; enumFromThenTo :: a -> a -> a -> [a]}	-- Enum succ pred toEnum fromEnum enumFrom enumFromThen enumFromTo enumFromThenTo
boundedEnumFrom :: forall a. (Enum a, Bounded a) => a -> [a]
boundedEnumFromThen :: forall a. (Enum a, Bounded a) => a -> a -> [a]
fromEnumError :: forall a b. Show a => String -> a -> b
predError :: forall a. String -> a
succError :: forall a. String -> a
toEnumError :: forall a b. Show a => String -> Int -> (a, a) -> b
instance Bounded ()	--; Bounded _
instance forall a b. (Bounded a, Bounded b) => Bounded (a, b)	--; Bounded _
instance forall a b c. (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)	--; Bounded _
instance forall a b c d. (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)	--; Bounded (,,,)
instance forall a b c d e. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)	--; Bounded (,,,,)
instance forall a b c d e f. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)	--; Bounded (,,,,,)
instance forall a b c d e f g. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) => Bounded (a, b, c, d, e, f, g)	--; Bounded (,,,,,,)
instance forall a b c d e f g h. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h) => Bounded (a, b, c, d, e, f, g, h)	--; Bounded (,,,,,,,)
instance forall a b c d e f g h i. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i) => Bounded (a, b, c, d, e, f, g, h, i)	--; Bounded (,,,,,,,,)
instance forall a b c d e f g h i j. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j) => Bounded (a, b, c, d, e, f, g, h, i, j)	--; Bounded (,,,,,,,,,)
instance forall a b c d e f g h i j k. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j, Bounded k) => Bounded (a, b, c, d, e, f, g, h, i, j, k)	--; Bounded (,,,,,,,,,,)
instance forall a b c d e f g h i j k l. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j, Bounded k, Bounded l) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l)	--; Bounded (,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j, Bounded k, Bounded l, Bounded m) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)	--; Bounded (,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)	--; Bounded (,,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n o. (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h, Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o) => Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)	--; Bounded (,,,,,,,,,,,,,,)
instance Bounded Bool	--; Bounded Bool
instance Bounded Char	--; Bounded Char
instance Bounded Int	--; Bounded Int
instance Bounded Ordering	--; Bounded Ordering
instance Bounded GHC.Types.VecCount	--; Bounded VecCount
instance Bounded GHC.Types.VecElem	--; Bounded VecElem
instance Bounded Word	--; Bounded Word
instance Enum ()	--; Enum _
instance Enum Bool	--; Enum Bool
instance Enum Char	--; Enum Char
instance Enum Int	--; Enum Int
instance Enum Integer	--; Enum Integer
instance Enum GHC.Num.Natural.Natural	--; Enum Natural
instance Enum Ordering	--; Enum Ordering
instance Enum GHC.Types.VecCount	--; Enum VecCount
instance Enum GHC.Types.VecElem	--; Enum VecElem
instance Enum Word	--; Enum Word
