-- A use of `from` reaches the representations of the library's types.
{-# LANGUAGE Haskell2010 #-}
import GHC.Generics (Generic (from), M1 (M1), (:+:) (L1, R1))

isFalse = case from False of
  M1 (L1 _) -> True
  M1 (R1 _) -> False
