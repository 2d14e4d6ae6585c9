module Data.Text.Internal.Unsafe (
  inlineInterleaveST,
  inlinePerformIO,
  ) where
inlineInterleaveST :: forall s a. GHC.ST.ST s a -> GHC.ST.ST s a
inlinePerformIO :: forall a. IO a -> a
