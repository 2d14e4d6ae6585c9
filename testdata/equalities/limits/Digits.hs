{-# LANGUAGE DataKinds, TypeOperators #-}
import Data.Proxy
import GHC.TypeLits

huge = natVal (Proxy :: Proxy (9 ^ (9 ^ (9 ^ 9))))
