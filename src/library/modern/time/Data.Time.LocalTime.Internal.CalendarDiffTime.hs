module Data.Time.LocalTime.Internal.CalendarDiffTime (
  calendarTimeDays,
  calendarTimeTime,
  scaleCalendarDiffTime,
  CalendarDiffTime (CalendarDiffTime, ctMonths, ctTime),
  ) where
data CalendarDiffTime = CalendarDiffTime {ctMonths :: Integer, ctTime :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime}	-- CalendarDiffTime CalendarDiffTime ctMonths ctTime
calendarTimeDays :: Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays -> CalendarDiffTime
calendarTimeTime :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime -> CalendarDiffTime
scaleCalendarDiffTime :: Integer -> CalendarDiffTime -> CalendarDiffTime
instance Data.Data.Data CalendarDiffTime	--; Data CalendarDiffTime
instance Eq CalendarDiffTime	--; Eq CalendarDiffTime
instance Monoid CalendarDiffTime	--; Monoid CalendarDiffTime
instance Semigroup CalendarDiffTime	--; Semigroup CalendarDiffTime
instance Show CalendarDiffTime	--; Show CalendarDiffTime
