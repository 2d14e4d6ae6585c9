-- args: --dialect modern
{-# LANGUAGE DataKinds, TypeOperators #-}
import Data.Monoid (Sum (..))
import Data.Proxy
import Data.Type.Bool (If, Not)
import Data.Type.Equality
import GHC.Generics

chosen :: If (Not (Int == Bool)) Char () :~: Char
chosen = Refl

inside = unK1 (unM1 (unM1 (unM1 (from (Sum 'a')))))
