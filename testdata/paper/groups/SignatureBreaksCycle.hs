-- `helper` depends only on the signature of `check`, so it is polymorphic in `check`.
check :: Eq a => a -> Bool
check x = x == x || helper True || helper 'c'

helper y = y <= y || check True
