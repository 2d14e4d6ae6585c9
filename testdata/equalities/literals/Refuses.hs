{-# LANGUAGE DataKinds, TypeOperators, KindSignatures, GADTs #-}
import GHC.TypeLits

data Sized (n :: Nat) = Sized

wrongSum :: Sized (2 + 2) -> Sized 5
wrongSum x = x

negative :: Sized (2 - 3) -> Sized 0
negative x = x

swapped :: Sized m -> Sized n -> Sized (m + n) -> Sized (n + m)
swapped _ _ x = x
