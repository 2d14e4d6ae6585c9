module Data.Time.Format.Format.Instances (
  ) where
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
import Data.Time.Format.Format.Instances ()
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Calendar.CalendarDiffDays.CalendarDiffDays	--; orphan FormatTime CalendarDiffDays
instance Data.Time.Format.Format.Class.FormatTime Data.Time.LocalTime.Internal.CalendarDiffTime.CalendarDiffTime	--; orphan FormatTime CalendarDiffTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Calendar.Days.Day	--; orphan FormatTime Day
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Calendar.Week.DayOfWeek	--; orphan FormatTime DayOfWeek
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Clock.Internal.DiffTime.DiffTime	--; orphan FormatTime DiffTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.LocalTime.Internal.LocalTime.LocalTime	--; orphan FormatTime LocalTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime	--; orphan FormatTime NominalDiffTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.LocalTime.Internal.TimeOfDay.TimeOfDay	--; orphan FormatTime TimeOfDay
instance Data.Time.Format.Format.Class.FormatTime Data.Time.LocalTime.Internal.TimeZone.TimeZone	--; orphan FormatTime TimeZone
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Clock.Internal.UTCTime.UTCTime	--; orphan FormatTime UTCTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.Clock.Internal.UniversalTime.UniversalTime	--; orphan FormatTime UniversalTime
instance Data.Time.Format.Format.Class.FormatTime Data.Time.LocalTime.Internal.ZonedTime.ZonedTime	--; orphan FormatTime ZonedTime
