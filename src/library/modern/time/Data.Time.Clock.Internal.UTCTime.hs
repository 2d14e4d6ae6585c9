module Data.Time.Clock.Internal.UTCTime (
  UTCTime (UTCTime, utctDay, utctDayTime),
  ) where
data UTCTime = UTCTime {utctDay :: Data.Time.Calendar.Days.Day, utctDayTime :: Data.Time.Clock.Internal.DiffTime.DiffTime}	-- UTCTime UTCTime utctDay utctDayTime
instance Data.Data.Data UTCTime	--; Data UTCTime
instance Eq UTCTime	--; Eq UTCTime
instance Control.DeepSeq.NFData UTCTime	--; NFData UTCTime
instance Ord UTCTime	--; Ord UTCTime
