{-# LANGUAGE DeriveGeneric, RankNTypes, ExistentialQuantification #-}
import GHC.Generics

data Hidden = forall a. Hidden a deriving Generic
data Poly = Poly (forall a. a -> a) deriving Generic
data Test a = Test (a -> Bool) deriving Generic1
