module Data.Time.Calendar.JulianYearDay (
  fromJulianYearAndDay,
  fromJulianYearAndDayValid,
  isJulianLeapYear,
  showJulianYearAndDay,
  toJulianYearAndDay,
  ) where
fromJulianYearAndDay :: Integer -> Int -> Data.Time.Calendar.Days.Day
fromJulianYearAndDayValid :: Integer -> Int -> Maybe Data.Time.Calendar.Days.Day
isJulianLeapYear :: Integer -> Bool
showJulianYearAndDay :: Data.Time.Calendar.Days.Day -> String
toJulianYearAndDay :: Data.Time.Calendar.Days.Day -> (Integer, Int)
