module Data.Time.Clock.TAI (
  Data.Time.Clock.Internal.AbsoluteTime.addAbsoluteTime,
  Data.Time.Clock.Internal.AbsoluteTime.diffAbsoluteTime,
  Data.Time.Clock.Internal.AbsoluteTime.taiEpoch,
  Data.Time.Clock.Internal.AbsoluteTime.taiNominalDayStart,
  taiClock,
  taiToUTCTime,
  utcDayLength,
  utcToTAITime,
  Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime,
  LeapSecondMap,
  ) where
import Data.Time.Format.Format.Instances ()
import Data.Time.Format.Parse ()
import Data.Time.Format.Parse.Instances ()
import Data.Time.LocalTime.Internal.ZonedTime ()
import Data.Time.LocalTime.Internal.LocalTime ()
import Data.Time.Calendar.Gregorian ()
import Data.Time.Clock.TAI ()
type LeapSecondMap = Data.Time.Calendar.Days.Day -> Maybe Int	-- LeapSecondMap
taiClock :: Maybe (Data.Time.Clock.Internal.DiffTime.DiffTime, IO Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime)
taiToUTCTime :: LeapSecondMap -> Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime -> Maybe Data.Time.Clock.Internal.UTCTime.UTCTime
utcDayLength :: LeapSecondMap -> Data.Time.Calendar.Days.Day -> Maybe Data.Time.Clock.Internal.DiffTime.DiffTime
utcToTAITime :: LeapSecondMap -> Data.Time.Clock.Internal.UTCTime.UTCTime -> Maybe Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime
instance Show Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime	--; orphan Show AbsoluteTime
