module GHC.IO.Encoding.CodePage (
  ) where
