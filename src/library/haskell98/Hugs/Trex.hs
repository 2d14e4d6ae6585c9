module Hugs.Trex (Rec, EmptyRow, emptyRec, EqRecRow(..), ShowRecRow(..), insertField) where

import Builtin
import Prelude

data Rec (r :: Row)

emptyRec :: Rec EmptyRow
insertField :: String -> v -> [(String, v)] -> [(String, v)]

-- The rules prove these of a row if each field has the class.
class EqRecRow r where
  eqRecRow :: Rec r -> Rec r -> [(String, Bool)]
class ShowRecRow r where
  showRecRow :: Rec r -> [(String, ShowS)]

instance EqRecRow r => Eq (Rec r)
instance ShowRecRow r => Show (Rec r)
