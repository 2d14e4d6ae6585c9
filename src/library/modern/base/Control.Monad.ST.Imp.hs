module Control.Monad.ST.Imp (
  fixST,
  GHC.IO.stToIO,
  GHC.IO.unsafeIOToST,
  GHC.IO.unsafeSTToIO,
  GHC.ST.runST,
  GHC.ST.unsafeDupableInterleaveST,
  GHC.ST.unsafeInterleaveST,
  GHC.ST.ST,
  GHC.Prim.RealWorld,
  ) where
fixST :: forall a s. (a -> GHC.ST.ST s a) -> GHC.ST.ST s a
