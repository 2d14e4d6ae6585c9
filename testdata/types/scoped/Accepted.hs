{-# LANGUAGE ScopedTypeVariables, InstanceSigs #-}
pairUp :: forall a. a -> (a, a)
pairUp x = (copy, copy)
  where copy :: a
        copy = x

bounds (x :: b) = [minBound :: b, x]

newtype Box a = Box a
instance Show a => Show (Box a) where
  show :: Box a -> String
  show (Box x) = show (x :: a)
