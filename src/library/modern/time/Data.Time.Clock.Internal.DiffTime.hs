module Data.Time.Clock.Internal.DiffTime (
  diffTimeToPicoseconds,
  picosecondsToDiffTime,
  secondsToDiffTime,
  DiffTime,
  ) where
newtype DiffTime = MkDiffTime Data.Fixed.Pico	-- DiffTime MkDiffTime
diffTimeToPicoseconds :: DiffTime -> Integer
picosecondsToDiffTime :: Integer -> DiffTime
secondsToDiffTime :: Integer -> DiffTime
instance Data.Data.Data DiffTime	--; Data DiffTime
instance Enum DiffTime	--; Enum DiffTime
instance Eq DiffTime	--; Eq DiffTime
instance Fractional DiffTime	--; Fractional DiffTime
instance Control.DeepSeq.NFData DiffTime	--; NFData DiffTime
instance Num DiffTime	--; Num DiffTime
instance Ord DiffTime	--; Ord DiffTime
instance Real DiffTime	--; Real DiffTime
instance RealFrac DiffTime	--; RealFrac DiffTime
instance Show DiffTime	--; Show DiffTime
