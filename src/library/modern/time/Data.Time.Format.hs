module Data.Time.Format (
  Data.Time.Format.Format.Class.formatTime,
  Data.Time.Format.Locale.defaultTimeLocale,
  Data.Time.Format.Locale.iso8601DateFormat,
  Data.Time.Format.Locale.rfc822DateFormat,
  Data.Time.Format.Parse.parseTime,
  Data.Time.Format.Parse.parseTimeM,
  Data.Time.Format.Parse.parseTimeOrError,
  Data.Time.Format.Parse.readPTime,
  Data.Time.Format.Parse.readSTime,
  Data.Time.Format.Parse.readTime,
  Data.Time.Format.Parse.readsTime,
  Data.Time.Format.Format.Class.FormatTime,
  Data.Time.Format.Locale.TimeLocale (TimeLocale, amPm, dateFmt, dateTimeFmt, knownTimeZones, months, time12Fmt, timeFmt, wDays),
  Data.Time.Format.Parse.Class.ParseTime,
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
