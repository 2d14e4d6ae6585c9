module Data.Time.LocalTime.Internal.TimeOfDay (
  dayFractionToTimeOfDay,
  daysAndTimeOfDayToTime,
  localToUTCTimeOfDay,
  makeTimeOfDayValid,
  midday,
  midnight,
  timeOfDayToDayFraction,
  timeOfDayToTime,
  timeToDaysAndTimeOfDay,
  timeToTimeOfDay,
  utcToLocalTimeOfDay,
  TimeOfDay (TimeOfDay, todHour, todMin, todSec),
  ) where
data TimeOfDay = TimeOfDay {todHour :: Int, todMin :: Int, todSec :: Data.Fixed.Pico}	-- TimeOfDay TimeOfDay todHour todMin todSec
dayFractionToTimeOfDay :: Rational -> TimeOfDay
daysAndTimeOfDayToTime :: Integer -> TimeOfDay -> Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime
localToUTCTimeOfDay :: Data.Time.LocalTime.Internal.TimeZone.TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
makeTimeOfDayValid :: Int -> Int -> Data.Fixed.Pico -> Maybe TimeOfDay
midday :: TimeOfDay
midnight :: TimeOfDay
timeOfDayToDayFraction :: TimeOfDay -> Rational
timeOfDayToTime :: TimeOfDay -> Data.Time.Clock.Internal.DiffTime.DiffTime
timeToDaysAndTimeOfDay :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime -> (Integer, TimeOfDay)
timeToTimeOfDay :: Data.Time.Clock.Internal.DiffTime.DiffTime -> TimeOfDay
utcToLocalTimeOfDay :: Data.Time.LocalTime.Internal.TimeZone.TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
instance Data.Data.Data TimeOfDay	--; Data TimeOfDay
instance Eq TimeOfDay	--; Eq TimeOfDay
instance Control.DeepSeq.NFData TimeOfDay	--; NFData TimeOfDay
instance Ord TimeOfDay	--; Ord TimeOfDay
instance Show TimeOfDay	--; Show TimeOfDay
