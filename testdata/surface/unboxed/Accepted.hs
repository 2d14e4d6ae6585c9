{-# LANGUAGE MagicHash, UnboxedTuples, UnboxedSums, PolyKinds, RankNTypes #-}
module Accepted where

import GHC.Exts

double (I# n) = I# (n *# 2#)
literals = (W# 1##, F# 1.5#, D# -2.5##, C# 'a'#, I# -1#)

split :: Int# -> (# Int#, Bool #)
split n = (# n +# 1#, True #)

joined n = case split n of (# m, _ #) -> I# m

choose :: (# Int# | String #) -> Int
choose (# n | #) = I# n
choose (# | text #) = length text

chosen = choose (# | "ab" #)
local n = let m = n +# 1# in I# m

apply :: forall r (b :: TYPE r). (Int -> b) -> b
apply f = f 1
