module GHC.STRef (
  newSTRef,
  readSTRef,
  writeSTRef,
  STRef (STRef),
  ) where
type role STRef nominal representational; data STRef s a = STRef (GHC.Prim.MutVar# s a)	-- STRef STRef
newSTRef :: forall a s. a -> GHC.ST.ST s (STRef s a)
readSTRef :: forall s a. STRef s a -> GHC.ST.ST s a
writeSTRef :: forall s a. STRef s a -> a -> GHC.ST.ST s ()
instance forall s a. Eq (STRef s a)	--; Eq STRef
