module GHC.Constants (
  ) where
