-- The Report's part of Data.Char.
module Char
  ( Char, String,
    isAscii, isLatin1, isControl, isPrint, isSpace, isUpper, isLower, isAlpha, isDigit, isOctDigit,
    isHexDigit, isAlphaNum, toUpper, toLower, ord, digitToInt, chr, intToDigit, showLitChar,
    readLitChar, lexLitChar
  ) where

import Data.Char
