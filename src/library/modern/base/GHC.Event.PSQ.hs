module GHC.Event.PSQ (
  adjust,
  atMost,
  delete,
  deleteMin,
  empty,
  findMin,
  lookup,
  minView,
  null,
  singleton,
  size,
  toList,
  unsafeInsertNew,
  Elem (E, key, prio, value),
  Key,
  PSQ,
  Prio,
  ) where
type role Elem representational; data Elem a = E {key :: !Key, prio :: !Prio, value :: a}	-- Elem E key prio value
type role IntPSQ representational; data IntPSQ v = Bin !Key !Prio !v !Mask !(IntPSQ v) !(IntPSQ v) | Tip !Key !Prio !v | Nil	-- IntPSQ Bin Tip Nil
type Key = GHC.Event.Unique.Unique	-- Key
type Mask = Int	-- Mask
type Nat = Word	-- Nat
type PSQ a = IntPSQ a	-- PSQ
type Prio = GHC.Word.Word64	-- Prio
adjust :: forall a. (Prio -> Prio) -> Key -> PSQ a -> PSQ a
atMost :: forall v. Prio -> IntPSQ v -> ([Elem v], IntPSQ v)
delete :: forall v. Key -> IntPSQ v -> IntPSQ v
deleteMin :: forall v. IntPSQ v -> IntPSQ v
empty :: forall v. IntPSQ v
findMin :: forall v. IntPSQ v -> Maybe (Elem v)
lookup :: forall v. Key -> IntPSQ v -> Maybe (Prio, v)
minView :: forall v. IntPSQ v -> Maybe (Elem v, IntPSQ v)
null :: forall v. IntPSQ v -> Bool
singleton :: forall v. Key -> Prio -> v -> IntPSQ v
size :: forall v. IntPSQ v -> Int
toList :: forall v. IntPSQ v -> [Elem v]
unsafeInsertNew :: forall v. Key -> Prio -> v -> IntPSQ v -> IntPSQ v
