module Data.Time.Calendar.WeekDate (
  fromWeekDate,
  fromWeekDateValid,
  showWeekDate,
  toWeekDate,
  ) where
fromWeekDate :: Integer -> Int -> Int -> Data.Time.Calendar.Days.Day
fromWeekDateValid :: Integer -> Int -> Int -> Maybe Data.Time.Calendar.Days.Day
showWeekDate :: Data.Time.Calendar.Days.Day -> String
toWeekDate :: Data.Time.Calendar.Days.Day -> (Integer, Int, Int)
