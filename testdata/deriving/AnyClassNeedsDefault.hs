{-# LANGUAGE DeriveAnyClass, DefaultSignatures #-}
class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe = show

data Secret = Secret deriving Describe
