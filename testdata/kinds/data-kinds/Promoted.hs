-- args: --dialect modern
-- > kind "'Just"
-- > kind "'[ 'Red, 'Green]"
-- > kind "'(3, \"three\")"
{-# LANGUAGE DataKinds, KindSignatures, TypeOperators, PolyKinds #-}
module Promoted where

import Data.Kind (Type)

data Colour = Red | Green
data Tag a = Tag
newtype Light (c :: Colour) = Light Int

switch :: Light Red -> Light 'Green
switch (Light n) = Light n

row :: Tag [Int, Bool] -> Tag (Char ': rest) -> Tag '[ '(1, "one")]
row _ _ = Tag

empty = Tag :: Tag ('[] :: [Type])
