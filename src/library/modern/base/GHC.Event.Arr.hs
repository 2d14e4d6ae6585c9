module GHC.Event.Arr (
  new,
  read,
  size,
  write,
  Arr (Arr),
  ) where
type role Arr representational; data Arr a = Arr (GHC.Prim.MutableArray# GHC.Prim.RealWorld a)	-- Arr Arr
new :: forall a. a -> Int -> IO (Arr a)
read :: forall a. Arr a -> Int -> IO a
size :: forall a. Arr a -> Int
write :: forall a. Arr a -> Int -> a -> IO ()
