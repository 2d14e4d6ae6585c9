largest :: [a] -> String
largest items = show (maximum items) ++ show (head items == last items)

describe :: Eq a => a -> a -> String
describe x y = if x == y then "same" else show x

data Box a = Box a

instance Eq (Box a) where
  Box x == Box y = x == y
