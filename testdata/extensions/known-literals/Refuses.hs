{-# LANGUAGE DataKinds, TypeOperators, KindSignatures, ScopedTypeVariables #-}
import Data.Proxy
import GHC.TypeLits

next :: forall n. KnownNat n => Proxy n -> Integer
next _ = natVal (Proxy :: Proxy (n + 1))

name :: Proxy (s :: Symbol) -> String
name = symbolVal
