module GHC.Unicode (
  generalCategory,
  isAlpha,
  isAlphaNum,
  isAscii,
  isAsciiLower,
  isAsciiUpper,
  isControl,
  isDigit,
  isHexDigit,
  isLatin1,
  isLower,
  isOctDigit,
  isPrint,
  isPunctuation,
  isSpace,
  isSymbol,
  isUpper,
  toLower,
  toTitle,
  toUpper,
  unicodeVersion,
  wgencat,
  GeneralCategory (ClosePunctuation, ConnectorPunctuation, Control, CurrencySymbol, DashPunctuation, DecimalNumber, EnclosingMark, FinalQuote, Format, InitialQuote, LetterNumber, LineSeparator, LowercaseLetter, MathSymbol, ModifierLetter, ModifierSymbol, NonSpacingMark, NotAssigned, OpenPunctuation, OtherLetter, OtherNumber, OtherPunctuation, OtherSymbol, ParagraphSeparator, PrivateUse, Space, SpacingCombiningMark, Surrogate, TitlecaseLetter, UppercaseLetter),
  ) where
data GeneralCategory = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate | PrivateUse | NotAssigned	-- GeneralCategory UppercaseLetter LowercaseLetter TitlecaseLetter ModifierLetter OtherLetter NonSpacingMark SpacingCombiningMark EnclosingMark DecimalNumber LetterNumber OtherNumber ConnectorPunctuation DashPunctuation OpenPunctuation ClosePunctuation InitialQuote FinalQuote OtherPunctuation MathSymbol CurrencySymbol ModifierSymbol OtherSymbol Space LineSeparator ParagraphSeparator Control Format Surrogate PrivateUse NotAssigned
generalCategory :: Char -> GeneralCategory
isAlpha :: Char -> Bool
isAlphaNum :: Char -> Bool
isAscii :: Char -> Bool
isAsciiLower :: Char -> Bool
isAsciiUpper :: Char -> Bool
isControl :: Char -> Bool
isDigit :: Char -> Bool
isHexDigit :: Char -> Bool
isLatin1 :: Char -> Bool
isLower :: Char -> Bool
isOctDigit :: Char -> Bool
isPrint :: Char -> Bool
isPunctuation :: Char -> Bool
isSpace :: Char -> Bool
isSymbol :: Char -> Bool
isUpper :: Char -> Bool
toLower :: Char -> Char
toTitle :: Char -> Char
toUpper :: Char -> Char
unicodeVersion :: Data.Version.Version
wgencat :: Int -> Int
instance Bounded GeneralCategory	--; Bounded GeneralCategory
instance Enum GeneralCategory	--; Enum GeneralCategory
instance Eq GeneralCategory	--; Eq GeneralCategory
instance GHC.Ix.Ix GeneralCategory	--; Ix GeneralCategory
instance Ord GeneralCategory	--; Ord GeneralCategory
instance Show GeneralCategory	--; Show GeneralCategory
