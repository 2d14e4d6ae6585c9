{-# LANGUAGE QuantifiedConstraints #-}
data Unit = Unit
instance Eq Unit => (forall a. Show Unit)
