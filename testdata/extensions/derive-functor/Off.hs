-- args: --dialect haskell98
data Box a = Box a deriving Functor
