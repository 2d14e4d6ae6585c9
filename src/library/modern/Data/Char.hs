-- Classifying and converting characters.
module Data.Char
  ( Char, GeneralCategory(..),
    chr, digitToInt, generalCategory, intToDigit, isAlpha, isAlphaNum, isAscii, isAsciiLower,
    isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1, isLetter, isLower, isMark, isNumber,
    isOctDigit, isPrint, isPunctuation, isSeparator, isSpace, isSymbol, isUpper, lexLitChar, ord,
    readLitChar, showLitChar, toLower, toTitle, toUpper
  ) where

import Prelude.Core
import Data.Ix (Ix)

-- Types

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber
  | OtherNumber | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol
  | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate
  | PrivateUse | NotAssigned

-- Values

chr, intToDigit :: Int -> Char
digitToInt, ord :: Char -> Int
generalCategory :: Char -> GeneralCategory
isAlpha, isAlphaNum, isAscii, isAsciiLower, isAsciiUpper, isControl, isDigit, isHexDigit, isLatin1,
  isLetter, isLower, isMark, isNumber, isOctDigit, isPrint, isPunctuation, isSeparator, isSpace,
  isSymbol, isUpper
  :: Char -> Bool
lexLitChar :: ReadS String
readLitChar :: ReadS Char
showLitChar :: Char -> ShowS
toLower, toTitle, toUpper :: Char -> Char

-- Instances

instance Eq GeneralCategory
instance Ord GeneralCategory
instance Enum GeneralCategory
instance Bounded GeneralCategory
instance Ix GeneralCategory
instance Show GeneralCategory
instance Read GeneralCategory
