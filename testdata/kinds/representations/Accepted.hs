-- args: --dialect modern
-- > kind Count
-- > kind '(# Int#, Bool #)'
{-# LANGUAGE MagicHash, UnboxedTuples, UnboxedSums, PolyKinds, DataKinds, RankNTypes, UnliftedNewtypes #-}
module Accepted where

import Data.Kind (Type)
import GHC.Exts

newtype Count = Count Int#
data Boxed = Boxed Int# (# Double#, Bool #)

class Default (a :: TYPE r) where
  make :: () -> a

call :: forall r (b :: TYPE r). (() -> b) -> b
call f = f ()

choose :: (# Int | Bool #) -> (# Int | Bool #)
choose x = x
