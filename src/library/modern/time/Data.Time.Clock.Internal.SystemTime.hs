module Data.Time.Clock.Internal.SystemTime (
  getSystemTime,
  getTAISystemTime,
  getTime_resolution,
  SystemTime (MkSystemTime, systemNanoseconds, systemSeconds),
  ) where
data SystemTime = MkSystemTime {systemSeconds :: !GHC.Int.Int64, systemNanoseconds :: !GHC.Word.Word32}	-- SystemTime MkSystemTime systemSeconds systemNanoseconds
getSystemTime :: IO SystemTime
getTAISystemTime :: Maybe (Data.Time.Clock.Internal.DiffTime.DiffTime, IO SystemTime)
getTime_resolution :: Data.Time.Clock.Internal.DiffTime.DiffTime
instance Eq SystemTime	--; Eq SystemTime
instance Control.DeepSeq.NFData SystemTime	--; NFData SystemTime
instance Ord SystemTime	--; Ord SystemTime
instance Show SystemTime	--; Show SystemTime
