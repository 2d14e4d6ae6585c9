module Control.Monad.ST.Lazy (
  Control.Monad.ST.Lazy.Imp.fixST,
  Control.Monad.ST.Lazy.Imp.lazyToStrictST,
  Control.Monad.ST.Lazy.Imp.runST,
  Control.Monad.ST.Lazy.Imp.stToIO,
  Control.Monad.ST.Lazy.Imp.strictToLazyST,
  Control.Monad.ST.Lazy.Imp.ST,
  GHC.Prim.RealWorld,
  ) where
