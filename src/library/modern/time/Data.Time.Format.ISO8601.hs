module Data.Time.Format.ISO8601 (
  Data.Format.formatParseM,
  Data.Format.formatShow,
  alternativeDurationDaysFormat,
  alternativeDurationTimeFormat,
  calendarFormat,
  centuryFormat,
  dayAndTimeFormat,
  durationDaysFormat,
  durationTimeFormat,
  expandedCalendarFormat,
  expandedCenturyFormat,
  expandedOrdinalDateFormat,
  expandedWeekDateFormat,
  expandedYearFormat,
  expandedYearMonthFormat,
  expandedYearWeekFormat,
  formatReadPExtension,
  hourFormat,
  hourMinuteFormat,
  intervalFormat,
  iso8601ParseM,
  iso8601Show,
  localTimeFormat,
  ordinalDateFormat,
  parseFormatExtension,
  recurringIntervalFormat,
  timeAndOffsetFormat,
  timeOfDayAndOffsetFormat,
  timeOfDayFormat,
  timeOffsetFormat,
  utcTimeFormat,
  weekDateFormat,
  withTimeDesignator,
  withUTCDesignator,
  yearFormat,
  yearMonthFormat,
  yearWeekFormat,
  zonedTimeFormat,
  Data.Format.Format (formatReadP, formatShowM),
  FormatExtension (BasicFormat, ExtendedFormat),
  ISO8601 (iso8601Format),
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
data E14	-- E14
data E16	-- E16
data FormatExtension = ExtendedFormat | BasicFormat	-- FormatExtension ExtendedFormat BasicFormat
class ISO8601 t where {iso8601Format :: Data.Format.Format t}	-- ISO8601 iso8601Format
alternativeDurationDaysFormat :: FormatExtension -> Data.Format.Format Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
alternativeDurationTimeFormat :: FormatExtension -> Data.Format.Format Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime
calendarFormat :: FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
centuryFormat :: Data.Format.Format Integer
dayAndTimeFormat :: forall time. Data.Format.Format Data.Time.Calendar.Days.Day -> Data.Format.Format time -> Data.Format.Format (Data.Time.Calendar.Days.Day, time)
durationDaysFormat :: Data.Format.Format Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
durationTimeFormat :: Data.Format.Format Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime
expandedCalendarFormat :: Int -> FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
expandedCenturyFormat :: Int -> Data.Format.Format Integer
expandedOrdinalDateFormat :: Int -> FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
expandedWeekDateFormat :: Int -> FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
expandedYearFormat :: Int -> Data.Format.Format Integer
expandedYearMonthFormat :: Int -> Data.Format.Format (Integer, Int)
expandedYearWeekFormat :: Int -> FormatExtension -> Data.Format.Format (Integer, Int)
formatReadPExtension :: forall t. (FormatExtension -> Data.Format.Format t) -> Text.ParserCombinators.ReadP.ReadP t
hourFormat :: Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay
hourMinuteFormat :: FormatExtension -> Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay
intervalFormat :: forall a b. Data.Format.Format a -> Data.Format.Format b -> Data.Format.Format (a, b)
iso8601ParseM :: forall (m :: * -> *) t. (MonadFail m, ISO8601 t) => String -> m t
iso8601Show :: forall t. ISO8601 t => t -> String
localTimeFormat :: Data.Format.Format Data.Time.Calendar.Days.Day -> Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay -> Data.Format.Format Data.Time.LocalTime.Internal.LocalTime.LocalTime
ordinalDateFormat :: FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
parseFormatExtension :: forall (m :: * -> *) t. MonadFail m => (FormatExtension -> Data.Format.Format t) -> String -> m t
recurringIntervalFormat :: forall a b. Data.Format.Format a -> Data.Format.Format b -> Data.Format.Format (Int, a, b)
timeAndOffsetFormat :: forall t. Data.Format.Format t -> FormatExtension -> Data.Format.Format (t, Data.Time.LocalTime.Internal.TimeZone.TimeZone)
timeOfDayAndOffsetFormat :: FormatExtension -> Data.Format.Format (Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay, Data.Time.LocalTime.Internal.TimeZone.TimeZone)
timeOfDayFormat :: FormatExtension -> Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay
timeOffsetFormat :: FormatExtension -> Data.Format.Format Data.Time.LocalTime.Internal.TimeZone.TimeZone
utcTimeFormat :: Data.Format.Format Data.Time.Calendar.Days.Day -> Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay -> Data.Format.Format Data.Time.Clock.Internal.UTCTime.UTCTime
weekDateFormat :: FormatExtension -> Data.Format.Format Data.Time.Calendar.Days.Day
withTimeDesignator :: forall t. Data.Format.Format t -> Data.Format.Format t
withUTCDesignator :: forall t. Data.Format.Format t -> Data.Format.Format t
yearFormat :: Data.Format.Format Integer
yearMonthFormat :: Data.Format.Format (Integer, Int)
yearWeekFormat :: FormatExtension -> Data.Format.Format (Integer, Int)
zonedTimeFormat :: Data.Format.Format Data.Time.Calendar.Days.Day -> Data.Format.Format Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay -> FormatExtension -> Data.Format.Format Data.Time.LocalTime.Internal.ZonedTime.ZonedTime
instance Data.Fixed.HasResolution E14	--; HasResolution E14
instance Data.Fixed.HasResolution E16	--; HasResolution E16
instance ISO8601 Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays	--; ISO8601 CalendarDiffDays
instance ISO8601 Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime	--; ISO8601 CalendarDiffTime
instance ISO8601 Data.Time.Calendar.Days.Day	--; ISO8601 Day
instance ISO8601 Data.Time.LocalTime.Internal.LocalTime.LocalTime	--; ISO8601 LocalTime
instance ISO8601 Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay	--; ISO8601 TimeOfDay
instance ISO8601 Data.Time.LocalTime.Internal.TimeZone.TimeZone	--; ISO8601 TimeZone
instance ISO8601 Data.Time.Clock.Internal.UTCTime.UTCTime	--; ISO8601 UTCTime
instance ISO8601 Data.Time.LocalTime.Internal.ZonedTime.ZonedTime	--; ISO8601 ZonedTime
