-- args: --dialect haskell98
module StandaloneDerivingOff where

data Box a = Box a

deriving instance Eq a => Eq (Box a)

same = Box 'a' == Box 'b'
