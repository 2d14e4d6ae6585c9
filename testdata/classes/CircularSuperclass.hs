-- A constraint as large as the head may come from this very instance, so its superclasses do not count.
{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
class Same a
class Same a => Ranked a
class Same a => Keyed a
data Box a = Box a
instance Ranked (Box a) => Ranked (Box a)
instance (Same a, Ranked a) => Keyed a
