-- args: --dialect modern
{-# LANGUAGE PolyKinds, DataKinds, KindSignatures #-}
module DifferOnlyInKinds where

import Data.Kind (Type)

data Tag a = Tag

flags :: Tag ('[] :: [Bool])
flags = Tag

types :: Tag ('[] :: [Type])
types = flags
