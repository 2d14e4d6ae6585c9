-- args: --dialect modern -XCommutativePlus -XDataKinds -XTypeOperators -XKindSignatures
-- > prove 'a + b ~ b + a'
-- > prove '(a + b) + 1 ~ 1 + (b + a)'
-- > prove 'a + b ~ a + a'
import GHC.TypeLits

data Sized (n :: Nat) = Sized

append :: Sized m -> Sized n -> Sized (m + n)
append _ _ = Sized

prepend :: Sized m -> Sized n -> Sized (m + n)
prepend xs ys = append ys xs

-- The length of the second operand is found from the result.
padded :: Sized n -> Sized (2 + n)
padded xs = append xs Sized
