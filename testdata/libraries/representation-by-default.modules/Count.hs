{-# LANGUAGE DefaultSignatures, FlexibleContexts, TypeOperators #-}
module Count (Count (..)) where
import GHC.Generics

class Count a where
  count :: a -> Int
  default count :: (Generic a, Cases (Rep a)) => a -> Int
  count = cases . from

class Cases f where cases :: f p -> Int
instance Cases f => Cases (M1 i c f) where cases (M1 x) = cases x
instance Cases (f :+: g) where cases _ = 2
