module Data.Time.Format.Parse.Class (
  durationParseTimeSpecifier,
  parseSpecifiers,
  timeParseTimeSpecifier,
  timeSubstituteTimeSpecifier,
  ParseNumericPadding (NoPadding, SpacePadding, ZeroPadding),
  ParseTime (buildTime, parseTimeSpecifier, substituteTimeSpecifier),
  ) where
data ParseNumericPadding = NoPadding | SpacePadding | ZeroPadding	-- ParseNumericPadding NoPadding SpacePadding ZeroPadding
class ParseTime t where {substituteTimeSpecifier :: forall (proxy :: * -> *). proxy t -> Data.Time.Format.Locale.TimeLocale -> Char -> Maybe String; parseTimeSpecifier :: forall (proxy :: * -> *). proxy t -> Data.Time.Format.Locale.TimeLocale -> Maybe ParseNumericPadding -> Char -> Text.ParserCombinators.ReadP.ReadP String; buildTime :: Data.Time.Format.Locale.TimeLocale -> [(Char, String)] -> Maybe t}	-- ParseTime substituteTimeSpecifier parseTimeSpecifier buildTime
durationParseTimeSpecifier :: Data.Time.Format.Locale.TimeLocale -> Maybe ParseNumericPadding -> Char -> Text.ParserCombinators.ReadP.ReadP String
parseSpecifiers :: forall t (proxy :: * -> *). ParseTime t => proxy t -> Data.Time.Format.Locale.TimeLocale -> String -> Text.ParserCombinators.ReadP.ReadP [(Char, String)]
timeParseTimeSpecifier :: Data.Time.Format.Locale.TimeLocale -> Maybe ParseNumericPadding -> Char -> Text.ParserCombinators.ReadP.ReadP String
timeSubstituteTimeSpecifier :: Data.Time.Format.Locale.TimeLocale -> Char -> Maybe String
