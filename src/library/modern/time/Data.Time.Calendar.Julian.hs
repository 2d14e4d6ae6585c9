module Data.Time.Calendar.Julian (
  addJulianDurationClip,
  addJulianDurationRollOver,
  addJulianMonthsClip,
  addJulianMonthsRollOver,
  addJulianYearsClip,
  addJulianYearsRollOver,
  diffJulianDurationClip,
  diffJulianDurationRollOver,
  fromJulian,
  fromJulianValid,
  julianMonthLength,
  showJulian,
  toJulian,
  Data.Time.Calendar.JulianYearDay.fromJulianYearAndDay,
  Data.Time.Calendar.JulianYearDay.fromJulianYearAndDayValid,
  Data.Time.Calendar.JulianYearDay.isJulianLeapYear,
  Data.Time.Calendar.JulianYearDay.showJulianYearAndDay,
  Data.Time.Calendar.JulianYearDay.toJulianYearAndDay,
  ) where
addJulianDurationClip :: Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addJulianDurationRollOver :: Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addJulianMonthsClip :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addJulianMonthsRollOver :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addJulianYearsClip :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
addJulianYearsRollOver :: Integer -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
diffJulianDurationClip :: Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
diffJulianDurationRollOver :: Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day -> Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays
fromJulian :: Integer -> Int -> Int -> Data.Time.Calendar.Days.Day
fromJulianValid :: Integer -> Int -> Int -> Maybe Data.Time.Calendar.Days.Day
julianMonthLength :: Integer -> Int -> Int
showJulian :: Data.Time.Calendar.Days.Day -> String
toJulian :: Data.Time.Calendar.Days.Day -> (Integer, Int, Int)
