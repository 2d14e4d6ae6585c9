module Data.Time.Clock.Internal.UniversalTime (
  UniversalTime (ModJulianDate, getModJulianDate),
  ) where
newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}	-- UniversalTime ModJulianDate getModJulianDate
instance Data.Data.Data UniversalTime	--; Data UniversalTime
instance Eq UniversalTime	--; Eq UniversalTime
instance Control.DeepSeq.NFData UniversalTime	--; NFData UniversalTime
instance Ord UniversalTime	--; Ord UniversalTime
