module GHC.Ix (
  indexError,
  Ix (inRange, index, range, rangeSize, unsafeIndex, unsafeRangeSize),
  ) where
class Ord a => Ix a where {range :: (a, a) -> [a]; index :: (a, a) -> a -> Int; unsafeIndex :: (a, a) -> a -> Int; inRange :: (a, a) -> a -> Bool; rangeSize :: (a, a) -> Int; unsafeRangeSize :: (a, a) -> Int}	-- Ix range index unsafeIndex inRange rangeSize unsafeRangeSize
indexError :: forall a b. Show a => (a, a) -> a -> String -> b
instance Ix ()	--; Ix _
instance forall a b. (Ix a, Ix b) => Ix (a, b)	--; Ix _
instance forall a1 a2 a3. (Ix a1, Ix a2, Ix a3) => Ix (a1, a2, a3)	--; Ix _
instance forall a1 a2 a3 a4. (Ix a1, Ix a2, Ix a3, Ix a4) => Ix (a1, a2, a3, a4)	--; Ix (,,,)
instance forall a1 a2 a3 a4 a5. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5) => Ix (a1, a2, a3, a4, a5)	--; Ix (,,,,)
instance forall a1 a2 a3 a4 a5 a6. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6) => Ix (a1, a2, a3, a4, a5, a6)	--; Ix (,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7) => Ix (a1, a2, a3, a4, a5, a6, a7)	--; Ix (,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8) => Ix (a1, a2, a3, a4, a5, a6, a7, a8)	--; Ix (,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9)	--; Ix (,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA)	--; Ix (,,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA aB. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA, Ix aB) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA, aB)	--; Ix (,,,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA aB aC. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA, Ix aB, Ix aC) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA, aB, aC)	--; Ix (,,,,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA aB aC aD. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA, Ix aB, Ix aC, Ix aD) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA, aB, aC, aD)	--; Ix (,,,,,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA aB aC aD aE. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA, Ix aB, Ix aC, Ix aD, Ix aE) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA, aB, aC, aD, aE)	--; Ix (,,,,,,,,,,,,,)
instance forall a1 a2 a3 a4 a5 a6 a7 a8 a9 aA aB aC aD aE aF. (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5, Ix a6, Ix a7, Ix a8, Ix a9, Ix aA, Ix aB, Ix aC, Ix aD, Ix aE, Ix aF) => Ix (a1, a2, a3, a4, a5, a6, a7, a8, a9, aA, aB, aC, aD, aE, aF)	--; Ix (,,,,,,,,,,,,,,)
instance Ix Bool	--; Ix Bool
instance Ix Char	--; Ix Char
instance Ix Int	--; Ix Int
instance Ix Integer	--; Ix Integer
instance Ix GHC.Num.Natural.Natural	--; Ix Natural
instance Ix Ordering	--; Ix Ordering
instance Ix Word	--; Ix Word
