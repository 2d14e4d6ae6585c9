module Data.Time.Calendar.Days (
  addDays,
  diffDays,
  Day (ModifiedJulianDay, toModifiedJulianDay),
  ) where
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}	-- Day ModifiedJulianDay toModifiedJulianDay
addDays :: Integer -> Day -> Day
diffDays :: Day -> Day -> Integer
instance Data.Data.Data Day	--; Data Day
instance Enum Day	--; Enum Day
instance Eq Day	--; Eq Day
instance GHC.Ix.Ix Day	--; Ix Day
instance Control.DeepSeq.NFData Day	--; NFData Day
instance Ord Day	--; Ord Day
