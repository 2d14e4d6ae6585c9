{-# LANGUAGE AllowAmbiguousTypes, FlexibleInstances, GeneralizedNewtypeDeriving, MultiParamTypeClasses, TypeFamilies #-}
module CoercionInContext where

newtype Inner a = Inner a

-- The method would need `Coercible b a`, which no derived context may ask for.
newtype Outer a = Outer (Inner a) deriving (Convert b)

type family Result from to
type instance Result (Inner a) b = a
type instance Result (Outer a) b = b

class Convert to from where
  convert :: from -> Result from to

instance Convert b (Inner a) where
  convert (Inner x) = x
