module Data.Time.Format.Parse.Instances (
  ) where
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
import Data.Time.Format.Parse.Instances ()
data DayComponent = Century Integer | CenturyYear Integer | YearMonth Int | MonthDay Int | YearDay Int | WeekDay Int | YearWeek WeekType Int	-- DayComponent Century CenturyYear YearMonth MonthDay YearDay WeekDay YearWeek
data WeekType = ISOWeek | SundayWeek | MondayWeek	-- WeekType ISOWeek SundayWeek MondayWeek
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays	--; orphan ParseTime CalendarDiffDays
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime	--; orphan ParseTime CalendarDiffTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Calendar.Days.Day	--; orphan ParseTime Day
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Clock.Internal.DiffTime.DiffTime	--; orphan ParseTime DiffTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.LocalTime.Internal.LocalTime.LocalTime	--; orphan ParseTime LocalTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime	--; orphan ParseTime NominalDiffTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay	--; orphan ParseTime TimeOfDay
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.LocalTime.Internal.TimeZone.TimeZone	--; orphan ParseTime TimeZone
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Clock.Internal.UTCTime.UTCTime	--; orphan ParseTime UTCTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.Clock.Internal.UniversalTime.UniversalTime	--; orphan ParseTime UniversalTime
instance Data.Time.Format.Parse.Class.ParseTime Data.Time.LocalTime.Internal.ZonedTime.ZonedTime	--; orphan ParseTime ZonedTime
