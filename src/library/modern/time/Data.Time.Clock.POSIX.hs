module Data.Time.Clock.POSIX (
  Data.Time.Clock.Internal.POSIXTime.posixDayLength,
  getCurrentTime,
  getPOSIXTime,
  posixSecondsToUTCTime,
  systemToPOSIXTime,
  utcTimeToPOSIXSeconds,
  Data.Time.Clock.Internal.POSIXTime.POSIXTime,
  ) where
getCurrentTime :: IO Data.Time.Clock.Internal.UTCTime.UTCTime
getPOSIXTime :: IO Data.Time.Clock.Internal.POSIXTime.POSIXTime
posixSecondsToUTCTime :: Data.Time.Clock.Internal.POSIXTime.POSIXTime -> Data.Time.Clock.Internal.UTCTime.UTCTime
systemToPOSIXTime :: Data.Time.Clock.Internal.SystemTime.SystemTime -> Data.Time.Clock.Internal.POSIXTime.POSIXTime
utcTimeToPOSIXSeconds :: Data.Time.Clock.Internal.UTCTime.UTCTime -> Data.Time.Clock.Internal.POSIXTime.POSIXTime
