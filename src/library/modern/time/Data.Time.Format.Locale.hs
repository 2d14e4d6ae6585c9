module Data.Time.Format.Locale (
  defaultTimeLocale,
  iso8601DateFormat,
  rfc822DateFormat,
  TimeLocale (TimeLocale, amPm, dateFmt, dateTimeFmt, knownTimeZones, months, time12Fmt, timeFmt, wDays),
  ) where
data TimeLocale = TimeLocale {wDays :: [(String, String)], months :: [(String, String)], amPm :: (String, String), dateTimeFmt :: String, dateFmt :: String, timeFmt :: String, time12Fmt :: String, knownTimeZones :: [Data.Time.LocalTime.Internal.TimeZone.TimeZone]}	-- TimeLocale TimeLocale wDays months amPm dateTimeFmt dateFmt timeFmt time12Fmt knownTimeZones
defaultTimeLocale :: TimeLocale
iso8601DateFormat :: Maybe String -> String
rfc822DateFormat :: String
instance Eq TimeLocale	--; Eq TimeLocale
instance Ord TimeLocale	--; Ord TimeLocale
instance Show TimeLocale	--; Show TimeLocale
