module Data.Time.Calendar.OrdinalDate (
  fromMondayStartWeek,
  fromMondayStartWeekValid,
  fromOrdinalDate,
  fromOrdinalDateValid,
  fromSundayStartWeek,
  fromSundayStartWeekValid,
  isLeapYear,
  mondayStartWeek,
  showOrdinalDate,
  sundayStartWeek,
  toOrdinalDate,
  ) where
fromMondayStartWeek :: Integer -> Int -> Int -> Data.Time.Calendar.Days.Day
fromMondayStartWeekValid :: Integer -> Int -> Int -> Maybe Data.Time.Calendar.Days.Day
fromOrdinalDate :: Integer -> Int -> Data.Time.Calendar.Days.Day
fromOrdinalDateValid :: Integer -> Int -> Maybe Data.Time.Calendar.Days.Day
fromSundayStartWeek :: Integer -> Int -> Int -> Data.Time.Calendar.Days.Day
fromSundayStartWeekValid :: Integer -> Int -> Int -> Maybe Data.Time.Calendar.Days.Day
isLeapYear :: Integer -> Bool
mondayStartWeek :: Data.Time.Calendar.Days.Day -> (Int, Int)
showOrdinalDate :: Data.Time.Calendar.Days.Day -> String
sundayStartWeek :: Data.Time.Calendar.Days.Day -> (Int, Int)
toOrdinalDate :: Data.Time.Calendar.Days.Day -> (Integer, Int)
