{-# LANGUAGE DataKinds, TypeOperators, KindSignatures, GADTs, NoStarIsType #-}
-- > prove '2 ^ 10 - 24 ~ ?n'
-- > prove '?n + 3 ~ 10'
-- > prove '3 <= 2'
-- > prove 'AppendSymbol "en" ?s ~ "entail"'
-- > prove 'CmpSymbol "a" "b" ~ ?order'
-- > prove 'a + b ~ b + a'
import GHC.TypeLits

data Sized (n :: Nat) = Sized

append :: Sized m -> Sized n -> Sized (m + n)
append _ _ = Sized

five = append (Sized :: Sized 2) (Sized :: Sized 3)

unit :: Sized n -> Sized (n * 1 + 0)
unit x = x
