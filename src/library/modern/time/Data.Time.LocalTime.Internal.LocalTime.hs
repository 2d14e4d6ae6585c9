module Data.Time.LocalTime.Internal.LocalTime (
  addLocalTime,
  diffLocalTime,
  localTimeToUT1,
  localTimeToUTC,
  ut1ToLocalTime,
  utcToLocalTime,
  LocalTime (LocalTime, localDay, localTimeOfDay),
  ) where
import Data.Time.Calendar.Gregorian ()
import Data.Time.LocalTime.Internal.LocalTime ()
data LocalTime = LocalTime {localDay :: Data.Time.Calendar.Days.Day, localTimeOfDay :: Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay}	-- LocalTime LocalTime localDay localTimeOfDay
addLocalTime :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime -> LocalTime -> LocalTime
diffLocalTime :: LocalTime -> LocalTime -> Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime
localTimeToUT1 :: Rational -> LocalTime -> Data.Time.Clock.Internal.UniversalTime.UniversalTime
localTimeToUTC :: Data.Time.LocalTime.Internal.TimeZone.TimeZone -> LocalTime -> Data.Time.Clock.Internal.UTCTime.UTCTime
ut1ToLocalTime :: Rational -> Data.Time.Clock.Internal.UniversalTime.UniversalTime -> LocalTime
utcToLocalTime :: Data.Time.LocalTime.Internal.TimeZone.TimeZone -> Data.Time.Clock.Internal.UTCTime.UTCTime -> LocalTime
instance Data.Data.Data LocalTime	--; Data LocalTime
instance Eq LocalTime	--; Eq LocalTime
instance Control.DeepSeq.NFData LocalTime	--; NFData LocalTime
instance Ord LocalTime	--; Ord LocalTime
instance Show LocalTime	--; Show LocalTime
instance Show Data.Time.Clock.Internal.UniversalTime.UniversalTime	--; orphan Show UniversalTime
