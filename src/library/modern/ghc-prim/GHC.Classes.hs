module GHC.Classes (
  (&&),
  compareInt,
  compareInt#,
  compareWord,
  compareWord#,
  divInt#,
  eqChar,
  eqDouble,
  eqFloat,
  eqInt,
  eqWord,
  geInt,
  geWord,
  gtInt,
  gtWord,
  leInt,
  leWord,
  ltInt,
  ltWord,
  modInt#,
  neChar,
  neInt,
  neWord,
  not,
  (||),
  Eq ((/=), (==)),
  IP (ip),
  Ord ((<), (<=), (>), (>=), compare, max, min),
  ) where
class Eq a where {(==) :: a -> a -> Bool; (/=) :: a -> a -> Bool}; infix 4 ==; infix 4 /=	-- Eq == /=
class IP (x :: GHC.Types.Symbol) a | x -> a where {ip :: a}	-- IP ip; 0
class Eq a => Ord a where {compare :: a -> a -> Ordering; (<) :: a -> a -> Bool; (<=) :: a -> a -> Bool; (>) :: a -> a -> Bool; (>=) :: a -> a -> Bool; max :: a -> a -> a; min :: a -> a -> a}; infix 4 <; infix 4 <=; infix 4 >; infix 4 >=	-- Ord compare < <= > >= max min
(&&) :: Bool -> Bool -> Bool; infixr 3 &&
compareInt :: Int -> Int -> Ordering
compareInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> Ordering
compareWord :: Word -> Word -> Ordering
compareWord# :: GHC.Prim.Word# -> GHC.Prim.Word# -> Ordering
divInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
eqChar :: Char -> Char -> Bool
eqDouble :: Double -> Double -> Bool
eqFloat :: Float -> Float -> Bool
eqInt :: Int -> Int -> Bool
eqWord :: Word -> Word -> Bool
geInt :: Int -> Int -> Bool
geWord :: Word -> Word -> Bool
gtInt :: Int -> Int -> Bool
gtWord :: Word -> Word -> Bool
leInt :: Int -> Int -> Bool
leWord :: Word -> Word -> Bool
ltInt :: Int -> Int -> Bool
ltWord :: Word -> Word -> Bool
modInt# :: GHC.Prim.Int# -> GHC.Prim.Int# -> GHC.Prim.Int#
neChar :: Char -> Char -> Bool
neInt :: Int -> Int -> Bool
neWord :: Word -> Word -> Bool
not :: Bool -> Bool
(||) :: Bool -> Bool -> Bool; infixr 2 ||
instance Eq ()	--; Eq _
instance forall a b. (Eq a, Eq b) => Eq (a, b)	--; Eq _
instance forall a b c. (Eq a, Eq b, Eq c) => Eq (a, b, c)	--; Eq _
instance forall a b c d. (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)	--; Eq (,,,)
instance forall a b c d e. (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)	--; Eq (,,,,)
instance forall a b c d e f. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)	--; Eq (,,,,,)
instance forall a b c d e f g. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)	--; Eq (,,,,,,)
instance forall a b c d e f g h. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)	--; Eq (,,,,,,,)
instance forall a b c d e f g h i. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) => Eq (a, b, c, d, e, f, g, h, i)	--; Eq (,,,,,,,,)
instance forall a b c d e f g h i j. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) => Eq (a, b, c, d, e, f, g, h, i, j)	--; Eq (,,,,,,,,,)
instance forall a b c d e f g h i j k. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k) => Eq (a, b, c, d, e, f, g, h, i, j, k)	--; Eq (,,,,,,,,,,)
instance forall a b c d e f g h i j k l. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l) => Eq (a, b, c, d, e, f, g, h, i, j, k, l)	--; Eq (,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m) => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)	--; Eq (,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n) => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)	--; Eq (,,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n o. (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o) => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)	--; Eq (,,,,,,,,,,,,,,)
instance Eq Bool	--; Eq Bool
instance Eq Char	--; Eq Char
instance Eq Double	--; Eq Double
instance Eq Float	--; Eq Float
instance Eq Int	--; Eq Int
instance Eq GHC.Types.Module	--; Eq Module
instance Eq Ordering	--; Eq Ordering
instance Eq GHC.Types.TrName	--; Eq TrName
instance Eq GHC.Types.TyCon	--; Eq TyCon
instance Eq Word	--; Eq Word
instance forall a. Eq a => Eq [a]	--; Eq _
instance Ord ()	--; Ord _
instance forall a b. (Ord a, Ord b) => Ord (a, b)	--; Ord _
instance forall a b c. (Ord a, Ord b, Ord c) => Ord (a, b, c)	--; Ord _
instance forall a b c d. (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)	--; Ord (,,,)
instance forall a b c d e. (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)	--; Ord (,,,,)
instance forall a b c d e f. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)	--; Ord (,,,,,)
instance forall a b c d e f g. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)	--; Ord (,,,,,,)
instance forall a b c d e f g h. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) => Ord (a, b, c, d, e, f, g, h)	--; Ord (,,,,,,,)
instance forall a b c d e f g h i. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) => Ord (a, b, c, d, e, f, g, h, i)	--; Ord (,,,,,,,,)
instance forall a b c d e f g h i j. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j) => Ord (a, b, c, d, e, f, g, h, i, j)	--; Ord (,,,,,,,,,)
instance forall a b c d e f g h i j k. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k) => Ord (a, b, c, d, e, f, g, h, i, j, k)	--; Ord (,,,,,,,,,,)
instance forall a b c d e f g h i j k l. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l) => Ord (a, b, c, d, e, f, g, h, i, j, k, l)	--; Ord (,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m) => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)	--; Ord (,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n) => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)	--; Ord (,,,,,,,,,,,,,)
instance forall a b c d e f g h i j k l m n o. (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m, Ord n, Ord o) => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)	--; Ord (,,,,,,,,,,,,,,)
instance Ord Bool	--; Ord Bool
instance Ord Char	--; Ord Char
instance Ord Double	--; Ord Double
instance Ord Float	--; Ord Float
instance Ord Int	--; Ord Int
instance Ord Ordering	--; Ord Ordering
instance Ord GHC.Types.TyCon	--; Ord TyCon
instance Ord Word	--; Ord Word
instance forall a. Ord a => Ord [a]	--; Ord _
