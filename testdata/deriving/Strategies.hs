{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving, DeriveAnyClass, DefaultSignatures #-}
-- > prove 'Describe (Score Int)'
class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe = show

newtype Score a = Score a
  deriving stock (Show, Eq)
  deriving newtype Num
  deriving anyclass Describe

text = describe (Score 'x')
total = Score 1 + Score (2 :: Int)
