module GHC.IOArray (
  boundsIOArray,
  newIOArray,
  readIOArray,
  unsafeReadIOArray,
  unsafeWriteIOArray,
  writeIOArray,
  IOArray (IOArray),
  ) where
type role IOArray nominal representational; newtype IOArray i e = IOArray (GHC.Arr.STArray GHC.Prim.RealWorld i e)	-- IOArray IOArray
boundsIOArray :: forall i e. IOArray i e -> (i, i)
newIOArray :: forall i e. GHC.Ix.Ix i => (i, i) -> e -> IO (IOArray i e)
readIOArray :: forall i e. GHC.Ix.Ix i => IOArray i e -> i -> IO e
unsafeReadIOArray :: forall i e. IOArray i e -> Int -> IO e
unsafeWriteIOArray :: forall i e. IOArray i e -> Int -> e -> IO ()
writeIOArray :: forall i e. GHC.Ix.Ix i => IOArray i e -> i -> e -> IO ()
instance forall i e. Eq (IOArray i e)	--; Eq IOArray
