module Data.STRef.Lazy (
  modifySTRef,
  newSTRef,
  readSTRef,
  writeSTRef,
  GHC.STRef.STRef,
  ) where
modifySTRef :: forall s a. GHC.STRef.STRef s a -> (a -> a) -> Control.Monad.ST.Lazy.Imp.ST s ()
newSTRef :: forall a s. a -> Control.Monad.ST.Lazy.Imp.ST s (GHC.STRef.STRef s a)
readSTRef :: forall s a. GHC.STRef.STRef s a -> Control.Monad.ST.Lazy.Imp.ST s a
writeSTRef :: forall s a. GHC.STRef.STRef s a -> a -> Control.Monad.ST.Lazy.Imp.ST s ()
