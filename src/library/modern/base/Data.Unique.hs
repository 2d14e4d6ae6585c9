module Data.Unique (
  hashUnique,
  newUnique,
  Unique,
  ) where
newtype Unique = Unique Integer	-- Unique Unique
hashUnique :: Unique -> Int
newUnique :: IO Unique
instance Eq Unique	--; Eq Unique
instance Ord Unique	--; Ord Unique
