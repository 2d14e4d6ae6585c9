{-# LANGUAGE DerivingStrategies, GeneralizedNewtypeDeriving #-}
class Marker a

newtype Score = Score Int deriving stock Num
data Two = Two Int Int deriving newtype Eq
data Unit = Unit deriving anyclass Marker
