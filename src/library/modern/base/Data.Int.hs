module Data.Int (
  GHC.Int.Int16,
  GHC.Int.Int32,
  GHC.Int.Int64,
  GHC.Int.Int8,
  GHC.Types.Int,
  ) where
