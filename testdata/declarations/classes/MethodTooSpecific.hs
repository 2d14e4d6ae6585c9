newtype Box a = Box a
instance Functor Box where
  fmap _ (Box x) = Box x
