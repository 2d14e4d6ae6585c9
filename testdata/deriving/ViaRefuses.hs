{-# LANGUAGE DerivingVia #-}
import Data.Monoid

newtype Score = Score Int deriving Semigroup via Any
newtype Name = Name Char deriving Semigroup via Sum Char
