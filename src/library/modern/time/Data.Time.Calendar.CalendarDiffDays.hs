module Data.Time.Calendar.CalendarDiffDays (
  calendarDay,
  calendarMonth,
  calendarWeek,
  calendarYear,
  scaleCalendarDiffDays,
  CalendarDiffDays (CalendarDiffDays, cdDays, cdMonths),
  ) where
data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}	-- CalendarDiffDays CalendarDiffDays cdMonths cdDays
calendarDay :: CalendarDiffDays
calendarMonth :: CalendarDiffDays
calendarWeek :: CalendarDiffDays
calendarYear :: CalendarDiffDays
scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
instance Data.Data.Data CalendarDiffDays	--; Data CalendarDiffDays
instance Eq CalendarDiffDays	--; Eq CalendarDiffDays
instance Monoid CalendarDiffDays	--; Monoid CalendarDiffDays
instance Semigroup CalendarDiffDays	--; Semigroup CalendarDiffDays
instance Show CalendarDiffDays	--; Show CalendarDiffDays
