module Control.Monad.ST.Unsafe (
  GHC.IO.unsafeIOToST,
  GHC.IO.unsafeSTToIO,
  GHC.ST.unsafeDupableInterleaveST,
  GHC.ST.unsafeInterleaveST,
  ) where
