module Hugs.Trex (
  emptyRec,
  insertField,
  Builtin.EmptyRow,
  EqRecRow (eqRecRow),
  Rec,
  ShowRecRow (showRecRow),
  ) where
class EqRecRow (r :: Builtin.Row) where {eqRecRow :: Rec r -> Rec r -> [(String, Bool)]}	-- EqRecRow eqRecRow
type role Rec nominal; data Rec (r :: Builtin.Row)	-- Rec
class ShowRecRow (r :: Builtin.Row) where {showRecRow :: Rec r -> [(String, ShowS)]}	-- ShowRecRow showRecRow
emptyRec :: Rec Builtin.EmptyRow
insertField :: forall v. String -> v -> [(String, v)] -> [(String, v)]
instance forall (r :: Builtin.Row). EqRecRow r => Eq (Rec r)	--; Eq Rec
instance forall (r :: Builtin.Row). ShowRecRow r => Show (Rec r)	--; Show Rec
