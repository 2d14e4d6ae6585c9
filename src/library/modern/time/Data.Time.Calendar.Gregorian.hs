module Data.Time.Calendar.Gregorian (
  addGregorianDurationClip,
  addGregorianDurationRollOver,
  addGregorianMonthsClip,
  addGregorianMonthsRollOver,
  addGregorianYearsClip,
  addGregorianYearsRollOver,
  diffGregorianDurationClip,
  diffGregorianDurationRollOver,
  fromGregorian,
  fromGregorianValid,
  gregorianMonthLength,
  showGregorian,
  toGregorian,
  Data.Time.Calendar.OrdinalDate.isLeapYear,
  ) where
import Data.Time.Calendar.Gregorian ()
addGregorianDurationClip :: Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addGregorianDurationRollOver :: Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addGregorianMonthsClip :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addGregorianMonthsRollOver :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addGregorianYearsClip :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addGregorianYearsRollOver :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
diffGregorianDurationClip :: Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
diffGregorianDurationRollOver :: Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
fromGregorian :: Integer -> Int -> Int -> Data.Time.Calendar.Days.Day
fromGregorianValid :: Integer -> Int -> Int -> Maybe Data.Time.Calendar.Days.Day
gregorianMonthLength :: Integer -> Int -> Int
showGregorian :: Data.Time.Calendar.Days.Day -> String
toGregorian :: Data.Time.Calendar.Days.Day -> (Integer, Int, Int)
instance Show Data.Time.Calendar.Days.Day	--; orphan Show Day
