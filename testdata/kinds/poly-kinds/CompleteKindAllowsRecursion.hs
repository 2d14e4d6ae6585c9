-- args: --dialect modern
{-# LANGUAGE PolyKinds #-}
module CompleteKindAllowsRecursion where

import Data.Kind (Type)

data Nest (a :: k) = Leaf | Nest (Nest Maybe) (Nest Int)

deep = Nest Leaf Leaf
