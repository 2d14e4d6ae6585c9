module Data.Time.Clock (
  Data.Time.Clock.Internal.DiffTime.diffTimeToPicoseconds,
  Data.Time.Clock.Internal.DiffTime.picosecondsToDiffTime,
  Data.Time.Clock.Internal.DiffTime.secondsToDiffTime,
  Data.Time.Clock.Internal.NominalDiffTime.nominalDay,
  Data.Time.Clock.Internal.NominalDiffTime.nominalDiffTimeToSeconds,
  Data.Time.Clock.Internal.NominalDiffTime.secondsToNominalDiffTime,
  Data.Time.Clock.Internal.SystemTime.getTime_resolution,
  Data.Time.Clock.Internal.UTCDiff.addUTCTime,
  Data.Time.Clock.Internal.UTCDiff.diffUTCTime,
  Data.Time.Clock.POSIX.getCurrentTime,
  Data.Time.Clock.Internal.DiffTime.DiffTime,
  Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime,
  Data.Time.Clock.Internal.UTCTime.UTCTime (UTCTime, utctDay, utctDayTime),
  Data.Time.Clock.Internal.UniversalTime.UniversalTime (ModJulianDate, getModJulianDate),
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
