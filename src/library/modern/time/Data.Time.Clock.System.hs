module Data.Time.Clock.System (
  Data.Time.Clock.Internal.SystemTime.getSystemTime,
  systemEpochDay,
  systemToTAITime,
  systemToUTCTime,
  truncateSystemTimeLeapSecond,
  utcToSystemTime,
  Data.Time.Clock.Internal.SystemTime.SystemTime (MkSystemTime, systemNanoseconds, systemSeconds),
  ) where
systemEpochDay :: Data.Time.Calendar.Days.Day
systemToTAITime :: Data.Time.Clock.Internal.SystemTime.SystemTime -> Data.Time.Clock.Internal.AbsoluteTime.AbsoluteTime
systemToUTCTime :: Data.Time.Clock.Internal.SystemTime.SystemTime -> Data.Time.Clock.Internal.UTCTime.UTCTime
truncateSystemTimeLeapSecond :: Data.Time.Clock.Internal.SystemTime.SystemTime -> Data.Time.Clock.Internal.SystemTime.SystemTime
utcToSystemTime :: Data.Time.Clock.Internal.UTCTime.UTCTime -> Data.Time.Clock.Internal.SystemTime.SystemTime
