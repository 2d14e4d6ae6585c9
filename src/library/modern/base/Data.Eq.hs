module Data.Eq (
  GHC.Classes.Eq ((/=), (==)),
  ) where
