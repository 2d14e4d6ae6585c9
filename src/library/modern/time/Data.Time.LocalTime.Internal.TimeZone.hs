module Data.Time.LocalTime.Internal.TimeZone (
  getCurrentTimeZone,
  getTimeZone,
  hoursToTimeZone,
  minutesToTimeZone,
  timeZoneOffsetString,
  timeZoneOffsetString',
  timeZoneOffsetString'',
  utc,
  TimeZone (TimeZone, timeZoneMinutes, timeZoneName, timeZoneSummerOnly),
  ) where
data TimeZone = TimeZone {timeZoneMinutes :: Int, timeZoneSummerOnly :: Bool, timeZoneName :: String}	-- TimeZone TimeZone timeZoneMinutes timeZoneSummerOnly timeZoneName
getCurrentTimeZone :: IO TimeZone
getTimeZone :: Data.Time.Clock.Internal.UTCTime.UTCTime -> IO TimeZone
hoursToTimeZone :: Int -> TimeZone
minutesToTimeZone :: Int -> TimeZone
timeZoneOffsetString :: TimeZone -> String
timeZoneOffsetString' :: Maybe Char -> TimeZone -> String
timeZoneOffsetString'' :: Bool -> Data.Time.Calendar.Private.PadOption -> TimeZone -> String
utc :: TimeZone
instance Data.Data.Data TimeZone	--; Data TimeZone
instance Eq TimeZone	--; Eq TimeZone
instance Control.DeepSeq.NFData TimeZone	--; NFData TimeZone
instance Ord TimeZone	--; Ord TimeZone
instance Show TimeZone	--; Show TimeZone
