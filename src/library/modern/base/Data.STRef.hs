module Data.STRef (
  modifySTRef,
  modifySTRef',
  GHC.STRef.newSTRef,
  GHC.STRef.readSTRef,
  GHC.STRef.writeSTRef,
  GHC.STRef.STRef,
  ) where
modifySTRef :: forall s a. GHC.STRef.STRef s a -> (a -> a) -> GHC.ST.ST s ()
modifySTRef' :: forall s a. GHC.STRef.STRef s a -> (a -> a) -> GHC.ST.ST s ()
