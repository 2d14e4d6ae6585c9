data Box a = Box a deriving Functor
