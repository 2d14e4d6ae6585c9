-- Classifying and converting characters.
module Data.Char
  ( GeneralCategory(..),
    isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower, isAlpha, isDigit, isOctDigit,
    isHexDigit, isAlphaNum, isAsciiUpper, isAsciiLower, isLetter, isMark, isNumber, isPunctuation,
    isSymbol, isSeparator, toUpper, toLower, toTitle, ord, digitToInt, chr, intToDigit, showLitChar,
    readLitChar, lexLitChar, generalCategory,
    Char, String
  ) where

import Prelude.Core
import Data.Ix

-- Classification

isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower :: Char -> Bool
isAlpha, isDigit, isOctDigit, isHexDigit, isAlphaNum, isAsciiUpper, isAsciiLower :: Char -> Bool
isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool

-- Conversion

toUpper, toLower, toTitle :: Char -> Char
ord, digitToInt :: Char -> Int
chr, intToDigit :: Int -> Char
showLitChar :: Char -> ShowS
readLitChar :: ReadS Char
lexLitChar :: ReadS String

-- Unicode categories

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber
  | OtherNumber | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol
  | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate
  | PrivateUse | NotAssigned

generalCategory :: Char -> GeneralCategory

instance Eq GeneralCategory
instance Ord GeneralCategory
instance Enum GeneralCategory
instance Bounded GeneralCategory
instance Show GeneralCategory
instance Read GeneralCategory
instance Ix GeneralCategory
