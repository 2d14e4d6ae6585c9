module GHC.IntWord64 (
  ) where
