-- args: --dialect haskell98
{-# LANGUAGE ExtensibleRecords #-}
module Syntax where

import Hugs.Trex

origin = (y = 'b', x = True)
extended r = (z = "new" | r)
across r = #x r
nested (inner = (x = x | _), tag = 'a' | rest) = (x, rest)

renamed :: (r\x, r\y) => Rec (x :: a | r) -> Rec (y :: a | r)
renamed (x = value | rest) = (y = value | rest)
