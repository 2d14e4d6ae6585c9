module GHC.Char (
  chr,
  GHC.Classes.eqChar,
  GHC.Classes.neChar,
  ) where
chr :: Int -> Char
