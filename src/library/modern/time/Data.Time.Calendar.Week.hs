module Data.Time.Calendar.Week (
  dayOfWeek,
  DayOfWeek (Friday, Monday, Saturday, Sunday, Thursday, Tuesday, Wednesday),
  ) where
data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday	-- DayOfWeek Monday Tuesday Wednesday Thursday Friday Saturday Sunday
dayOfWeek :: Data.Time.Calendar.Days.Day -> DayOfWeek
instance Enum DayOfWeek	--; Enum DayOfWeek
instance Eq DayOfWeek	--; Eq DayOfWeek
instance Read DayOfWeek	--; Read DayOfWeek
instance Show DayOfWeek	--; Show DayOfWeek
