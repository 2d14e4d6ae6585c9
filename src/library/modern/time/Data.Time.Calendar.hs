module Data.Time.Calendar (
  Data.Time.Calendar.CalendarDiffDays.calendarDay,
  Data.Time.Calendar.CalendarDiffDays.calendarMonth,
  Data.Time.Calendar.CalendarDiffDays.calendarWeek,
  Data.Time.Calendar.CalendarDiffDays.calendarYear,
  Data.Time.Calendar.CalendarDiffDays.scaleCalendarDiffDays,
  Data.Time.Calendar.Days.addDays,
  Data.Time.Calendar.Days.diffDays,
  Data.Time.Calendar.Gregorian.addGregorianDurationClip,
  Data.Time.Calendar.Gregorian.addGregorianDurationRollOver,
  Data.Time.Calendar.Gregorian.addGregorianMonthsClip,
  Data.Time.Calendar.Gregorian.addGregorianMonthsRollOver,
  Data.Time.Calendar.Gregorian.addGregorianYearsClip,
  Data.Time.Calendar.Gregorian.addGregorianYearsRollOver,
  Data.Time.Calendar.Gregorian.diffGregorianDurationClip,
  Data.Time.Calendar.Gregorian.diffGregorianDurationRollOver,
  Data.Time.Calendar.Gregorian.fromGregorian,
  Data.Time.Calendar.Gregorian.fromGregorianValid,
  Data.Time.Calendar.Gregorian.gregorianMonthLength,
  Data.Time.Calendar.Gregorian.showGregorian,
  Data.Time.Calendar.Gregorian.toGregorian,
  Data.Time.Calendar.OrdinalDate.isLeapYear,
  Data.Time.Calendar.Week.dayOfWeek,
  Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays (CalendarDiffDays, cdDays, cdMonths),
  Data.Time.Calendar.Days.Day (ModifiedJulianDay, toModifiedJulianDay),
  Data.Time.Calendar.Week.DayOfWeek (Friday, Monday, Saturday, Sunday, Thursday, Tuesday, Wednesday),
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
