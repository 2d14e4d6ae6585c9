module Data.Time.Clock.Internal.UTCDiff (
  addUTCTime,
  diffUTCTime,
  ) where
addUTCTime :: Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime -> Data.Time.Clock.Internal.UTCTime.UTCTime -> Data.Time.Clock.Internal.UTCTime.UTCTime
diffUTCTime :: Data.Time.Clock.Internal.UTCTime.UTCTime -> Data.Time.Clock.Internal.UTCTime.UTCTime -> Data.Time.Clock.Internal.NominalDiffTime.NominalDiffTime
