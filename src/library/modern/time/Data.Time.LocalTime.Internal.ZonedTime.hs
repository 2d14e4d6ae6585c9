module Data.Time.LocalTime.Internal.ZonedTime (
  getZonedTime,
  utcToLocalZonedTime,
  utcToZonedTime,
  zonedTimeToUTC,
  ZonedTime (ZonedTime, zonedTimeToLocalTime, zonedTimeZone),
  ) where
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
import Data.Time.LocalTime.Internal.ZonedTime ()
data ZonedTime = ZonedTime {zonedTimeToLocalTime :: Data.Time.LocalTime.Internal.LocalTime.LocalTime, zonedTimeZone :: Data.Time.LocalTime.Internal.TimeZone.TimeZone}	-- ZonedTime ZonedTime zonedTimeToLocalTime zonedTimeZone
getZonedTime :: IO ZonedTime
utcToLocalZonedTime :: Data.Time.Clock.Internal.UTCTime.UTCTime -> IO ZonedTime
utcToZonedTime :: Data.Time.LocalTime.Internal.TimeZone.TimeZone -> Data.Time.Clock.Internal.UTCTime.UTCTime -> ZonedTime
zonedTimeToUTC :: ZonedTime -> Data.Time.Clock.Internal.UTCTime.UTCTime
instance Data.Data.Data ZonedTime	--; Data ZonedTime
instance Control.DeepSeq.NFData ZonedTime	--; NFData ZonedTime
instance Show Data.Time.Clock.Internal.UTCTime.UTCTime	--; orphan Show UTCTime
instance Show ZonedTime	--; Show ZonedTime
