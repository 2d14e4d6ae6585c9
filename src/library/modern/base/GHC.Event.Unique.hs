module GHC.Event.Unique (
  newSource,
  newUnique,
  Unique (Unique, asInt),
  UniqueSource,
  ) where
newtype Unique = Unique {asInt :: Int}	-- Unique Unique asInt
data UniqueSource = US (GHC.Prim.MutableByteArray# GHC.Prim.RealWorld)	-- UniqueSource US
newSource :: IO UniqueSource
newUnique :: UniqueSource -> IO Unique
instance Eq Unique	--; Eq Unique
instance Num Unique	--; Num Unique
instance Ord Unique	--; Ord Unique
instance Show Unique	--; Show Unique
