module Control.Monad.ST.Safe (
  Control.Monad.ST.Imp.fixST,
  GHC.IO.stToIO,
  GHC.ST.runST,
  GHC.ST.ST,
  GHC.Prim.RealWorld,
  ) where
