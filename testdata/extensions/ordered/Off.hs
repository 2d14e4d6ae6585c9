{-# LANGUAGE FlexibleInstances #-}
class Describe a where describe :: a -> String
instance Describe Bool where describe _ = "flag"
instance Describe a where describe _ = "other"
flag = describe True
