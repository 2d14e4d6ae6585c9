module Data.Time.Format.Parse (
  Data.Time.Format.Locale.defaultTimeLocale,
  Data.Time.Format.Locale.iso8601DateFormat,
  Data.Time.Format.Locale.rfc822DateFormat,
  parseTime,
  parseTimeM,
  parseTimeOrError,
  readPTime,
  readSTime,
  readTime,
  readsTime,
  Data.Time.Format.Locale.TimeLocale (TimeLocale, amPm, dateFmt, dateTimeFmt, knownTimeZones, months, time12Fmt, timeFmt, wDays),
  Data.Time.Format.Parse.Class.ParseTime,
  ) where
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
import Data.Time.Format.Parse ()
parseTime :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Data.Time.Format.Locale.TimeLocale -> String -> String -> Maybe t
parseTimeM :: forall (m :: * -> *) t. (MonadFail m, Data.Time.Format.Parse.Class.ParseTime t) => Bool -> Data.Time.Format.Locale.TimeLocale -> String -> String -> m t
parseTimeOrError :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Bool -> Data.Time.Format.Locale.TimeLocale -> String -> String -> t
readPTime :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Bool -> Data.Time.Format.Locale.TimeLocale -> String -> Text.ParserCombinators.ReadP.ReadP t
readSTime :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Bool -> Data.Time.Format.Locale.TimeLocale -> String -> ReadS t
readTime :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Data.Time.Format.Locale.TimeLocale -> String -> String -> t
readsTime :: forall t. Data.Time.Format.Parse.Class.ParseTime t => Data.Time.Format.Locale.TimeLocale -> String -> ReadS t
instance Read Data.Time.Calendar.Days.Day	--; orphan Read Day
instance Read Data.Time.LocalTime.Internal.LocalTime.LocalTime	--; orphan Read LocalTime
instance Read Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay	--; orphan Read TimeOfDay
instance Read Data.Time.LocalTime.Internal.TimeZone.TimeZone	--; orphan Read TimeZone
instance Read Data.Time.Clock.Internal.UTCTime.UTCTime	--; orphan Read UTCTime
instance Read Data.Time.Clock.Internal.UniversalTime.UniversalTime	--; orphan Read UniversalTime
instance Read Data.Time.LocalTime.Internal.ZonedTime.ZonedTime	--; orphan Read ZonedTime
