module Data.Time.Clock.Internal.AbsoluteTime (
  addAbsoluteTime,
  diffAbsoluteTime,
  taiEpoch,
  taiNominalDayStart,
  AbsoluteTime,
  ) where
newtype AbsoluteTime = MkAbsoluteTime Data.Time.Clock.Internal.DiffTime.DiffTime	-- AbsoluteTime MkAbsoluteTime
addAbsoluteTime :: Data.Time.Clock.Internal.DiffTime.DiffTime -> AbsoluteTime -> AbsoluteTime
diffAbsoluteTime :: AbsoluteTime -> AbsoluteTime -> Data.Time.Clock.Internal.DiffTime.DiffTime
taiEpoch :: AbsoluteTime
taiNominalDayStart :: Data.Time.Calendar.Days.Day -> AbsoluteTime
instance Data.Data.Data AbsoluteTime	--; Data AbsoluteTime
instance Eq AbsoluteTime	--; Eq AbsoluteTime
instance Control.DeepSeq.NFData AbsoluteTime	--; NFData AbsoluteTime
instance Ord AbsoluteTime	--; Ord AbsoluteTime
