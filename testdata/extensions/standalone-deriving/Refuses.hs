-- The context is not inferred, and an abstract type has no constructors to derive from.
{-# LANGUAGE StandaloneDeriving #-}
data Box a = Box a
deriving instance Eq (Box a)
deriving instance Show (IO a)
