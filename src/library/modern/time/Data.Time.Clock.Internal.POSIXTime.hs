module Data.Time.Clock.Internal.POSIXTime (
  posixDayLength,
  POSIXTime,
  ) where
type POSIXTime = Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime	-- POSIXTime
posixDayLength :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime
