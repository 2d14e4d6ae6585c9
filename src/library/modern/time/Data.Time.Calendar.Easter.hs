module Data.Time.Calendar.Easter (
  gregorianEaster,
  gregorianPaschalMoon,
  orthodoxEaster,
  orthodoxPaschalMoon,
  sundayAfter,
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
gregorianEaster :: Integer -> Data.Time.Calendar.Days.Day
gregorianPaschalMoon :: Integer -> Data.Time.Calendar.Days.Day
orthodoxEaster :: Integer -> Data.Time.Calendar.Days.Day
orthodoxPaschalMoon :: Integer -> Data.Time.Calendar.Days.Day
sundayAfter :: Data.Time.Calendar.Days.Day -> Data.Time.Calendar.Days.Day
