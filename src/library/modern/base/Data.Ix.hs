module Data.Ix (
  GHC.Ix.Ix (inRange, index, range, rangeSize),
  ) where
