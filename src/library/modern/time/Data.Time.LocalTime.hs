module Data.Time.LocalTime (
  Data.Time.LocalTime.Internal.CalendarDiffTime.calendarTimeDays,
  Data.Time.LocalTime.Internal.CalendarDiffTime.calendarTimeTime,
  Data.Time.LocalTime.Internal.CalendarDiffTime.scaleCalendarDiffTime,
  Data.Time.LocalTime.Internal.LocalTime.addLocalTime,
  Data.Time.LocalTime.Internal.LocalTime.diffLocalTime,
  Data.Time.LocalTime.Internal.LocalTime.localTimeToUT1,
  Data.Time.LocalTime.Internal.LocalTime.localTimeToUTC,
  Data.Time.LocalTime.Internal.LocalTime.ut1ToLocalTime,
  Data.Time.LocalTime.Internal.LocalTime.utcToLocalTime,
  Data.Time.LocalTime.Internal.TimeOfDay.dayFractionToTimeOfDay,
  Data.Time.LocalTime.Internal.TimeOfDay.daysAndTimeOfDayToTime,
  Data.Time.LocalTime.Internal.TimeOfDay.localToUTCTimeOfDay,
  Data.Time.LocalTime.Internal.TimeOfDay.makeTimeOfDayValid,
  Data.Time.LocalTime.Internal.TimeOfDay.midday,
  Data.Time.LocalTime.Internal.TimeOfDay.midnight,
  Data.Time.LocalTime.Internal.TimeOfDay.timeOfDayToDayFraction,
  Data.Time.LocalTime.Internal.TimeOfDay.timeOfDayToTime,
  Data.Time.LocalTime.Internal.TimeOfDay.timeToDaysAndTimeOfDay,
  Data.Time.LocalTime.Internal.TimeOfDay.timeToTimeOfDay,
  Data.Time.LocalTime.Internal.TimeOfDay.utcToLocalTimeOfDay,
  Data.Time.LocalTime.Internal.TimeZone.getCurrentTimeZone,
  Data.Time.LocalTime.Internal.TimeZone.getTimeZone,
  Data.Time.LocalTime.Internal.TimeZone.hoursToTimeZone,
  Data.Time.LocalTime.Internal.TimeZone.minutesToTimeZone,
  Data.Time.LocalTime.Internal.TimeZone.timeZoneOffsetString,
  Data.Time.LocalTime.Internal.TimeZone.timeZoneOffsetString',
  Data.Time.LocalTime.Internal.TimeZone.utc,
  Data.Time.LocalTime.Internal.ZonedTime.getZonedTime,
  Data.Time.LocalTime.Internal.ZonedTime.utcToLocalZonedTime,
  Data.Time.LocalTime.Internal.ZonedTime.utcToZonedTime,
  Data.Time.LocalTime.Internal.ZonedTime.zonedTimeToUTC,
  Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime (CalendarDiffTime, ctMonths, ctTime),
  Data.Time.LocalTime.Internal.LocalTime.LocalTime (LocalTime, localDay, localTimeOfDay),
  Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay (TimeOfDay, todHour, todMin, todSec),
  Data.Time.LocalTime.Internal.TimeZone.TimeZone (TimeZone, timeZoneMinutes, timeZoneName, timeZoneSummerOnly),
  Data.Time.LocalTime.Internal.ZonedTime.ZonedTime (ZonedTime, zonedTimeToLocalTime, zonedTimeZone),
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
