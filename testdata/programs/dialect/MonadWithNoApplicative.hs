newtype Box a = Box a
instance Monad Box where
  return = Box
  Box x >>= f = f x
