-- args: --dialect modern
{-# LANGUAGE MagicHash, PolyKinds, DataKinds, RankNTypes #-}
module Refused where

import GHC.Exts

list :: [Int#]
list = []

newtype Count = Count Int#

data Open (a :: TYPE r) = Open a

bottom :: forall r (a :: TYPE r). a
bottom = bottom
