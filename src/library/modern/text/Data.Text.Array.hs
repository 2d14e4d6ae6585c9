module Data.Text.Array (
  copyI,
  copyM,
  empty,
  equal,
  new,
  run,
  run2,
  toList,
  unsafeFreeze,
  unsafeIndex,
  unsafeWrite,
  Array (Array, aBA),
  MArray (MArray, maBA),
  ) where
data Array = Array {aBA :: GHC.Prim.ByteArray#}	-- Array Array aBA
type role MArray nominal; data MArray s = MArray {maBA :: GHC.Prim.MutableByteArray# s}	-- MArray MArray maBA
copyI :: forall s. MArray s -> Int -> Array -> Int -> Int -> GHC.ST.ST s ()
copyM :: forall s. MArray s -> Int -> MArray s -> Int -> Int -> GHC.ST.ST s ()
empty :: Array
equal :: Array -> Int -> Array -> Int -> Int -> Bool
new :: forall s. Int -> GHC.ST.ST s (MArray s)
run :: (forall s. GHC.ST.ST s (MArray s)) -> Array
run2 :: forall a. (forall s. GHC.ST.ST s (MArray s, a)) -> (Array, a)
toList :: Array -> Int -> Int -> [GHC.Word.Word16]
unsafeFreeze :: forall s. MArray s -> GHC.ST.ST s Array
unsafeIndex :: Array -> Int -> GHC.Word.Word16
unsafeWrite :: forall s. MArray s -> Int -> GHC.Word.Word16 -> GHC.ST.ST s ()
