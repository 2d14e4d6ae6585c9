{-# LANGUAGE TypeFamilies, DataKinds, TypeOperators, UndecidableInstances #-}
import GHC.TypeLits

-- Written out, the result would have 2^60 leaves.
type family Doubled (n :: Nat) a where
  Doubled 0 a = a
  Doubled n a = Doubled (n - 1) (a, a)

type family Leftmost a where
  Leftmost (a, b) = Leftmost a
  Leftmost a = a

leaf :: Leftmost (Doubled 60 Bool)
leaf = True
