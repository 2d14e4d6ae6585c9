module Data.Time.Format.Format.Class (
  Data.Time.Calendar.Private.quotBy,
  Data.Time.Calendar.Private.remBy,
  formatGeneral,
  formatNumber,
  formatNumberStd,
  formatString,
  formatTime,
  showPaddedFixed,
  showPaddedFixedFraction,
  Data.Time.Calendar.Private.PadOption,
  Data.Time.Calendar.Private.ShowPadded,
  FormatNumericPadding,
  FormatOptions (MkFormatOptions, foLocale, foPadding, foWidth),
  FormatTime (formatCharacter),
  ) where
type FormatNumericPadding = Maybe Char	-- FormatNumericPadding
data FormatOptions = MkFormatOptions {foLocale :: Data.Time.Format.Locale.TimeLocale, foPadding :: Maybe FormatNumericPadding, foWidth :: Maybe Int}	-- FormatOptions MkFormatOptions foLocale foPadding foWidth
class FormatTime t where {formatCharacter :: Bool -> Char -> Maybe (FormatOptions -> t -> String)}	-- FormatTime formatCharacter
formatGeneral :: forall t. Bool -> Bool -> Int -> Char -> (Data.Time.Format.Locale.TimeLocale -> Data.Time.Calendar.Private.PadOption -> t -> String) -> FormatOptions -> t -> String
formatNumber :: forall i t. Data.Time.Calendar.Private.ShowPadded i => Bool -> Int -> Char -> (t -> i) -> FormatOptions -> t -> String
formatNumberStd :: forall t. Int -> (t -> Integer) -> FormatOptions -> t -> String
formatString :: forall t. (Data.Time.Format.Locale.TimeLocale -> t -> String) -> FormatOptions -> t -> String
formatTime :: forall t. FormatTime t => Data.Time.Format.Locale.TimeLocale -> String -> t -> String
showPaddedFixed :: forall a. Data.Fixed.HasResolution a => Data.Time.Calendar.Private.PadOption -> Data.Time.Calendar.Private.PadOption -> Data.Fixed.Fixed a -> String
showPaddedFixedFraction :: forall a. Data.Fixed.HasResolution a => Data.Time.Calendar.Private.PadOption -> Data.Fixed.Fixed a -> String
