module Text.ParserCombinators.Parsec.Token (
  Text.Parsec.Token.makeTokenParser,
  Text.Parsec.Token.GenLanguageDef (LanguageDef, caseSensitive, commentEnd, commentLine, commentStart, identLetter, identStart, nestedComments, opLetter, opStart, reservedNames, reservedOpNames),
  Text.Parsec.Token.GenTokenParser (TokenParser, angles, braces, brackets, charLiteral, colon, comma, commaSep, commaSep1, decimal, dot, float, hexadecimal, identifier, integer, lexeme, natural, naturalOrFloat, octal, operator, parens, reserved, reservedOp, semi, semiSep, semiSep1, squares, stringLiteral, symbol, whiteSpace),
  Text.Parsec.Token.LanguageDef,
  Text.Parsec.Token.TokenParser,
  ) where
import Data.Text.Lazy ()
import Data.Text ()
import Data.ByteString.Builder ()
import Data.Text.Show ()
import Control.Monad.Trans.Error ()
