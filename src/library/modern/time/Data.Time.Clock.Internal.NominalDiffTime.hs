module Data.Time.Clock.Internal.NominalDiffTime (
  nominalDay,
  nominalDiffTimeToSeconds,
  secondsToNominalDiffTime,
  NominalDiffTime,
  ) where
newtype NominalDiffTime = MkNominalDiffTime Data.Fixed.Pico	-- NominalDiffTime MkNominalDiffTime
nominalDay :: NominalDiffTime
nominalDiffTimeToSeconds :: NominalDiffTime -> Data.Fixed.Pico
secondsToNominalDiffTime :: Data.Fixed.Pico -> NominalDiffTime
instance Data.Data.Data NominalDiffTime	--; Data NominalDiffTime
instance Enum NominalDiffTime	--; Enum NominalDiffTime
instance Eq NominalDiffTime	--; Eq NominalDiffTime
instance Fractional NominalDiffTime	--; Fractional NominalDiffTime
instance Control.DeepSeq.NFData NominalDiffTime	--; NFData NominalDiffTime
instance Num NominalDiffTime	--; Num NominalDiffTime
instance Ord NominalDiffTime	--; Ord NominalDiffTime
instance RealFrac NominalDiffTime	--; RealFrac NominalDiffTime
instance Real NominalDiffTime	--; Real NominalDiffTime
instance Show NominalDiffTime	--; Show NominalDiffTime
