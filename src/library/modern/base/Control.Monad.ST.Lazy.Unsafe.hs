module Control.Monad.ST.Lazy.Unsafe (
  Control.Monad.ST.Lazy.Imp.unsafeIOToST,
  Control.Monad.ST.Lazy.Imp.unsafeInterleaveST,
  ) where
