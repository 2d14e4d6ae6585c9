{-# LANGUAGE DataKinds, TypeOperators #-}
-- > prove 'KnownNat (2 + 3)'
import Data.Proxy
import GHC.TypeLits

five = natVal (Proxy :: Proxy (2 + 3))
word = symbolVal (Proxy :: Proxy "word")
twice p = 2 * natVal p
