{-# LANGUAGE MagicHash, UnboxedTuples, UnboxedSums, PolyKinds, RankNTypes #-}
module Refused where

import GHC.Exts

global = 3#

listed n = [n +# 1#]

boxed = I# 3

lazy ~(I# n) = I# n

looping x = let n = n +# 1# in I# n

same :: forall r (a :: TYPE r). a -> a
same x = x
