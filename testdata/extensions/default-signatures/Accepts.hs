{-# LANGUAGE DefaultSignatures #-}
class Named a where
  name :: a -> String
  default name :: Show a => a -> String
  name = show
data Secret = Secret
instance Named Bool
instance Named Secret where name _ = "secret"
